// A chain is the modifiers read so far. It is the same on an inspector and on `type`.
import {
  FACTS,
  INSPECTOR_METHODS,
  isHostName,
  PROBED_WORDS,
  unknownName,
} from '../extend/names.js';
import type { Definition, Registry } from '../extend/registry.js';
import { combine, OUTCOMES, PLAIN, type Outcome } from '../modifiers/outcomes.js';
import { WRAPPERS, type Wrapper } from '../modifiers/wrappers.js';
import { throwUsageError, TypeMismatchError } from '../rules/errors.js';
import { createRule, type Rule } from '../rules/rule.js';
import { kindRule } from '../rules/simple-rules.js';
import type { Shortcut } from '../specs/factories.js';
import { startStackAt } from '../values/stack.js';

const MAX_CACHED_NAMES = 5000; // chains can come from data

export interface Chain {
  /** An object of this chain's own, which its inspectors hold in place of the chain itself. */
  id: object;
  registry: Registry;
  names: string[];
  wrappers: Wrapper[];
  outcome: Outcome;
  /** How many more names may be cached on all the chains that grow from one root. */
  cache: { room: number };
  /** Lets `typecase` decide how a chain ends, by its full name. */
  ending: ((name: string, rule: Rule) => [Outcome, Rule]) | undefined;
}

export const rootChain = (registry: Registry, ending?: Chain['ending']): Chain => ({
  id: [],
  registry,
  names: [],
  wrappers: [],
  outcome: PLAIN,
  cache: { room: MAX_CACHED_NAMES },
  ending,
});

export type Step = Exclude<Definition, { sort: 'wrapper' }> | { sort: 'chain'; chain: Chain };

/** What reading `name` leads to. `others` are the further names that a suggestion may pick. */
export function follow(chain: Chain, name: string, others: string[]): Step {
  const { registry, wrappers } = chain;
  const next = { ...chain, id: [], names: [...chain.names, name] };
  const outcome = OUTCOMES.get(name);
  if (outcome) {
    if (chain.ending)
      throwUsageError(`${name} cannot follow a typecase inspector, which gives the value`);
    return { sort: 'chain', chain: { ...next, outcome: combine(chain.outcome, outcome) } };
  }
  const definition =
    registry.find(name) ??
    throwUsageError(
      unknownName(name, [...registry.definitions.keys(), ...OUTCOMES.keys(), ...others]),
    );
  return definition.sort === 'wrapper'
    ? { sort: 'chain', chain: { ...next, wrappers: [...wrappers, definition.wrap] } }
    : definition;
}

export const isProbe = (chain: Chain, name: string): boolean =>
  PROBED_WORDS.includes(name) && !chain.registry.definitions.has(name);

/** Whether the name is a fact or a method of inspectors here, where no user's test has taken it. */
export const needsValue = (chain: Chain, name: string): boolean =>
  (FACTS.includes(name) || INSPECTOR_METHODS.includes(name)) &&
  !chain.registry.definitions.has(name);

export const wrap = (chain: Chain, rule: Rule): Rule =>
  chain.wrappers.reduceRight((inner, wrapper) => wrapper(inner), rule);

/**
 * Applies the chain's wrappers to a shortcut's test, once. Each call's arguments are passed in the
 * `run` parameter, which built-in wrappers forward. A user's wrapper does not, so it gets no shortcut.
 */
export function wrapShortcut(chain: Chain, [, test]: Shortcut): Shortcut[1] | undefined {
  const builtIn = Object.values(WRAPPERS);
  if (chain.ending || !chain.wrappers.every((wrapper) => builtIn.includes(wrapper)))
    return undefined;
  // With a part, `not` watches for a doubtful rule, which a spec among the arguments may hold.
  return wrap(chain, createRule('named', test, undefined, { parts: [kindRule('any')] })).test;
}

export const chainName = (chain: Chain, last: string): string => [...chain.names, last].join('.');

/**
 * Gives a prototype each property when it is first read. The Proxy sits behind it, so only the first
 * read of a name is trapped; after that it is an ordinary property, which engines inline.
 */
export function withLazyProperties(
  prototype: object,
  chain: Chain,
  base: object,
  learn: (name: string, receiver: never) => PropertyDescriptor | undefined,
  traps?: ProxyHandler<object>,
): object {
  return Object.setPrototypeOf(
    prototype,
    new Proxy(base, {
      get: function trap(target, name, receiver) {
        if (typeof name === 'symbol' || isHostName(name))
          return Reflect.get(target, name, receiver);
        const property = learn(name, receiver as never);
        if (property && chain.cache.room && chain.registry.mayCache(prototype, name)) {
          chain.cache.room--;
          Reflect.defineProperty(prototype, name, { ...property, configurable: true });
        }
        try {
          return property?.get ? property.get.call(receiver) : property?.value;
        } catch (error) {
          throw error instanceof TypeMismatchError ? startStackAt(error, trap) : error;
        }
      },
      set: () => false,
      ...traps,
    }),
  );
}
