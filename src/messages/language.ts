// Builds a complete table from the sentences of one language.
import { ORIGINAL, OTHER_KINDS, SYNONYMS } from './shared-keys.js';
import type { FixedKey, SentenceKey, Table } from './types.js';

type Bounds = [min: string, max: string, range: string, above: string, below: string];
type Searches = [startsWith: string, endsWith: string, includes: string];
type Unit = [one: string, other?: string];

/** The sentences that depend on a test's arguments. Each `#` is replaced by the next value. */
interface Templates {
  numbers: Bounds;
  dates: Bounds;
  multipleOf: string;
  /** The last `#` is a count with its unit. */
  sizes: [min: string, max: string, range: string, exact: string];
  characters: Unit;
  items: Unit;
  /** For a `lengthof` that was given a spec. */
  wrongLength: string;
  /** Puts quotation marks round a string. */
  quoted: string;
  searches: Searches;
  negatedSearches: Searches;
  /** `#` is one value, or a list of them. */
  choices: string;
  /** For choices that are too many to list, or that must not be shown. */
  hiddenChoices: string;
  /** For the negations that are common in forms. */
  negations: Record<'empty' | 'zero' | 'positive' | 'negative', string>;
  notAllowed: string;
  otherKind: string;
}

const MAX_LISTED = 10;
const DAY = 86_400_000;
const SEARCHES = ['startsWith', 'endsWith', 'includes'];

/** The values that a form sends for a field which was left empty. */
export const isNothing = (value: unknown): boolean => (value ?? '') === '';

const isShowable = (value: unknown): boolean =>
  ['string', 'number', 'bigint'].includes(typeof value);

export function language(
  locale: string,
  sentences: Record<SentenceKey, string>,
  templates: Templates,
): Table {
  function show(value: unknown): string {
    if (typeof value === 'string') return templates.quoted.replace('#', () => value);
    // By default Intl would round a bound such as 0.0001.
    if (typeof value === 'number')
      return value.toLocaleString(locale, { maximumSignificantDigits: 21 });
    if (typeof value === 'bigint') return value.toLocaleString(locale);
    // Midnight UTC is how a day is written. Any other moment is shown with its time and zone.
    const time = +value! % DAY ? { timeStyle: 'long' as const } : { timeZone: 'UTC' };
    return (value as Date).toLocaleString(locale, { dateStyle: 'long', ...time });
  }

  const fill = (template: string, ...texts: string[]): string =>
    template.replace(/#/g, () => texts.shift()!);

  const bound =
    (index: number) =>
    ({ args }: { args: readonly unknown[] }): string =>
      fill(templates[typeof args[0] === 'object' ? 'dates' : 'numbers'][index], ...args.map(show));

  function size([one, other = one]: Unit, low: number, high: number): string {
    // Some engines, such as React Native's, have only part of Intl.
    const isOne = (count: number): boolean =>
      Intl.PluralRules ? new Intl.PluralRules(locale).select(count) === 'one' : count === 1;
    const counted = (count: number): string => fill(isOne(count) ? one : other, show(count));
    const [min, max, range, exact] = templates.sizes;
    if (high === Infinity) return fill(min, counted(low));
    if (low && low < high) return fill(range, show(low), counted(high));
    return fill(low ? exact : max, counted(high));
  }

  function choices(given: readonly unknown[]): string {
    const values = [...new Set(given)].filter((value) => !isNothing(value));
    // A lone string may be a secret that is being compared.
    const isSecret = values.length === 1 && typeof values[0] === 'string';
    if (isSecret || !values.length || values.length > MAX_LISTED || !values.every(isShowable))
      return templates.hiddenChoices;
    const shown = values.map(show);
    return fill(
      templates.choices,
      Intl.ListFormat
        ? new Intl.ListFormat(locale, { type: 'disjunction' }).format(shown)
        : shown.join(', '),
    );
  }

  const search = (template: string | undefined, wanted: unknown, otherwise: string): string =>
    template && isShowable(wanted) ? fill(template, show(wanted)) : otherwise;

  const searchAt =
    (index: number) =>
    ({ args }: { args: readonly unknown[] }): string =>
      search(templates.searches[index], args[0], sentences.where);

  const computed: Omit<Table, FixedKey> = {
    min: bound(0),
    max: bound(1),
    range: bound(2),
    above: bound(3),
    below: bound(4),
    multipleOf: ({ args }) => fill(templates.multipleOf, show(args[0])),
    text: ({ args: [low, high = Infinity] }) => size(templates.characters, low, high),
    lengthof: ({ args: [low, high = low] }) =>
      typeof low === 'number' ? size(templates.items, low, high as number) : templates.wrongLength,
    startsWith: searchAt(0),
    endsWith: searchAt(1),
    includes: searchAt(2),
    oneof: ({ args }) => choices(args),
    enum: ({ args }) => choices(args[0]),
    not: ({ args: [test, wanted] }) =>
      new Map(Object.entries(templates.negations)).get(test === 'blank' ? 'empty' : test) ??
      search(templates.negatedSearches[SEARCHES.indexOf(test)], wanted, templates.notAllowed),
  };

  const fixed = { ...sentences } as Record<FixedKey, string>;
  for (const [key, tests] of Object.entries(SYNONYMS))
    for (const test of tests) fixed[test] = sentences[key as keyof typeof SYNONYMS];
  for (const test of OTHER_KINDS) fixed[test] = templates.otherKind;

  const table = { ...fixed, ...computed };
  return { ...table, [ORIGINAL]: table } as Table;
}
