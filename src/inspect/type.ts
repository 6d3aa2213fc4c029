import { pluginMethods } from '../extend/plugins.js';
import { REGISTRY, Registry } from '../extend/registry.js';
import { markAsNonSpec } from '../rules/guard.js';
import { DEFAULT_PROTOTYPES } from '../specs/guard-methods.js';
import type { Type } from '../types/public.js';
import { withGuards } from './call-forms.js';
import { rootChain } from './chain.js';
import { createInspect } from './inspector.js';

function typeWith(registry: Registry): Type {
  const inspect = createInspect(rootChain(registry));
  Object.assign(inspect, pluginMethods(registry, inspect));
  Object.defineProperty(inspect, REGISTRY, { value: registry });
  markAsNonSpec(inspect, 'type is no spec by itself; add a test, as in type.any');
  return withGuards(inspect, rootChain(registry)) as unknown as Type;
}

/** A `type` of its own with only the built-ins, for a library that must not share a registry. */
export function createType(): Type {
  return typeWith(new Registry());
}

/** Asks about a value, `type(x).string`, or keeps the question as a guard, `type.string`. */
export const type: Type = typeWith(new Registry(DEFAULT_PROTOTYPES));

export const registryOf = (instance: unknown): Registry | undefined =>
  (instance as { [REGISTRY]?: Registry } | null | undefined)?.[REGISTRY];
