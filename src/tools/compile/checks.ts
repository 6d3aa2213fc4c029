// Writes the test of a rule as JavaScript.
import { negation } from '../../rules/negation.js';
import { ownOrigin } from '../../rules/origin.js';
import type { Member, Rule, RuleOf, Test } from '../../rules/rule.js';
import type { Tag } from '../../rules/tags.js';
import { walk } from '../../rules/walk.js';
import { isRequired, isStrict, otherKeysRule, testOrder } from '../../specs/shape-meaning.js';
import type { Shape } from '../../specs/shape-meaning.js';
import { HUGE_LENGTH } from '../../values/collections.js';
import { isObject } from '../../values/kinds.js';
import { isArray } from '../../values/objects.js';
import { leafTest } from './leaf-tests.js';
import { anyIsInherited, forOtherKeys, surelyFits } from './object-conditions.js';
import type { Program } from './program.js';

/** A missing key fails these by itself, so its presence need not be asked. */
const REFUSES_UNDEFINED: Tag[] = ['string', 'number', 'boolean', 'integer', 'shape', 'arrayof'];

/** Up to this many, trying each branch of a union is quicker than looking one up. */
const LONGEST_TRIED_UNION = 6;

/** A chain of up to this many rules is written where it is used, since engines inline few calls. */
const LONGEST_INLINE_CHAIN = 16;

/** Whether the rule gets a program of its own, which is written only when a value reaches it. */
export const isCompiledApart = ({ tag, parts, deep, literal }: Rule): boolean =>
  tag === 'lazy' || (tag === 'or' && (deep || (parts.length > LONGEST_TRIED_UNION && !literal)));

const isHas = (rule: Rule): boolean => ownOrigin(rule)?.[0] === 'has' && rule.tag === 'shape';

/** Whether the rule holds a test that must know when it is under `not`: see rules/negation.ts. */
const mayDoubt = (root: Rule): boolean =>
  walk(root, ({ parts }) => parts).some(
    (rule) => rule.deep || rule.tag === 'doubtful' || isHas(rule),
  );

/** It counts a shared part each time, since each use would be written out. */
function isShortChain(chain: Rule): boolean {
  const rules = [chain];
  for (const rule of rules) {
    if (!rule.fits) for (const part of rule.parts) rules.push(part);
    if (rules.length > LONGEST_INLINE_CHAIN) return false;
  }
  return true;
}

export class CheckWriter {
  private readonly program: Program;
  private readonly compileApart: (rule: Rule) => Test;
  private readonly functionNames = new Map<Rule, string>();

  constructor(program: Program, compileApart: (rule: Rule) => Test) {
    this.program = program;
    this.compileApart = compileApart;
  }

  /** One function for each rule, however often it is used, keeps the source as small as the spec. */
  function(rule: Rule): string {
    let name = this.functionNames.get(rule);
    if (!name) this.functionNames.set(rule, (name = this.program.define(this.definition(rule))));
    return name;
  }

  /** An expression that tests the variable `x`. */
  expression(rule: Rule, x: string): string {
    return `(${this.bareExpression(rule, x)})`;
  }

  private constant(value: unknown): string {
    return this.program.constant(value);
  }

  private definition(rule: Rule): string {
    const { tag, parts, deep } = rule;
    if (tag === 'not' && mayDoubt(rule)) {
      return `${this.constant(negation)}(${this.function(parts[0])}, ${deep})`;
    }
    const test = `(v${deep ? ', run' : ''}) => {\n${this.body(rule)}\n}`;
    // Where `has` fails, its own test looks for a misuse.
    return isHas(rule)
      ? `((has) => (v) => has(v) || ${this.ordinaryCall(rule, 'v')})(${test})`
      : test;
  }

  private call(callee: string, rule: Rule, x: string): string {
    return `${callee}(${x}${rule.deep ? ', run' : ''})`;
  }

  private ordinaryCall(rule: Rule, x: string): string {
    return this.call(this.constant(rule.test), rule, x);
  }

  private joined({ tag, parts }: Rule, x: string): string {
    return parts.map((part) => this.expression(part, x)).join(tag === 'and' ? ' && ' : ' || ');
  }

  private bareExpression(rule: Rule, x: string): string {
    if (isCompiledApart(rule)) return this.call(this.constant(this.compileApart(rule)), rule, x);
    const inner = (value = x): string => this.expression(rule.parts[0], value);
    const generatedCall = (): string => this.call(this.function(rule), rule, x);
    switch (rule.tag) {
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
        return mayDoubt(rule) ? generatedCall() : `!${inner()}`;
      case 'length':
        return `typeof ${x} === 'string' || ${this.constant(isArray)}(${x})
          ? ${inner(`${x}.length`)} : ${this.ordinaryCall(rule, x)}`;
      case 'and':
        return isShortChain(rule) ? this.joined(rule, x) : generatedCall();
      case 'or':
      case 'shape':
      case 'looseShape':
      case 'tuple':
      case 'restTuple':
      case 'arrayof':
      case 'objectof':
        return generatedCall();
      default:
        return leafTest(this.program, rule, x) ?? this.ordinaryCall(rule, x);
    }
  }

  private body(rule: Rule): string {
    const { parts } = rule;
    switch (rule.tag) {
      case 'and':
      case 'or':
        return `return ${isCompiledApart(rule) ? this.expression(rule, 'v') : this.joined(rule, 'v')};`;
      case 'shape':
      case 'looseShape':
        return this.shape(rule);
      case 'tuple':
      case 'restTuple':
        return this.tuple(rule);
      case 'arrayof':
        return `if (!${this.constant(isArray)}(v)) return false;
          if (v.length > ${HUGE_LENGTH}) return ${this.ordinaryCall(rule, 'v')};
          for (let i = 0; i < v.length; i++) ${this.requireAt(parts[0], 'i')}
          return true;`;
      case 'objectof':
        return `if (!${this.constant(isObject)}(v)) return false;
          for (const key of ${this.constant(Object.keys)}(v)) {
            ${parts.length > 1 ? this.require(parts[1], 'key') : ''}
            ${this.requireAt(parts[0], 'key')}
          }
          return true;`;
      default:
        return `return ${this.expression(rule, 'v')};`;
    }
  }

  private require(rule: Rule, x: string): string {
    return `if (!${this.expression(rule, x)}) return false;`;
  }

  private requireAt(rule: Rule, key: string): string {
    return `{ const x = v[${key}]; ${this.require(rule, 'x')} }`;
  }

  private tuple(rule: RuleOf<'tuple' | 'restTuple'>): string {
    const { parts, members, args } = rule;
    const head = members.length;
    const [rest, ...tail] = parts.slice(head);
    const lines = members.map(
      ({ rule }, index) => `if (n > ${index}) ${this.requireAt(rule, `${index}`)}`,
    );
    if (rest) {
      lines.push(
        `for (let i = ${head}; i < n - ${tail.length}; i++) ${this.requireAt(rest, 'i')}`,
        ...tail.map((part, index) => this.requireAt(part, `n - ${tail.length - index}`)),
      );
    }
    return `if (!${this.constant(isArray)}(v)) return false;
      const n = v.length;
      if (n < ${args[0]}${rest ? '' : ` || n > ${head}`}) return false;
      if (n > ${HUGE_LENGTH}) return ${this.ordinaryCall(rule, 'v')};
      ${lines.join('\n')}
      return true;`;
  }

  private shape(rule: Shape): string {
    const { program } = this;
    const { members, args } = rule;
    const ordinary = `return ${this.ordinaryCall(rule, 'v')};`;
    if (!members.length) return ordinary;
    const keys = members.map(({ key }) => key);
    const others = otherKeysRule(rule);
    const onOtherKey = isStrict(rule)
      ? 'return false;'
      : others && others.tag !== 'any' && this.requireAt(others, 'key');
    return `if (!(${surelyFits(program, args[0])}) || ${anyIsInherited(program, keys)}) ${ordinary}
      let x;
      ${testOrder(members)
        .map((member) => this.member(member))
        .join('\n')}
      ${onOtherKey ? forOtherKeys(program, keys, onOtherKey) : ''}
      return true;`;
  }

  private member(member: Member): string {
    const { key, rule } = member;
    const name = this.program.key(key);
    const present = `(x !== undefined || ${name} in v)`;
    const passes = this.expression(rule, 'x');
    const fails = !isRequired(member)
      ? `${present} && !${passes}`
      : REFUSES_UNDEFINED.includes(rule.tag)
        ? `!${passes}`
        : `!${present} || !${passes}`;
    return `x = v[${name}]; if (${fails}) return false;`;
  }
}
