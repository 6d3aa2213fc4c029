// What an inspector holds, and how it shows itself to hosts.
import type { Request } from '../modifiers/outcomes.js';
import { throwUsageError } from '../rules/errors.js';
import { RULE, type Rule, type Test } from '../rules/rule.js';
import { shapeRule } from '../specs/members.js';
import { isBareObject, readMembers } from '../specs/read.js';
import { describeValue } from '../values/describe.js';
import type { Entry } from '../values/stack.js';
import type { Chain } from './chain.js';

/** Symbol keys or private fields here would make every getter many times slower. */
export interface State {
  _value: unknown;
  /** Set only for several values, a name or a message, so that one check rules all three out. */
  _request: Request | undefined;
  /** Tells the inspectors of one chain from all other objects. It is the chain's `id`. */
  _chainId: object;
}

export type Method = (this: State, ...args: unknown[]) => unknown;

/** What a name is on the inspectors of one chain: a getter, a method or a modifier. */
export interface Member {
  get: Method | undefined;
  method: Method | undefined;
  /** The chain that a modifier leads to. */
  next: Chain | undefined;
  /** Set if the getter gives `true` for one value that passes this, so that it can be skipped. */
  test: Test | undefined;
  /** What such a getter does with a value that has failed, if it does not just give `false`. */
  fail: ((entry: Entry, value: unknown) => unknown) | undefined;
}

/** Every field is set, so that all share one layout and none is read from `Object.prototype`. */
export const member = (fields: Partial<Member>): Member => ({
  get: undefined,
  method: undefined,
  next: undefined,
  test: undefined,
  fail: undefined,
  ...fields,
});

export type StateClass = new (value: unknown, request: Request | undefined) => State;

/** Makes an inspector of one chain. */
export type CreateState = (value: unknown, request: Request | undefined) => State;

/**
 * A method that was taken off its inspector has no value to check, and must not pass. Methods ask
 * `!this || this._chainId !== id`, because `this?._chainId` makes V8 allocate the inspector.
 */
export const refuseDetached = (name: string): never =>
  throwUsageError(`${name} was called without its inspector; write type(value).${name}(…)`);

export const INSPECTOR_IS_NO_SPEC =
  'An inspector is no spec, except for a bare type({…}); use a guard such as type.string';

function show(this: State): string {
  return describeValue(this._value);
}

/** The members that hosts read. None of them runs a test. */
export const hostMembers = (root: Chain): object => ({
  toJSON: show,
  toString: show,
  [Symbol.for('nodejs.util.inspect.custom')]: show,
  // Reactive frameworks leave tagged objects alone, so the value is never swapped for a Proxy.
  [Symbol.toStringTag]: 'Inspector',
  get [RULE](): Rule | string {
    const { _value, _request, _chainId } = this as unknown as State;
    return _chainId === root.id && !_request && isBareObject(_value)
      ? shapeRule(readMembers(_value))
      : INSPECTOR_IS_NO_SPEC;
  },
});
