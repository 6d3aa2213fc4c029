// The front end for JavaScriptCore, which runs Safari and Bun. It optimises a function's code once
// for all its closures, so a constructor or a getter that meets many classes is slow for all of them.
// Here all chains share one class, and each getter looks its member up by the inspector's chain.
import type { Request } from '../modifiers/outcomes.js';
import { callTest } from '../values/call-test.js';
import { withLazyProperties, type Chain } from './chain.js';
import { memberOf } from './members.js';
import { hostMembers, type Member, type State, type StateClass } from './state.js';

/** A chain's `id` also caches its members, each at the index that its name was given. */
type Cache = (Member | undefined)[];

const chains = new WeakMap<object, Chain>();

export function sharedClass(root: Chain): StateClass {
  const rootId = root.id as Cache;
  chains.set(rootId, root);
  let nameCount = 0;

  class Inspector {
    _value: unknown;
    _request: Request | undefined;
    _chainId: Cache;
    constructor(value: unknown, request: Request | undefined, chainId = rootId) {
      this._value = value;
      this._request = request;
      this._chainId = chainId;
    }
  }

  const find = (id: Cache, name: string): Member | undefined =>
    memberOf(chains.get(id)!, name, (value, request) => new Inspector(value, request, id));

  withLazyProperties(Inspector.prototype, root, hostMembers(root), (name, first: Inspector) => {
    const sample = find(first._chainId ?? rootId, name);
    if (!sample) return undefined;
    const index = nameCount++;
    const learn = (id: Cache): Member => {
      const member = find(id, name)!;
      if (member.next) chains.set(member.next.id, member.next);
      if (root.cache.room) {
        root.cache.room--;
        id[index] = member;
      }
      return member;
    };

    function getTest(this: Inspector): unknown {
      const { test, get } = this._chainId[index] ?? learn(this._chainId);
      return test !== undefined && this._request === undefined
        ? callTest(test, this._value)
        : get!.call(this);
    }
    function getMethod(this: Inspector): unknown {
      return (this._chainId[index] ?? learn(this._chainId)).method;
    }
    function getNext(this: Inspector): State {
      const { next } = this._chainId[index] ?? learn(this._chainId);
      return new Inspector(this._value, this._request, next!.id as Cache);
    }
    return { get: sample.get ? getTest : sample.method ? getMethod : getNext };
  });
  return Inspector;
}
