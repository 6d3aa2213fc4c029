import { language } from '../language.js';
import type { Table } from '../types.js';

/**
 * The messages in French, for `withMessages`. The translation is model-written.
 * @example
 * ```ts
 * type.ensure(17, withMessages(type.min(18), fr)); // throws: Doit être supérieur ou égal à 18
 * ```
 */
export const fr: Table = /* @__PURE__ */ language(
  'fr',
  {
    invalid: 'Cette valeur n’est pas valide',
    missing: 'Champ obligatoire',
    unexpected: 'Ce champ n’est pas autorisé',
    too_deep: 'Comporte trop de niveaux',
    or: 'Doit avoir l’un des formats autorisés',
    where: 'Ne remplit pas les conditions',
    matches: 'Doit avoir le bon format',
    string: 'Doit être du texte',
    number: 'Doit être un nombre',
    boolean: 'Doit être oui ou non',
    date: 'Saisissez une date valide',
    array: 'Doit être une liste',
    object: 'Doit être un groupe de champs',
    objectFile: 'Choisissez un fichier',
    true: 'Doit être coché',
    false: 'Ne doit pas être coché',
    empty: 'Doit être vide',
    trim: 'Ne doit pas commencer ni se terminer par un espace',
    lowercase: 'Doit être en minuscules',
    uppercase: 'Doit être en majuscules',
    integer: 'Doit être un nombre entier',
    float: 'Doit être un nombre à virgule',
    positive: 'Doit être un nombre positif',
    negative: 'Doit être un nombre négatif',
    zero: 'Doit être égal à zéro',
    even: 'Doit être un nombre pair',
    odd: 'Doit être un nombre impair',
    email: 'Saisissez une adresse e-mail valide',
    url: 'Saisissez une adresse web valide',
    uri: 'Saisissez un URI valide',
    uuid: 'Saisissez un UUID valide',
    hostname: 'Saisissez un nom d’hôte valide',
    ipv4: 'Saisissez une adresse IPv4 valide',
    ipv6: 'Saisissez une adresse IPv6 valide',
    base64: 'Saisissez un texte Base64 valide',
    hex: 'Saisissez un nombre hexadécimal valide',
    localTime: 'Saisissez une heure valide',
    localDateTime: 'Saisissez une date et une heure valides',
    isoTime: 'Saisissez une heure valide avec un fuseau horaire',
    isoDateTime: 'Saisissez une date et une heure valides avec un fuseau horaire',
    isoDuration: 'Saisissez une durée valide',
  },
  {
    numbers: [
      'Doit être supérieur ou égal à #',
      'Doit être inférieur ou égal à #',
      'Doit être compris entre # et #',
      'Doit être supérieur à #',
      'Doit être inférieur à #',
    ],
    dates: [
      'Ne doit pas être avant le #',
      'Ne doit pas être après le #',
      'Doit être entre le # et le #',
      'Doit être après le #',
      'Doit être avant le #',
    ],
    multipleOf: 'Doit être un multiple de #',
    sizes: [
      'Doit contenir au moins #',
      'Doit contenir au plus #',
      'Doit contenir entre # et #',
      'Doit contenir exactement #',
    ],
    characters: ['# caractère', '# caractères'],
    items: ['# élément', '# éléments'],
    wrongLength: 'Doit avoir la bonne longueur',
    quoted: '«\u00a0#\u00a0»',
    searches: ['Doit commencer par #', 'Doit se terminer par #', 'Doit contenir #'],
    negatedSearches: [
      'Ne doit pas commencer par #',
      'Ne doit pas se terminer par #',
      'Ne doit pas contenir #',
    ],
    choices: 'Doit être #',
    hiddenChoices: 'Doit être une valeur autorisée',
    negations: {
      empty: 'Ne doit pas être vide',
      zero: 'Ne doit pas être égal à zéro',
      positive: 'Ne doit pas être positif',
      negative: 'Ne doit pas être négatif',
    },
    notAllowed: 'Cette valeur n’est pas autorisée',
    otherKind: 'Doit être un autre type de valeur',
  },
);
