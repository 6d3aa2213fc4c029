import { language } from '../language.js';
import type { Table } from '../types.js';

/**
 * The messages in German, for `withMessages`. The translation is model-written.
 * @example
 * ```ts
 * type.ensure(17, withMessages(type.min(18), de)); // throws: Muss mindestens 18 sein
 * ```
 */
export const de: Table = /* @__PURE__ */ language(
  'de',
  {
    invalid: 'Dieser Wert ist ungültig',
    missing: 'Pflichtfeld',
    unexpected: 'Dieses Feld ist nicht erlaubt',
    too_deep: 'Hat zu viele Ebenen',
    or: 'Muss eines der erlaubten Formate haben',
    where: 'Erfüllt die Anforderungen nicht',
    matches: 'Muss das richtige Format haben',
    string: 'Muss ein Text sein',
    number: 'Muss eine Zahl sein',
    boolean: 'Muss Ja oder Nein sein',
    date: 'Geben Sie ein gültiges Datum ein',
    array: 'Muss eine Liste sein',
    object: 'Muss eine Gruppe von Feldern sein',
    objectFile: 'Wählen Sie eine Datei aus',
    true: 'Muss ausgewählt sein',
    false: 'Darf nicht ausgewählt sein',
    empty: 'Muss leer sein',
    trim: 'Darf nicht mit einem Leerzeichen beginnen oder enden',
    lowercase: 'Darf keine Großbuchstaben enthalten',
    uppercase: 'Darf keine Kleinbuchstaben enthalten',
    integer: 'Muss eine ganze Zahl sein',
    float: 'Muss eine Kommazahl sein',
    positive: 'Muss eine positive Zahl sein',
    negative: 'Muss eine negative Zahl sein',
    zero: 'Muss 0 sein',
    even: 'Muss eine gerade Zahl sein',
    odd: 'Muss eine ungerade Zahl sein',
    email: 'Geben Sie eine gültige E-Mail-Adresse ein',
    url: 'Geben Sie eine gültige Webadresse ein',
    uri: 'Geben Sie einen gültigen URI ein',
    uuid: 'Geben Sie eine gültige UUID ein',
    hostname: 'Geben Sie einen gültigen Hostnamen ein',
    ipv4: 'Geben Sie eine gültige IPv4-Adresse ein',
    ipv6: 'Geben Sie eine gültige IPv6-Adresse ein',
    base64: 'Geben Sie einen gültigen Base64-Text ein',
    hex: 'Geben Sie eine gültige Hexadezimalzahl ein',
    localTime: 'Geben Sie eine gültige Uhrzeit ein',
    localDateTime: 'Geben Sie ein gültiges Datum mit Uhrzeit ein',
    isoTime: 'Geben Sie eine gültige Uhrzeit mit Zeitzone ein',
    isoDateTime: 'Geben Sie ein gültiges Datum mit Uhrzeit und Zeitzone ein',
    isoDuration: 'Geben Sie eine gültige Dauer ein',
  },
  {
    numbers: [
      'Muss mindestens # sein',
      'Darf höchstens # sein',
      'Muss zwischen # und # liegen',
      'Muss größer als # sein',
      'Muss kleiner als # sein',
    ],
    dates: [
      'Darf nicht vor dem # liegen',
      'Darf nicht nach dem # liegen',
      'Muss zwischen dem # und dem # liegen',
      'Muss nach dem # liegen',
      'Muss vor dem # liegen',
    ],
    multipleOf: 'Muss ein Vielfaches von # sein',
    sizes: [
      'Muss mindestens # haben',
      'Darf höchstens # haben',
      'Muss # bis # haben',
      'Muss genau # haben',
    ],
    characters: ['# Zeichen'],
    items: ['# Eintrag', '# Einträge'],
    wrongLength: 'Muss die richtige Länge haben',
    quoted: '„#“',
    searches: ['Muss mit # beginnen', 'Muss mit # enden', 'Muss # enthalten'],
    negatedSearches: [
      'Darf nicht mit # beginnen',
      'Darf nicht mit # enden',
      'Darf # nicht enthalten',
    ],
    choices: 'Muss # sein',
    hiddenChoices: 'Muss ein erlaubter Wert sein',
    negations: {
      empty: 'Darf nicht leer sein',
      zero: 'Darf nicht 0 sein',
      positive: 'Darf nicht positiv sein',
      negative: 'Darf nicht negativ sein',
    },
    notAllowed: 'Dieser Wert ist nicht erlaubt',
    otherKind: 'Muss eine andere Art von Wert sein',
  },
);
