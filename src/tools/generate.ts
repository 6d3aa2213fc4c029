// Writes a rule as JavaScript. Whatever came from the user, keys and literals included, is passed
// in as a constant and never appears in the source.
import { HUGE_LENGTH } from '../guards/collections.js';
import { isObject } from '../guards/kinds.js';
import { hasOwn, isArray, isPresent } from '../guards/objects.js';
import type { Member, Rule, Test } from '../guards/rule.js';

const LONGEST_INLINE_ONEOF = 8;

function inlineTest(tag: string, x: string): string | undefined {
  switch (tag) {
    case 'string':
    case 'boolean':
    case 'bigint':
    case 'symbol':
    case 'function':
      return `typeof ${x} === '${tag}'`;
    case 'undefined':
    case 'null':
    case 'true':
    case 'false':
      return `${x} === ${tag}`;
    case 'number':
      return `typeof ${x} === 'number' && ${x} === ${x}`;
    case 'any':
      return 'true';
    default:
      return undefined;
  }
}

export class Program {
  readonly constants: unknown[] = [];
  private readonly functions: string[] = [];
  private readonly constantNames = new Map<unknown, string>();
  private readonly functionNames = new Map<Rule, string>();
  private readonly lazyTest: (rule: Rule) => Test;

  constructor(lazyTest: (rule: Rule) => Test) {
    this.lazyTest = lazyTest;
  }

  /** The body of a function of `constants` that returns the rule's test. */
  source(rule: Rule): string {
    const main = this.function(rule);
    const names = this.constants.map((_, index) => 'c' + index);
    return `'use strict';\nconst [${names}] = constants;\n${this.functions.join('\n')}\nreturn ${main};`;
  }

  private constant(value: unknown): string {
    let name = this.constantNames.get(value);
    if (!name) this.constantNames.set(value, (name = 'c' + (this.constants.push(value) - 1)));
    return name;
  }

  /** One function for each rule, however often it is used, keeps the source as small as the spec. */
  private function(rule: Rule): string {
    let name = this.functionNames.get(rule);
    if (!name) {
      const body = this.body(rule);
      this.functionNames.set(rule, (name = 'f' + this.functions.length));
      this.functions.push(`const ${name} = (v${rule.deep ? ', run' : ''}) => {\n${body}\n};`);
    }
    return name;
  }

  private call(callee: string, rule: Rule, x: string): string {
    return `${callee}(${x}${rule.deep ? ', run' : ''})`;
  }

  /** An expression that tests the variable `x`. */
  private expression(rule: Rule, x: string): string {
    return `(${this.bareExpression(rule, x)})`;
  }

  private bareExpression(rule: Rule, x: string): string {
    const { tag, args } = rule;
    const inner = (): string => this.expression(rule.parts[0], x);
    switch (tag) {
      case 'named':
      case 'exactOptional':
        return inner();
      case 'optional':
        return `${x} === undefined || ${inner()}`;
      case 'nullable':
        return `${x} === null || ${inner()}`;
      case 'maybe':
        return `${x} === undefined || ${x} === null || ${inner()}`;
      case 'not':
        return `${rule.deep ? 'run.negate(), ' : ''}!${inner()}`;
      case 'oneof':
        if (args.length > LONGEST_INLINE_ONEOF) break;
        return args
          .map((wanted) =>
            wanted === wanted ? `${x} === ${this.constant(wanted)}` : `${x} !== ${x}`,
          )
          .join(' || ');
      case 'min':
      case 'max':
      case 'range': {
        if (!args.length) break;
        const [low, high] = args.map((bound) => this.constant(bound));
        return `typeof ${x} === 'number' && ${x} >= ${low} && ${x} <= ${high}`;
      }
      case 'lazy':
        return this.call(this.constant(this.lazyTest(rule)), rule, x);
      case 'and':
      case 'or':
      case 'shape':
      case 'tuple':
      case 'arrayof':
      case 'objectof':
      case 'record':
        return this.call(this.function(rule), rule, x);
    }
    return inlineTest(tag, x) ?? this.call(this.constant(rule.test), rule, x);
  }

  private body(rule: Rule): string {
    const { parts } = rule;
    switch (rule.tag) {
      case 'and':
      case 'or': {
        const operator = rule.tag === 'and' ? ' && ' : ' || ';
        return `return ${parts.map((part) => this.expression(part, 'v')).join(operator)};`;
      }
      case 'shape':
        return this.shape(rule);
      case 'tuple':
        return this.tuple(rule);
      case 'arrayof':
        return `if (!${this.constant(isArray)}(v)) return false;
          if (v.length > ${HUGE_LENGTH}) return ${this.call(this.constant(rule.test), rule, 'v')};
          for (let i = 0; i < v.length; i++) { const x = v[i]; ${this.require(parts[0], 'x')} }
          return true;`;
      case 'objectof':
      case 'record':
        return `if (!${this.constant(isObject)}(v)) return false;
          for (const key of ${this.constant(Object.keys)}(v)) {
            ${parts.length > 1 ? this.require(parts[0], 'key') : ''}
            const x = v[key]; ${this.require(parts[parts.length - 1], 'x')}
          }
          return true;`;
      default:
        return `return ${this.expression(rule, 'v')};`;
    }
  }

  private require(rule: Rule, x: string): string {
    return `if (!${this.expression(rule, x)}) return false;`;
  }

  private tuple({ parts, args: [shortest] }: Rule): string {
    const elements = parts.map(
      (part, index) => `if (n > ${index}) { x = v[${index}]; ${this.require(part, 'x')} }`,
    );
    return `if (!${this.constant(isArray)}(v)) return false;
      const n = v.length; let x;
      if (n < ${shortest as number} || n > ${parts.length}) return false;
      ${elements.join('\n')}
      return true;`;
  }

  private shape({ members, fits, args: [mode] }: Rule): string {
    const lines = [`if (!${this.constant(fits)}(v)) return false;`];
    if (members.length) lines.push(`const local = v instanceof ${this.constant(Object)}; let x;`);
    for (const member of members) lines.push(this.member(member));
    if (mode === 'strict') lines.push(this.noOtherKeys(members));
    return lines.join('\n') + '\nreturn true;';
  }

  private member({ key, rule }: Member): string {
    const k = this.constant(key);
    // What this realm's Object.prototype lacks cannot have come from it. Engines fold that away.
    const present =
      `(x !== undefined && local && !(${k} in ${this.constant(Object.prototype)}) || ` +
      `${this.constant(isPresent)}(v, ${k}, x))`;
    const passes = this.expression(rule, 'x');
    const eitherWay = rule.tag === 'optional' || rule.tag === 'maybe' ? 'x !== undefined && ' : '';
    const fails = rule.absent
      ? `${eitherWay}${present} && !${passes}`
      : `!${present} || !${passes}`;
    return `x = v[${k}]; if (${fails}) return false;`;
  }

  private noOtherKeys(members: readonly Member[]): string {
    const keys = members.map(({ key }) => key);
    return `let i = 0;
      for (const key in v) {
        if (key !== ${this.constant(keys)}[i++] && !${this.constant(new Set(keys))}.has(key) &&
          ${this.constant(hasOwn)}(v, key)) return false;
      }`;
  }
}
