import { WRAPPERS, type Wrapper } from '../modifiers/wrappers.js';
import { throwUsageError } from '../rules/errors.js';
import { createRule, type Rule } from '../rules/rule.js';
import { BUILT_IN_KINDS, kindRule, SIMPLE_RULES } from '../rules/simple-rules.js';
import { FACTORIES, type Factory } from '../specs/factories.js';
import { createPrototypes, defineFactoryStep, defineTestStep } from '../specs/guard-methods.js';
import type { Prototypes } from '../specs/steps/state.js';
import { ARGUMENT_TESTS } from '../values/argument-tests.js';
import { literal } from '../values/describe.js';
import { isTagKind, kindForTag, kindOf } from '../values/kinds.js';
import { isIdentifier, isReserved, mayBeStep } from './names.js';

/** Where a `type` keeps its registry, for `parse`. */
export const REGISTRY: unique symbol = Symbol.for('typeglass.registry');

export type Definition =
  | { sort: 'test'; rule: Rule }
  | { sort: 'factory'; factory: Factory }
  | { sort: 'wrapper'; wrap: Wrapper };

/** The names that came after the first release. A user's test of such a name replaces ours. */
export const OVERRIDABLE_NAMES = new Set([
  'text',
  'above',
  'below',
  'enum',
  'rest',
  'by',
  ...Object.keys(ARGUMENT_TESTS),
]);

const MAX_PROVISIONAL = 1000; // names can come from data

/** The names that one `type` knows. */
export class Registry {
  readonly definitions = new Map<string, Definition>();
  /** What the user gave for each name, so that giving it again is no clash. */
  private readonly sources = new Map<string, unknown[]>();
  /** In lower case, the kinds that a test's name has taken, such as a user's `objectId`. */
  private readonly takenKinds = new Set<string>();
  /** Where the names that a user may yet take are cached: open-ended tags, and overridable ones. */
  private provisional: [holder: object, name: string][] = [];

  /** Where the guards that this `type` builds find their steps. */
  readonly prototypes: Prototypes;

  constructor(prototypes = createPrototypes()) {
    this.prototypes = prototypes;
    const object = createRule('object', (value) => this.kindOf(value) === 'object');
    const rules = new Map(SIMPLE_RULES).set('object', object);
    // The built-in names skip the checks in `define`, which would slow every import.
    for (const [name, rule] of rules) this.definitions.set(name, { sort: 'test', rule });
    for (const [name, factory] of Object.entries(FACTORIES)) {
      this.definitions.set(name, { sort: 'factory', factory });
    }
    for (const [name, wrap] of Object.entries(WRAPPERS))
      this.definitions.set(name, { sort: 'wrapper', wrap });
  }

  define(name: unknown, definition: Definition, source: unknown[]): void {
    if (!isIdentifier(name))
      throwUsageError(`${literal(name)} is no name; use a letter, then letters or digits`);
    if (this.isSettled(name)) {
      if (this.sources.get(name)?.every((given, index) => Object.is(given, source[index]))) return;
      throwUsageError(
        `The name ${literal(name)} is taken; pick another, or keep yours apart with createType()`,
      );
    }
    this.definitions.set(name, definition);
    this.sources.set(name, source);
    if (mayBeStep(name)) this.defineStep(name, definition);

    const lower = name.toLowerCase();
    if (isTagKind(lower) && !BUILT_IN_KINDS.some((kind) => kind.toLowerCase() === lower)) {
      this.takenKinds.add(lower);
    }
    for (const [holder, cached] of this.provisional) Reflect.deleteProperty(holder, cached);
    this.provisional = [];
  }

  private defineStep(name: string, definition: Definition): void {
    for (const prototype of Object.values(this.prototypes)) {
      if (definition.sort === 'test') defineTestStep(prototype, name, definition.rule);
      if (definition.sort === 'factory') defineFactoryStep(prototype, name, definition.factory);
    }
  }

  /** Whether the name's meaning can no longer change. */
  private isSettled(name: string): boolean {
    return OVERRIDABLE_NAMES.has(name)
      ? this.sources.has(name)
      : isReserved(name) || this.definitions.has(name);
  }

  private isTaken(kind: string): boolean {
    return this.takenKinds.size > 0 && this.takenKinds.has(kind.toLowerCase());
  }

  /** A value's kind. If a user's test has that name, as `objectId` may, the kind is `object`. */
  kindOf(value: unknown): string {
    const kind = kindOf(value);
    return this.isTaken(kind) ? 'object' : kind;
  }

  /** What a name means, the open-ended `object<Tag>` included. */
  find(name: string): Definition | undefined {
    const definition = this.definitions.get(name);
    if (definition || kindForTag(name.slice(6)) !== name || this.isTaken(name)) return definition;
    return { sort: 'test', rule: kindRule(name) };
  }

  /** Whether what `name` means may be cached on `holder`. */
  mayCache(holder: object, name: string): boolean {
    if (this.isSettled(name)) return true;
    return this.provisional.length < MAX_PROVISIONAL && !!this.provisional.push([holder, name]);
  }
}
