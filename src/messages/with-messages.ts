// Puts a table on a guard or a decoder.
import { type, UsageError } from '../core.js';
import type { GuardFor } from '../types/api.js';
import type { Spec } from '../types/spec.js';
import { lookUp, type Entries, type Explain, type Reported } from './look-up.js';
import type { Messages } from './types.js';

/** Guards and decoders have a method here, so that this entry needs no copy of the core. */
const HOOK = /* @__PURE__ */ Symbol.for('typeglass.withMessages');

type Hooked = Record<symbol, ((translate: unknown) => unknown) | undefined>;

/** A guard or a decoder that typeglass built. */
interface Ours {
  readonly '~standard': { readonly version: 1; readonly vendor: 'typeglass' };
}

function checkTable(table: unknown): Entries {
  const isTable =
    type.object(table) &&
    Object.values(table).every((entry) =>
      ['string', 'function', 'undefined'].includes(typeof entry),
    );
  if (isTable) return table as Entries;
  throw new UsageError(
    'withMessages takes a spec and then a table, such as en, whose entries are strings or functions',
  );
}

/**
 * The same guard or decoder, with each issue's message taken from the table, at every depth. A
 * guard's own `.message` wins, and another library's schema keeps its own messages.
 * @example
 * ```ts
 * const Age = withMessages(decoder(type.integer.min(18), { from: 'text' }), en);
 * Age('17'); // throws: Must be at least 18
 * ```
 */
export function withMessages<S extends Ours>(spec: S, messages: Messages): S;
/**
 * The guard of a spec, with each issue's message taken from the table, at every depth.
 * @example
 * ```ts
 * const User = withMessages({ name: String }, en);
 * type.ensure({}, User); // throws: Required
 * ```
 */
export function withMessages<const S extends Spec>(spec: S, messages: Messages): GuardFor<S>;
export function withMessages(spec: unknown, messages: Messages): unknown {
  const table = checkTable(messages);
  const target = ((spec as Hooked)?.[HOOK] ? spec : type.matches(spec as string)) as Hooked;
  return target[HOOK]!((issue: Reported, explain: Explain) => lookUp(table, issue, explain));
}
