// Definitions as data: JSON around the strings that `grammar.ts` reads, and named types.
import { isIdentifier } from '../../extend/names.js';
import { Registry } from '../../extend/registry.js';
import { registryOf, type } from '../../inspect/type.js';
import { arrayof } from '../../modifiers/containers.js';
import { optional } from '../../modifiers/wrappers.js';
import { checkCount, throwUsageError } from '../../rules/errors.js';
import type { RuleGuard } from '../../rules/guard.js';
import { readOptions } from '../../rules/options.js';
import type { Member, Rule } from '../../rules/rule.js';
import { kindRule } from '../../rules/simple-rules.js';
import { guardOf } from '../../specs/guard-methods.js';
import { lazy, assertNotLeftRecursive } from '../../specs/lazy.js';
import { named } from '../../specs/logic.js';
import { literalShapeRule, shapeRule } from '../../specs/members.js';
import { isBareObject, toRule } from '../../specs/read.js';
import type { Parse } from '../../types/api.js';
import { describePath, describeValue, quote } from '../../values/describe.js';
import { isObject } from '../../values/kinds.js';
import { isArray, type Indexable } from '../../values/objects.js';
import { isStackOverflow } from '../../values/stack.js';
import { withTypeName } from '../json-schema/labels.js';
import { MAX_NESTING, Parser, TOO_DEEP, type Scope } from './grammar.js';

// A named type is used directly unless it is recursive, far down a chain of names, or so large
// that using it twice in each of a few names would explode. Then it is a `lazy`, which remembers.
const MAX_DIRECT_CHAIN = 4;
const MAX_DIRECT_SIZE = 1000;

/** A rule, and how many levels its definition has. */
type Reading = [rule: Rule, height: number];

class Reader implements Scope {
  readonly registry: Registry;
  readonly typeNames: Set<string>;
  private readonly types: Indexable;
  /** A name is here without a rule while it is being read. */
  private readonly rules = new Map<string, Rule | undefined>();
  private readonly sizes = new Map<Rule, number>();
  private chainLength = 0;

  constructor(registry: Registry, types: Indexable) {
    this.registry = registry;
    this.types = types;
    this.typeNames = new Set(Object.keys(types));
  }

  readTypes(): void {
    for (const name of this.typeNames) {
      if (!isIdentifier(name))
        throwUsageError(`${quote(name)} is no name; use a letter, then letters or digits`);
      this.readType(name);
    }
    for (const [name, rule] of this.rules) {
      if (typeof this.types[name] !== 'string') continue;
      try {
        assertNotLeftRecursive(rule!);
      } catch (error) {
        // A user's own `lazy` may point to something that does not exist yet. It is checked on use.
        if (error instanceof ReferenceError) continue;
        throwUsageError(
          `${(error as Error).message} (column 1 of ${describePath(['types', name])})`,
        );
      }
    }
  }

  private readType(name: string): void {
    if (this.rules.has(name)) return;
    this.rules.set(name, undefined);
    this.chainLength++;
    this.rules.set(name, this.read(this.types[name], ['types', name], true));
    this.chainLength--;
  }

  private sizeOf(rule: Rule): number {
    let size = this.sizes.get(rule);
    if (!size) {
      size = rule.parts.reduce((sum, part) => sum + this.sizeOf(part), 1);
      this.sizes.set(rule, size);
    }
    return size;
  }

  readonly namedType = (name: string): Rule | undefined => {
    if (!this.typeNames.has(name)) return undefined;
    if (this.chainLength < MAX_DIRECT_CHAIN) this.readType(name);
    const rule = this.rules.get(name);
    const isDirect = rule && this.sizeOf(rule) <= MAX_DIRECT_SIZE;
    const mention = named(() => name, isDirect ? rule : lazy(() => this.rules.get(name)!));
    // Its key is always required, so that the meaning is the same with and without the `lazy`.
    return withTypeName({ ...mention, absent: false }, name);
  };

  read(root: unknown, rootPath: unknown[], allowSpecs: boolean): Rule {
    // YAML anchors and plain JavaScript can share one object among many places.
    const seen = new Map<unknown, Reading>();

    const visit = (definition: unknown, path: unknown[]): Reading => {
      const depth = path.length - rootPath.length;
      const fail = (message: string): never =>
        throwUsageError(path.length ? `${message} (at ${describePath(path)})` : message);
      if (depth > MAX_NESTING) fail(TOO_DEEP);
      const reading = seen.get(definition) ?? readFresh(definition, path, depth, fail);
      if (depth + reading[1] > MAX_NESTING) fail(TOO_DEEP);
      seen.set(definition, reading);
      return reading;
    };

    const readFresh = (
      definition: unknown,
      path: unknown[],
      depth: number,
      fail: (message: string) => never,
    ): Reading => {
      if (typeof definition === 'string') {
        const parser = new Parser(definition, depth, this, (message, column) =>
          throwUsageError(
            `${message} (column ${column} of ${describePath(path) || quote(definition)})`,
          ),
        );
        return [parser.read(), parser.deepest - depth];
      }
      if (isArray(definition)) {
        if (definition.length > 1)
          fail("['x'] holds one definition; write 'tuple(x, y)' for several");
        if (!definition.length) return [kindRule('array'), 1];
        const [element, height] = visit(definition[0], [...path, 0]);
        return [arrayof(element), height + 1];
      }
      if (!isBareObject(definition)) {
        return allowSpecs
          ? [toRule(definition), 0]
          : fail(
              `A definition is a string, an array or an object, not ${describeValue(definition)}`,
            );
      }
      const members = new Map<string, Member>();
      let tallest = 0;
      for (const written of Object.keys(definition)) {
        const key = written.replace(/\?$/, '');
        if (members.has(key)) fail(`The key ${quote(key)} is both required and optional`);
        const [rule, height] = visit(definition[written], [...path, written]);
        members.set(key, { key, rule: key === written ? rule : optional(rule) });
        tallest = Math.max(tallest, height);
      }
      return [(depth ? literalShapeRule : shapeRule)([...members.values()]), tallest + 1];
    };

    return visit(root, rootPath)[0];
  }
}

/** Turns a definition, which is a string or JSON made of strings, into a guard. It runs no code. */
export const parse = function parse(...given: unknown[]): RuleGuard {
  const [definition, options = {}] = checkCount('parse', given, 1, 2);
  const { types = {}, type: instance = type } = readOptions('parse', options, {
    types: 'any',
    type: 'any',
  });
  if (!isObject(types)) throwUsageError('types is an object of named definitions');
  const registry =
    registryOf(instance) ?? throwUsageError('The option type takes a result of createType()');
  try {
    const reader = new Reader(registry, types);
    reader.readTypes();
    // The `type` may be from another copy of the package, whose guards have other steps.
    const from = registry instanceof Registry ? (instance as typeof type).any : undefined;
    return guardOf(reader.read(definition, [], false), undefined, from);
  } catch (error) {
    if (isStackOverflow(error)) throwUsageError(TOO_DEEP);
    throw error;
  }
} as unknown as Parse;
