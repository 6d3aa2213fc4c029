// A chain that is written inside a call, as in `type.assert(x, type.integer.min(1))`, would build
// the same guards on every call. Once a step has been taken often with the same arguments, its guard
// is kept. Until then each call gives a new one, which its owner may give properties of its own.
import { isObjectOrFunction } from '../../values/objects.js';

const CALLS_BEFORE_REUSE = 50;

/** Arguments can come from data, so a guard remembers only this many. */
const MAX_REMEMBERED = 200;

/** A tree with a level for the step's name and one for each argument. */
interface Node {
  next: Map<unknown, Node> | undefined;
  calls: number;
  guard: object | undefined;
}

const createNode = (): Node => ({ next: undefined, calls: 0, guard: undefined });

/** In a root, `calls` counts the nodes under it. */
const roots = new WeakMap<object, Node>();

export function reusing(
  owner: object,
  step: unknown,
  args: unknown[],
  build: () => object,
): object {
  let root = roots.get(owner);
  if (!root || root.calls > MAX_REMEMBERED) roots.set(owner, (root = createNode()));
  let node = root;
  for (let index = -1; index < args.length; index++) {
    const key = index < 0 ? step : args[index];
    // An object can change between calls.
    if (index >= 0 && isObjectOrFunction(key)) return build();
    let next = node.next?.get(key);
    if (!next) {
      (node.next ??= new Map()).set(key, (next = createNode()));
      root.calls++;
    }
    node = next;
  }
  return node.guard ?? (++node.calls > CALLS_BEFORE_REUSE ? (node.guard = build()) : build());
}
