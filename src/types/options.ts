// The option objects that guards and checks take.
import type { Given } from './algebra/step.js';
import type { Message } from './issue.js';

export interface Meta<T, Default> {
  /** The key under `$defs` in JSON Schema. */
  id?: string | undefined;
  /** A short name for people. */
  title?: string | undefined;
  /** What the value is for. */
  description?: string | undefined;
  /** JSON Schema's `format`. It replaces a predicate, which a schema cannot express. */
  format?: string | undefined;
  /** Values to show. */
  examples?: readonly Given<T>[] | undefined;
  /** What `decoder` uses for an absent or undefined value, or a function that gives it. */
  default?: Default | undefined;
  /** Whether the value should no longer be sent. */
  deprecated?: boolean | undefined;
  /** Whether the value appears only in responses. Only JSON Schema uses this. */
  readOnly?: boolean | undefined;
  /** Whether the value appears only in requests. Only JSON Schema uses this. */
  writeOnly?: boolean | undefined;
}

/** What the predicate of a `where` is given: the value, or only its `keys`. */
export type Seen<V, Keys> = [Keys] extends [never]
  ? V
  : unknown extends Keys
    ? V
    : V extends object
      ? Pick<V, Keys & keyof V>
      : never;

/** The keys that a `where` on this type may wait for. */
export type KeysFor<V> = keyof Extract<V, object>;

/** The last argument of `where`: a message, or options. */
export type WhereOptions<V, Keys> = Wording<V> | WhereSettings<V, Keys>;

type Wording<V> = string | ((value: V) => string);

interface WhereSettings<V, Keys> {
  /** Replaces the message when the predicate fails. */
  message?: Wording<V> | undefined;
  /** Where inside the value the issue is reported, such as `['again']`, or a function that says. */
  path?: readonly PropertyKey[] | ((value: V) => readonly PropertyKey[]) | undefined;
  /** Runs the predicate as soon as these keys pass, even while others fail. It sees only these. */
  keys?: readonly Keys[] | undefined;
}

/** The last argument of `type.assert` and `type.ensure`: a message, or options. */
export type AssertOptions<V> = Message<V> | AssertSettings<V>;

interface AssertSettings<V> {
  /** What messages call the value. */
  name?: string | undefined;
  /** Replaces the message of the error. */
  message?: Message<V> | undefined;
}
