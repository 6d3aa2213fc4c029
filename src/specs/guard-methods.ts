// The guard of a rule, with its steps and methods. They are on a prototype, so a guard costs no
// more to build for having many.

import { not } from '../modifiers/wrappers.js';
import { checkCount, throwUsageError } from '../rules/errors.js';
import {
  checkOf,
  createGuard,
  markAsNonSpec,
  standardSchema,
  type RuleGuard,
} from '../rules/guard.js';
import { annotate, notesOf, type Translate } from '../rules/notes.js';

import type { Rule } from '../rules/rule.js';
import { isKindName, SIMPLE_RULES } from '../rules/simple-rules.js';
import { list, literal } from '../values/describe.js';
import type { AnyFunction, Indexable } from '../values/objects.js';
import { FACTORIES, type Factory } from './factories.js';
import { propertyCheck } from './property-check.js';
import { isShape, loose, SHAPE_METHODS } from './shape-methods.js';
import { applySimpleTest, applyTest, buildStep } from './steps/apply.js';
import { METHODS } from './steps/methods.js';
import { reusing } from './steps/reuse.js';
import {
  findState,
  stateOf,
  stepState,
  withState,
  type Prototypes,
  type StepState,
} from './steps/state.js';

type Check = (value: unknown) => boolean;

const uncalled = <F extends AnyFunction>(name: string, method: F): F =>
  markAsNonSpec(
    method,
    `${name} is a method, and no spec; call it, or in place of a spread guard write Shape.extend({ … })`,
  );

export function guardWithState(state: StepState, check?: Check): RuleGuard {
  const { rule, prototypes } = state;
  const guard = withState(createGuard(rule, check), state, prototypes.guard) as RuleGuard &
    Indexable;
  // As its own property, a spread guard brings it along, and is refused for holding a method.
  guard.message = BUILT_IN_METHODS.message;
  if (isShape(rule)) {
    // These are bound to their shape, since programs take them off it: `const { pick } = User`.
    for (const [name, derive] of SHAPE_METHODS) {
      guard[name] = uncalled(name, (...args) =>
        guardWithState(stepState(derive(rule, args), prototypes)),
      );
    }
  }
  return guard;
}

/** If `from` is a guard, the result has the same steps, those of its user's tests included. */
export const guardOf = (rule: Rule, check?: Check, from?: unknown): RuleGuard =>
  guardWithState(stepState(rule, findState(from)?.prototypes ?? DEFAULT_PROTOTYPES), check);

/** A guard that is read as a property, such as `type.string`. */
export function propertyGuard(path: string, state: StepState): RuleGuard {
  const { rule } = state;
  return guardWithState(state, propertyCheck(path, rule.deep ? checkOf(rule) : rule.test));
}

/** Assigning to the name gives the guard a property of its own, as it would on any function. */
function defineGetter(prototype: object, name: string, read: (state: StepState) => unknown): void {
  const ownProperty = (value: unknown, enumerable: boolean): PropertyDescriptor => ({
    value,
    enumerable,
    writable: true,
    configurable: true,
  });
  Object.defineProperty(prototype, name, {
    get() {
      const state = findState(this);
      const value = state && read(state);
      if (value) Reflect.defineProperty(this, name, ownProperty(value, false));
      return value;
    },
    set(value) {
      Object.defineProperty(this, name, ownProperty(value, true));
    },
    configurable: true,
  });
}

function defineMethod(
  prototype: object,
  name: string,
  call: (state: StepState, args: unknown[]) => unknown,
): void {
  const value = uncalled(name, function (this: unknown, ...args) {
    return call(stateOf(this, name), args);
  });
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

function assertUnambiguous({ ambiguity, negates }: StepState, step: string): void {
  if (!ambiguity) return;
  const [outer, inner] = ambiguity;
  const text = (negates ? '.not.' : '.') + step;
  throwUsageError(
    `It is not clear what ${text} applies to; write type.${outer}(type.${inner})${text} or type.${outer}(type.${inner}${text})`,
  );
}

/** Adds a test without arguments as a step. */
export function defineTestStep(prototype: object, name: string, test: Rule): void {
  defineGetter(prototype, name, (state) => {
    const { rule, prototypes, negates, finish } = state;
    assertUnambiguous(state, name);
    const next = stepState(
      applySimpleTest(rule, negates ? not(test) : test),
      prototypes,
      undefined,
      finish,
    );
    return finish ? finish(next) : propertyGuard(name, next);
  });
}

/** Adds a test with arguments as a step. */
export function defineFactoryStep(prototype: object, name: string, factory: Factory): void {
  defineMethod(prototype, name, (state, args) => {
    const build = (): RuleGuard => {
      const { rule, prototypes, negates, finish } = state;
      if (finish)
        throwUsageError(`${name}(…) would run no check here; write type.assert(value, spec)`);
      if (typeof args[factory.most] === 'string')
        throwUsageError(`${name} takes no message; write .${name}(…).message(…)`);
      if (state.ambiguity) assertUnambiguous(state, `${name}(${list(args, literal)})`);
      const testFor = (base: Rule): Rule => {
        const test = buildStep(name, factory, args, base);
        return negates ? not(test) : test;
      };
      return guardWithState(stepState(applyTest(rule, testFor), prototypes));
    };
    // A user's factory may give another test each time.
    return factory.isStep ? reusing(state, name, args, build) : build();
  });
}

const BUILT_IN_TESTS: object = Object.create(Function.prototype);
const BUILT_IN_METHODS: Indexable = Object.create(BUILT_IN_TESTS);

for (const [name, rule] of SIMPLE_RULES)
  if (!isKindName(name)) defineTestStep(BUILT_IN_TESTS, name, rule);
for (const [name, factory] of Object.entries(FACTORIES)) {
  if (factory.isStep) defineFactoryStep(BUILT_IN_TESTS, name, factory);
}

defineGetter(BUILT_IN_TESTS, 'not', ({ rule, prototypes, ambiguity, finish, negates }) => {
  const reason = 'not is unfinished here; add a test, as in .not.empty';
  const unfinished = markAsNonSpec(() => throwUsageError(reason), reason);
  return withState(
    unfinished,
    stepState(rule, prototypes, ambiguity, finish, !negates),
    prototypes.tests,
  );
});

for (const [name, { fewest, most, apply, isNote }] of Object.entries(METHODS)) {
  defineMethod(BUILT_IN_METHODS, name, (state, args) => {
    const { rule, prototypes, ambiguity } = state;
    const next = apply(rule, checkCount(name, args, fewest, most));
    return guardWithState(stepState(next, prototypes, isNote ? ambiguity : undefined));
  });
}

defineGetter(BUILT_IN_METHODS, '~standard', ({ rule }) => standardSchema(rule));

defineGetter(BUILT_IN_METHODS, 'loose', ({ rule, prototypes }) =>
  isShape(rule)
    ? uncalled('loose', (...args) => guardWithState(stepState(loose(rule, args), prototypes)))
    : undefined,
);

defineGetter(BUILT_IN_METHODS, 'members', ({ rule, prototypes }) => {
  if (!isShape(rule)) return undefined;
  // A member that is taken out keeps the shape's table of messages.
  const { translate } = notesOf(rule);
  const guardFor = (member: Rule): RuleGuard =>
    guardWithState(
      stepState(
        translate ? annotate(member, { translate, ...notesOf(member) }) : member,
        prototypes,
      ),
    );
  return Object.freeze(
    Object.fromEntries(rule.members.map(({ key, rule }) => [key, guardFor(rule)])),
  );
});

Object.assign(BUILT_IN_METHODS, {
  [Symbol.for('nodejs.util.inspect.custom')](this: AnyFunction): string {
    return this.name;
  },
  // `typeglass/messages` calls this, so that it needs no copy of the core.
  [Symbol.for('typeglass.withMessages')](translate: Translate): RuleGuard {
    const state = stateOf(this, 'withMessages');
    return guardWithState({ ...state, rule: annotate(state.rule, { translate }) });
  },
});

export const createPrototypes = (): Prototypes => ({
  guard: Object.create(BUILT_IN_METHODS),
  tests: Object.create(BUILT_IN_TESTS),
});

/** Those of the exported `type`, which the tools also use for a spec that is no guard. */
export const DEFAULT_PROTOTYPES: Prototypes = createPrototypes();
