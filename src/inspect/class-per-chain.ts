// The front end for V8, and for every engine but JavaScriptCore. Each chain has a class, so the
// engine knows the chain from the object's layout, inlines its getters and allocates nothing.
import type { Request } from '../modifiers/outcomes.js';
import type { Chain } from './chain.js';
import { memberOf, withMembers } from './members.js';
import { hostMembers, type State, type StateClass } from './state.js';

export function classPerChain(chain: Chain, base = hostMembers(chain)): StateClass {
  // Class fields would make V8 ten times slower here.
  class Inspector {
    declare _value: unknown;
    declare _request: Request | undefined;
    declare _chainId: object;
    constructor(value: unknown, request: Request | undefined) {
      this._value = value;
      this._request = request;
    }
  }

  withMembers(Inspector.prototype, chain, base, (name) => {
    const member = memberOf(chain, name, (value, request) => new Inspector(value, request));
    if (!member?.next)
      return member && (member.get ? { get: member.get } : { value: member.method });
    const Next = classPerChain(member.next, base);
    return {
      get(this: State) {
        return new Next(this._value, this._request);
      },
    };
  });
  return Inspector;
}
