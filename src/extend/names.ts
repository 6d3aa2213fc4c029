// Names that no test may take, and what to suggest for a name that nothing has.
import { OUTCOMES } from '../modifiers/outcomes.js';
import { quote } from '../values/describe.js';

export const FACTS: string[] = ['value', 'is', 'class', 'lineage', 'description'];
export const INSPECTOR_METHODS: string[] = ['on', 'by', 'some', 'every', 'named', 'message'];
export const PLUGIN_METHODS: string[] = ['extend', 'extendfn', 'modify', 'use'];

const HOST_NAMES = new Set<string>([
  ...Object.getOwnPropertyNames(Object.prototype),
  ...'name length prototype call apply bind caller arguments'.split(' '),
  // Read by promises, JSON, module loaders, consoles and test runners.
  ...'then catch toJSON default inspect href asymmetricMatch nodeType tagName hasAttribute'.split(
    ' ',
  ),
]);

/**
 * Ordinary words that loggers, lodash, MobX and RxJS read. A user's test may take one, and
 * after an inspector's outcome they are unknown, or `type(x).assert.err` would check nothing.
 */
export const PROBED_WORDS: string[] =
  'message stack cause method setHeader msg err level exception args splice kind schedule'.split(
    ' ',
  );

// Marks that frameworks look for: __v_isRef, _isMockFunction, $$typeof, isMobXAtom, ~standard.
const HOST_MARK = /^(__|_is|\$\$|@@|~|isMob[xX])/;

/** Whether this is a name that hosts read from any object, so that it must not throw. */
export const isHostName = (name: string): boolean => HOST_NAMES.has(name) || HOST_MARK.test(name);

export const isReserved = (name: string): boolean =>
  isHostName(name) ||
  OUTCOMES.has(name) ||
  [...FACTS, ...INSPECTOR_METHODS, ...PLUGIN_METHODS].includes(name);

// Hosts tell which library a schema is from by these methods, and would call a step of that name.
const SCHEMA_METHODS =
  'parse parseAsync safeParse safeParseAsync validateSync validateAsync create check schema'.split(
    ' ',
  );

/** Whether a user's test of this name is also a step. `meta` is a method that guards had first. */
export const mayBeStep = (name: string): boolean =>
  name !== 'meta' && !SCHEMA_METHODS.includes(name);

export const isIdentifier = (name: unknown): name is string =>
  typeof name === 'string' && /^[a-z][\w$]*$/i.test(name);

/** Edits from one word to another, where swapping two neighbours counts as one. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= from.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      const swapped = i > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        row[j - 1] + 1,
        rows[i - 1][j] + 1,
        rows[i - 1][j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1),
        swapped ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[from.length][to.length];
}

/** Names from other libraries, and what to do in place of each. */
const ADVICE: [RegExp, string][] = [
  [/^(min|max)(Length|Size)$/, 'Did you mean "text" or "lengthof"?'],
  [
    /^(email|ur[il]|uuid|hostname|ipv[46]|(iso|local)[DT]\w+|base64|hex)$/,
    'It is in typeglass/formats.',
  ],
  [/^(isB|b)uffer$/, 'Use the class as a spec: type.instanceof(Buffer).'],
  [
    /^(trim|(low|upp)ercase|coerce|transform|describe|expecting)$/,
    'It is a step, and follows a guard such as type.string.',
  ],
];

/** Names from other libraries in lower case, and ours for each. */
const SYNONYMS = new Map(
  Object.entries({
    union: 'or',
    intersection: 'and',
    literal: 'oneof',
    nativeenum: 'enum',
    refine: 'where',
    nullish: 'maybe',
    unknown: 'any',
    gt: 'above',
    lt: 'below',
    gte: 'min',
    lte: 'max',
    between: 'range',
    inrange: 'range',
    contains: 'includes',
    regex: 'matches',
    type: 'is',
    raw: 'class',
  }),
);

/** The known name that was most likely meant, or '' if none is close. */
function nearestTo(typed: string, known: string[]): string {
  // One edit is allowed for each four letters.
  let [nearest, least] = ['', Math.max(1, typed.length >> 2) + 0.75];
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    // `map` means objectMap, and `objectArray` and `isArray` mean array.
    const isVariant = lower === 'object' + typed || lower === typed.replace(/^(object|is)/, '');
    const isShort = typed.length > 2 && lower.startsWith(typed);
    const cost = lower === typed ? 0 : isVariant ? 0.5 : isShort ? 1.5 : distance(typed, lower);
    if (cost < least) [nearest, least] = [candidate, cost];
  }
  return nearest;
}

function suggestionFor(name: string, known: string[]): string {
  const typed = name.slice(0, 40).toLowerCase();
  // `nonEmpty` is the opposite of its nearest name.
  const negated = /^(?:is)?(?:no[nt]|un)(.+)/.exec(typed)?.[1];
  const opposite = known.find((candidate) => candidate.toLowerCase() === negated);
  return SYNONYMS.get(typed) ?? (opposite ? 'not.' + opposite : nearestTo(typed, known));
}

export function unknownName(name: string, known: Iterable<string>): string {
  const suggestion = suggestionFor(name, [...known]);
  const hint =
    ADVICE.find(([pattern]) => pattern.test(name))?.[1] ??
    (suggestion && `Did you mean ${quote(suggestion)}?`);
  return `Unknown name ${quote(name)}.${hint && ' ' + hint}`;
}
