// Writes a rule as JavaScript. Whatever came from the user, keys and literals included, is passed
// in as a constant and never appears in the source.
import { negation } from '../../rules/negation.js';
import { ownOrigin } from '../../rules/origin.js';
import type { Member, Rule, RuleOf, Test } from '../../rules/rule.js';
import type { Mode, Tag } from '../../rules/tags.js';
import { walk } from '../../rules/walk.js';
import { unionTest } from '../../specs/branches.js';
import { isRequired, isStrict, testOrder } from '../../specs/shape-meaning.js';
import { HUGE_LENGTH } from '../../values/collections.js';
import { isObject } from '../../values/kinds.js';
import { hasOwn, isArray } from '../../values/objects.js';

/** Past this, a Set is quicker than comparing one by one. */
const LONGEST_COMPARED_LIST = 24;

/** A missing key fails these by itself, so its presence need not be asked. */
const REFUSES_UNDEFINED: Tag[] = ['string', 'number', 'boolean', 'integer', 'shape', 'arrayof'];

/** Up to this many, trying each branch of a union is quicker than looking one up. */
const LONGEST_TRIED_UNION = 6;

const isWorthLookUp = ({ parts, deep, literal }: Rule): boolean =>
  deep || (parts.length > LONGEST_TRIED_UNION && !literal);

const isHas = (rule: Rule): boolean => ownOrigin(rule)?.[0] === 'has' && rule.tag === 'shape';

/** Whether the rule holds a test that must know when it is under `not`: see rules/negation.ts. */
const mayDoubt = (root: Rule): boolean =>
  walk(root, ({ parts }) => parts).some(
    (rule) => rule.deep || rule.tag === 'doubtful' || isHas(rule),
  );

function inlineTest(tag: Tag, x: string): string | undefined {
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
      const definition = this.definition(rule);
      this.functionNames.set(rule, (name = 'f' + this.functions.length));
      this.functions.push(`const ${name} = ${definition};`);
    }
    return name;
  }

  /** Two mechanisms are not written out again, but given the generated tests of their parts. */
  private definition(rule: Rule): string {
    const { tag, parts, deep } = rule;
    const tests = (): string => parts.map((part) => this.function(part)).join();
    if (tag === 'not' && mayDoubt(rule)) return `${this.constant(negation)}(${tests()}, ${deep})`;
    if (tag === 'or' && isWorthLookUp(rule)) {
      return `${this.constant(unionTest)}(${this.constant(parts)}, [${tests()}])`;
    }
    return `(v${deep ? ', run' : ''}) => {\n${this.body(rule)}\n}`;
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
    const called = (): string => this.call(this.constant(rule.test), rule, x);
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
        return mayDoubt(rule) ? this.call(this.function(rule), rule, x) : `!${inner()}`;
      case 'oneof':
        if (args.length > LONGEST_COMPARED_LIST) return called();
        return args
          .map((wanted) =>
            wanted === wanted ? `${x} === ${this.constant(wanted)}` : `${x} !== ${x}`,
          )
          .join(' || ');
      case 'min':
      case 'max':
      case 'range': {
        if (!args.length) return called();
        const [low, high] = args.map((bound) => this.constant(bound));
        return `typeof ${x} === 'number' && ${x} >= ${low} && ${x} <= ${high}`;
      }
      case 'above':
      case 'below': {
        if (!args.length) return called();
        const [sign, bound] = tag === 'above' ? ['>', args[0]] : ['<', args[1]];
        return `typeof ${x} === 'number' && ${x} ${sign} ${this.constant(bound)}`;
      }
      case 'lazy':
        return this.call(this.constant(this.lazyTest(rule)), rule, x);
      case 'shape':
        // Where `has` fails, its own test looks for a misuse.
        return this.call(this.function(rule), rule, x) + (isHas(rule) ? ` || ${called()}` : '');
      case 'and':
      case 'or':
      case 'tuple':
      case 'restTuple':
      case 'arrayof':
      case 'objectof':
        return this.call(this.function(rule), rule, x);
      default:
        // Any other rule is called, so a new test needs nothing here.
        return inlineTest(tag, x) ?? called();
    }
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
      case 'restTuple':
        return this.tuple(rule);
      case 'arrayof':
        return `if (!${this.constant(isArray)}(v)) return false;
          if (v.length > ${HUGE_LENGTH}) return ${this.call(this.constant(rule.test), rule, 'v')};
          for (let i = 0; i < v.length; i++) { const x = v[i]; ${this.require(parts[0], 'x')} }
          return true;`;
      case 'objectof':
        return `if (!${this.constant(isObject)}(v)) return false;
          for (const key of ${this.constant(Object.keys)}(v)) {
            ${parts.length > 1 ? this.require(parts[1], 'key') : ''}
            const x = v[key]; ${this.require(parts[0], 'x')}
          }
          return true;`;
      default:
        return `return ${this.expression(rule, 'v')};`;
    }
  }

  private require(rule: Rule, x: string): string {
    return `if (!${this.expression(rule, x)}) return false;`;
  }

  private tuple(rule: RuleOf<'tuple' | 'restTuple'>): string {
    const { parts, members, args } = rule;
    const element = (part: Rule, index: string): string =>
      `{ const x = v[${index}]; ${this.require(part, 'x')} }`;
    const head = members.length;
    const [rest, ...tail] = parts.slice(head);
    const lines = members.map(
      ({ rule }, index) => `if (n > ${index}) ${element(rule, `${index}`)}`,
    );
    if (rest) {
      lines.push(
        `for (let i = ${head}; i < n - ${tail.length}; i++) ${element(rest, 'i')}`,
        ...tail.map((part, index) => element(part, `n - ${tail.length - index}`)),
      );
    }
    return `if (!${this.constant(isArray)}(v)) return false;
      const n = v.length;
      if (n < ${args[0]}${rest ? '' : ` || n > ${head}`}) return false;
      if (n > ${HUGE_LENGTH}) return ${this.call(this.constant(rule.test), rule, 'v')};
      ${lines.join('\n')}
      return true;`;
  }

  private shape(rule: RuleOf<'shape'>): string {
    const { members, args } = rule;
    const ordinary = `return ${this.call(this.constant(rule.test), rule, 'v')};`;
    if (!members.length) return ordinary;
    // In an object of this realm, a key that Object.prototype lacks cannot have come from there.
    const root = this.constant(Object.prototype);
    const doubts = members.map(({ key }) => ` || ${this.constant(key)} in ${root}`);
    return `if (!(${this.surelyFits(args[0])})${doubts.join('')}) ${ordinary}
      let x;
      ${testOrder(members)
        .map((member) => this.member(member))
        .join('\n')}
      ${isStrict(rule) ? this.noOtherKeys(members) : ''}
      return true;`;
  }

  /** A quick sign that `v` is of this realm and of the sort that a shape of this mode takes. */
  private surelyFits(mode: Mode): string {
    const local = `v instanceof ${this.constant(Object)}`;
    if (mode === 'holder') return local;
    const loose = `typeof v === 'object' && v !== null && !${this.constant(Array.isArray)}(v)`;
    if (mode === 'loose') return `${loose} && ${local}`;
    const [tag, iterator] = [Symbol.toStringTag, Symbol.iterator].map((key) => this.constant(key));
    return `${loose} && !(${tag} in v) && !(${iterator} in v) &&
      ${this.constant(Object.getPrototypeOf)}(v) === ${this.constant(Object.prototype)}`;
  }

  private member(member: Member): string {
    const { key, rule } = member;
    const name = this.constant(key);
    const present = `(x !== undefined || ${name} in v)`;
    const passes = this.expression(rule, 'x');
    const fails = !isRequired(member)
      ? `${present} && !${passes}`
      : REFUSES_UNDEFINED.includes(rule.tag)
        ? `!${passes}`
        : `!${present} || !${passes}`;
    return `x = v[${name}]; if (${fails}) return false;`;
  }

  private noOtherKeys(members: readonly Member[]): string {
    const keys = members.map(({ key }) => key).filter((key) => typeof key === 'string');
    const unknown =
      keys.length > LONGEST_COMPARED_LIST
        ? [`!${this.constant(new Set(keys))}.has(key)`]
        : keys.map((key) => `key !== ${this.constant(key)}`);
    const own = `${this.constant(hasOwn)}(v, key)`;
    return `for (const key in v) if (${[...unknown, own].join(' && ')}) return false;`;
  }
}
