// Reads one string of a definition:
//
//   union   = both ('|' both)*
//   both    = maybe ('&' maybe)*
//   maybe   = '?' maybe | array
//   array   = primary ('[' count? ']')*
//   primary = literal | '(' union ')' | chain
//   chain   = wrapper '.' chain | wrapper '(' union ')' | test '(' union,* ')' | name
import { unknownName } from '../../extend/names.js';
import type { Registry } from '../../extend/registry.js';
import { arrayof } from '../../modifiers/containers.js';
import { maybe } from '../../modifiers/wrappers.js';
import { standalone, type Rule } from '../../rules/rule.js';
import { buildRule, FACTORIES, type Factory } from '../../specs/factories.js';
import { guardOf } from '../../specs/guard-methods.js';
import { oneofRule } from '../../specs/literals.js';
import { and } from '../../specs/logic.js';
import { lengthRule } from '../../specs/sizes.js';
import { or } from '../../specs/union.js';
import { quote } from '../../values/describe.js';
import { isFunction } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import { tokenize, type Fail, type Token } from './tokens.js';

const MAX_LENGTH = 10_000;
export const MAX_NESTING = 100;
export const TOO_DEEP = 'A definition may nest at most 100 levels deep';

/** The names that a definition can reach. */
export interface Scope {
  registry: Registry;
  typeNames: Set<string>;
  namedType: (name: string) => Rule | undefined;
}

export class Parser {
  /** The deepest level in the operand being read. `[]` comes last but wraps all of it. */
  deepest: number;
  private depth: number;
  private position = 0;
  private readonly tokens: Token[];
  private readonly scope: Scope;
  private readonly fail: Fail;

  constructor(source: string, depth: number, scope: Scope, fail: Fail) {
    if (source.length > MAX_LENGTH) {
      fail(`A definition may have at most ${MAX_LENGTH} characters`, MAX_LENGTH + 1);
    }
    this.tokens = tokenize(source, fail);
    this.depth = this.deepest = depth;
    this.scope = scope;
    this.fail = fail;
  }

  read(): Rule {
    const rule = this.union();
    if (this.peek().sort !== 'end') this.unexpected('"|", "&" or the end');
    return this.build(1, () => standalone(rule));
  }

  private peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  private take(sign: string): boolean {
    if (this.peek().text !== sign) return false;
    this.position++;
    return true;
  }

  private expect(sign: string): void {
    if (!this.take(sign)) this.unexpected(quote(sign));
  }

  private unexpected(wanted: string): never {
    const { sort, text, column } = this.peek();
    return this.fail(
      `Expected ${wanted}, found ${sort === 'end' ? 'the end' : quote(text)}`,
      column,
    );
  }

  private reach(level: number): void {
    if (level > MAX_NESTING) this.fail(TOO_DEEP, this.peek(-1).column);
    this.deepest = Math.max(this.deepest, level);
  }

  private nested<T>(read: () => T): T {
    this.reach(++this.depth);
    const result = read();
    this.depth--;
    return result;
  }

  /** Builds a rule from what may be bad arguments, or with a user's factory or modifier. */
  private build(column: number, create: () => Rule): Rule {
    try {
      return create();
    } catch (error) {
      return this.fail(
        attempt(() => String((error as Error).message), 'A test threw'),
        column,
      );
    }
  }

  private joined(sign: string, read: () => Rule, join: (parts: Rule[]) => Rule): Rule {
    const parts = [read()];
    while (this.take(sign)) parts.push(read());
    return parts.length > 1 ? join(parts) : parts[0];
  }

  private union(): Rule {
    return this.joined('|', () => this.joined('&', () => this.maybe(), and), or);
  }

  private maybe(): Rule {
    return this.take('?') ? maybe(this.nested(() => this.maybe())) : this.array();
  }

  private array(): Rule {
    const before = this.deepest;
    this.deepest = this.depth;
    let rule = this.primary();
    while (this.take('[')) {
      this.reach(this.deepest + 1);
      rule = arrayof(rule);
      const { sort, value, column } = this.peek();
      if (sort === 'literal') {
        rule = and([rule, this.build(column, () => lengthRule([value]))]);
        this.position++;
      }
      this.expect(']');
    }
    this.reach(before);
    return rule;
  }

  private primary(): Rule {
    if (this.peek().sort === 'literal') return oneofRule([this.tokens[this.position++].value]);
    return this.take('(') ? this.group() : this.chain();
  }

  private group(): Rule {
    const rule = this.nested(() => this.union());
    this.expect(')');
    return rule;
  }

  private chain(): Rule {
    const { sort, text: name, column } = this.peek();
    if (sort !== 'name') this.unexpected('a test');
    this.position++;
    // The user's names come first, so that no test added later can change a stored definition.
    const { registry, namedType, typeNames } = this.scope;
    const own = namedType(name);
    if (own) return own;
    const definition =
      registry.find(name) ??
      this.fail(unknownName(name, [...typeNames, ...registry.definitions.keys()]), column);

    if (definition.sort === 'test') return definition.rule;
    if (definition.sort === 'factory') return this.call(name, definition.factory, column);
    const inner = this.take('.')
      ? this.nested(() => this.chain())
      : this.take('(')
        ? this.group()
        : this.unexpected(`"." or "(" after ${name}`);
    return this.build(column, () => definition.wrap(inner));
  }

  private call(name: string, factory: Factory, column: number): Rule {
    if (factory === FACTORIES.enum) this.fail('enum takes an object; write oneof(…)', column);
    // These would take a test for a value that nothing ever equals.
    const takesValues = name === 'oneof' || name === 'like' || factory.takesValues === true;
    this.expect('(');
    const args = this.nested(() => {
      const read: unknown[] = [];
      if (this.peek().text !== ')') {
        do read.push(this.argument(takesValues));
        while (this.take(','));
      }
      return read;
    });
    this.expect(')');
    if (takesValues && args.some(isFunction)) this.fail(`${name} takes literals only`, column);
    return this.build(column, () => buildRule(name, factory, args));
  }

  /** A lone literal is passed as a value, and anything else as a guard. */
  private argument(takesValues: boolean): unknown {
    const { sort, text, value } = this.peek();
    const words = ['null', 'true', 'false', 'NaN', ...(takesValues ? ['undefined'] : [])];
    const word = this.scope.typeNames.has(text) ? -1 : words.indexOf(text);
    if ((sort === 'literal' || word >= 0) && [',', ')'].includes(this.peek(1).text)) {
      this.position++;
      return sort === 'literal' ? value : [null, true, false, NaN, undefined][word];
    }
    return guardOf(this.union());
  }
}
