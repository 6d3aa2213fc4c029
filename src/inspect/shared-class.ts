// The front end for JavaScriptCore, which runs Safari and Bun. It optimises a function's code once
// for all its closures, so a constructor or a getter that meets many classes is slow for all of them.
// Here all chains share one class, and each getter asks the inspector's chain for its member.
import type { Request } from '../modifiers/outcomes.js';
import { callTest } from '../values/call-test.js';
import type { Chain } from './chain.js';
import { memberOf, withMembers } from './members.js';
import { hostMembers, type Member, type State, type StateClass } from './state.js';

/**
 * Gives a chain's member, cached at the index of its name. It is also the chain's id. Being a
 * function, it keeps the cache away from programs that walk or freeze an inspector's fields.
 */
type LookUp = (name: string, index: number) => Member;

export function sharedClass(start: Chain): StateClass {
  class Inspector {
    _value: unknown;
    _request: Request | undefined;
    _chainId: LookUp;
    constructor(value: unknown, request: Request | undefined, lookUp = root.id as LookUp) {
      this._value = value;
      this._request = request;
      this._chainId = lookUp;
    }
  }

  function withLookUp(given: Chain): Chain {
    const members: Member[] = [];
    const learn: LookUp = (name, index) => {
      const member = memberOf(chain, name, (value, request) => new Inspector(value, request, id))!;
      if (member?.next) member.next = withLookUp(member.next);
      if (member && chain.cache.room) {
        chain.cache.room--;
        members[index] = member;
      }
      return member;
    };
    const id: LookUp = (name, index) => members[index] ?? learn(name, index);
    const chain = { ...given, id };
    return chain;
  }

  const root = withLookUp(start);
  let nameCount = 0;

  // A name is the same sort of member on every chain. If its meaning changes, it gets a new index.
  withMembers(Inspector.prototype, root, hostMembers(root), (name, first) => {
    const index = nameCount;
    const sample: Member | undefined = (first as Inspector)._chainId(name, index);
    if (!sample) return undefined;
    nameCount++;

    function getResult(this: Inspector): unknown {
      const { get, test, fail } = this._chainId(name, index);
      if (test === undefined || this._request !== undefined) return get!.call(this);
      return callTest(test, this._value) || (fail !== undefined && fail(getResult, this._value));
    }
    function getMethod(this: Inspector): unknown {
      return this._chainId(name, index).method;
    }
    function getNext(this: Inspector): State {
      const { next } = this._chainId(name, index);
      return new Inspector(this._value, this._request, next!.id as LookUp);
    }
    return { get: sample.get ? getResult : sample.method ? getMethod : getNext };
  });
  return Inspector;
}
