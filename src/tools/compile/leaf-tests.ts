// The built-in tests that are quicker written out than called. Any other is called, so a new test
// needs nothing here.
import type { Rule } from '../../rules/rule.js';
import type { Program } from './program.js';

/** Past this, a Set is quicker than comparing one by one. */
export const LONGEST_COMPARED_LIST = 24;

/** An expression that tests the variable `x`, or undefined if the rule's own test is to be called. */
export function leafTest(program: Program, rule: Rule, x: string): string | undefined {
  const { tag, args } = rule;
  const constant = (value: unknown): string => program.constant(value);
  const isNumber = `typeof ${x} === 'number'`;
  const isString = `typeof ${x} === 'string'`;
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
    case 'any':
      return 'true';
    case 'number':
      return `${isNumber} && ${x} === ${x}`;
    case 'integer':
      return `${constant(Number.isInteger)}(${x})`;
    case 'safeInteger':
      return `${constant(Number.isSafeInteger)}(${x})`;
    case 'finite':
      return `${constant(Number.isFinite)}(${x})`;
    case 'positive':
      return `${isNumber} && ${x} > 0`;
    case 'negative':
      return `${isNumber} && ${x} < 0`;
    case 'oneof':
      if (!args.length || args.length > LONGEST_COMPARED_LIST) return undefined;
      return args
        .map((wanted) => (wanted === wanted ? `${x} === ${constant(wanted)}` : `${x} !== ${x}`))
        .join(' || ');
    // Only bounds that are numbers are in `args`.
    case 'min':
    case 'max':
    case 'range':
      if (!args.length) return undefined;
      return `${isNumber} && ${x} >= ${constant(args[0])} && ${x} <= ${constant(args[1])}`;
    case 'above':
      return args.length ? `${isNumber} && ${x} > ${constant(args[0])}` : undefined;
    case 'below':
      return args.length ? `${isNumber} && ${x} < ${constant(args[1])}` : undefined;
    case 'text': {
      // A code point is one or two units, so the length alone shows that most strings pass.
      const [low, high] = args;
      const isSure = `${x}.length >= ${constant(2 * low - 1)} && ${x}.length <= ${constant(high)}`;
      return `${isString} && (${isSure} || ${constant(rule.test)}(${x}))`;
    }
    case 'pattern':
      // With these flags a RegExp remembers a position, which the rule's own test resets.
      if (args[0].global || args[0].sticky) return undefined;
      return `${isString} && ${constant(args[0])}.test(${x})`;
    case 'startsWith':
    case 'endsWith':
      return `${isString} && ${x}.${tag}(${constant(args[0])})`;
    case 'multipleOf':
      if (!Number.isSafeInteger(args[0])) return undefined;
      return `${constant(Number.isSafeInteger)}(${x})
        ? ${x} % ${constant(args[0])} === 0 : ${constant(rule.test)}(${x})`;
    default:
      return undefined;
  }
}
