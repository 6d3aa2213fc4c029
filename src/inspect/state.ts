// What an inspector holds, and how it shows itself to hosts.
import type { Request } from '../modifiers/outcomes.js';
import { RULE, type Rule } from '../rules/rule.js';
import { shapeRule } from '../specs/members.js';
import { isBareObject, readMembers } from '../specs/read.js';
import { describeValue } from '../values/describe.js';
import { IS_JAVASCRIPTCORE } from '../values/stack.js';
import type { Chain } from './chain.js';

/** Symbol keys or private fields here would make every getter many times slower. */
export interface State {
  _value: unknown;
  /** Set only for several values, a name or a message, so that one check rules all three out. */
  _request: Request | undefined;
}

export type Method = (this: State, ...args: unknown[]) => unknown;

export interface StateClass {
  new (value: unknown, request: Request | undefined): State;
  prototype: object;
}

export const INSPECTOR_IS_NO_SPEC =
  'An inspector is no spec, except for a bare type({…}); use a guard such as type.string';

function show(this: State): string {
  return describeValue(this._value);
}

/** The members that hosts read. None of them runs a test. */
export const hostMembers = (chain: Chain): object => ({
  toJSON: show,
  toString: show,
  [Symbol.for('nodejs.util.inspect.custom')]: show,
  // Reactive frameworks leave tagged objects alone, so the value is never swapped for a Proxy.
  [Symbol.toStringTag]: 'Inspector',
  get [RULE](): Rule | string {
    const { _value, _request } = this as unknown as State;
    return !chain.names.length && !_request && isBareObject(_value)
      ? shapeRule(readMembers(_value))
      : INSPECTOR_IS_NO_SPEC;
  },
});

/** One class for each chain, so that the engine knows the chain from the object's layout. */
export function createStateClass(): StateClass {
  // JavaScriptCore is several times faster with class fields, and V8 ten times faster without.
  if (IS_JAVASCRIPTCORE) {
    return class Inspector {
      _value: unknown;
      _request: Request | undefined;
      constructor(value: unknown, request: Request | undefined) {
        this._value = value;
        this._request = request;
      }
    };
  }
  class Inspector {
    declare _value: unknown;
    declare _request: Request | undefined;
    constructor(value: unknown, request: Request | undefined) {
      this._value = value;
      this._request = request;
    }
  }
  // Without these, the assignments above would search on as far as the Proxy.
  const field = { value: undefined, writable: true };
  Object.defineProperties(Inspector.prototype, { _value: field, _request: field });
  return Inspector;
}
