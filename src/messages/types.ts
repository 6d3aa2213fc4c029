// The types of a table.
import type { Issue } from '../core.js';
import type { OTHER_KINDS, SYNONYMS } from './shared-keys.js';

/** The keys for which each language writes one fixed sentence. */
export type SentenceKey =
  // The fallback, and the codes of the issues that are no mismatch.
  | ('invalid' | 'missing' | 'unexpected' | 'too_deep')
  | ('or' | 'where' | 'matches')
  | ('string' | 'number' | 'boolean' | 'date' | 'array' | 'object' | 'objectFile')
  | ('true' | 'false' | 'empty' | 'trim' | 'lowercase' | 'uppercase')
  | ('integer' | 'float' | 'positive' | 'negative' | 'zero' | 'even' | 'odd')
  | ('email' | 'url' | 'uri' | 'uuid' | 'hostname' | 'ipv4' | 'ipv6' | 'base64' | 'hex')
  | ('isoTime' | 'isoDateTime' | 'isoDuration' | 'localTime' | 'localDateTime');

export type FixedKey =
  SentenceKey | (typeof SYNONYMS)[keyof typeof SYNONYMS][number] | (typeof OTHER_KINDS)[number];

type IssueWith<Args> = Omit<Issue, 'test' | 'args'> & { test: string; args: Args };

type Bound = number | bigint | Date;

/** The `args` of the tests whose sentence is made from them. */
interface ShownArgs {
  min: readonly [bound: Bound];
  max: readonly [bound: Bound];
  above: readonly [bound: Bound];
  below: readonly [bound: Bound];
  range: readonly [low: Bound, high: Bound];
  multipleOf: readonly [step: number | bigint];
  text: readonly [low: number, high?: number];
  lengthof: readonly [low: number, high: number] | readonly [countOrSpec: unknown];
  startsWith: readonly [text: string];
  endsWith: readonly [text: string];
  includes: readonly [wanted: unknown];
  oneof: readonly unknown[];
  enum: readonly [values: readonly unknown[]];
  not: readonly [test: string, ...args: unknown[]];
}

interface KnownArgs extends ShownArgs {
  matches: readonly [pattern: RegExp];
  has: readonly PropertyKey[];
  foreign: readonly [vendor: string];
}

type ArgsOf<Key> = Key extends keyof KnownArgs ? KnownArgs[Key] : readonly unknown[];

type BuiltInEntries = {
  [Key in FixedKey | keyof ShownArgs]?:
    string | ((issue: IssueWith<ArgsOf<Key>>) => string) | undefined;
};

/** A method's parameter is compared both ways, so the entries with narrower `args` fit this too. */
interface AnyEntry {
  write(issue: IssueWith<readonly unknown[]>): string;
}

/**
 * A table of messages. A key is the name of a test, your own included, or the code `missing`,
 * `unexpected` or `too_deep`. The entry `invalid` serves for every issue that has no other.
 * @example
 * ```ts
 * const mine: import('typeglass/messages').Messages = { ...en, min: ({ args }) => `From ${args[0]}` };
 * type.ensure(3, withMessages(type.min(18), mine)); // throws: From 18
 * ```
 */
export interface Messages extends BuiltInEntries {
  [test: string]: string | AnyEntry['write'] | undefined;
}

/** A built-in table, which has every entry. */
export type Table = { readonly [Key in FixedKey]: string } & {
  readonly [Key in keyof ShownArgs]: (issue: IssueWith<ShownArgs[Key]>) => string;
};
