// Whether a rule can pass a string or a number at all, as far as that is plain without a value.
import type { Rule } from '../rules/rule.js';
import { SIMPLE_RULES } from '../rules/simple-rules.js';
import { isTagKind } from '../values/kinds.js';

export const STRINGS = 1;
export const NUMBERS = 2;
export const EITHER = 3;

const sortsPassing = ({ test }: Rule, samples: unknown[], sorts: number): number =>
  samples.some((sample) => test(sample)) ? sorts : 0;

const sortsAmong = (values: readonly unknown[]): number =>
  values.reduce<number>(
    (sorts, value) =>
      sorts | (typeof value === 'string' ? STRINGS : typeof value === 'number' ? NUMBERS : 0),
    0,
  );

/** `STRINGS`, `NUMBERS`, `EITHER` or 0. What is not plain, such as a predicate, is `EITHER`. */
export function sortsOf(rule: Rule): number {
  switch (rule.tag) {
    case 'oneof':
      return sortsAmong(rule.args);
    case 'pattern':
    case 'text':
    case 'length':
      return STRINGS;
    case 'min':
    case 'max':
    case 'range':
    case 'above':
    case 'below':
      return rule.args.length && NUMBERS;
    case 'instanceof':
      return rule.args[0] ? 0 : EITHER;
    case 'and':
      return rule.parts.reduce((sorts, part) => sorts & sortsOf(part), EITHER);
    case 'or':
    case 'named':
    case 'doubtful':
    case 'optional':
    case 'nullable':
    case 'maybe':
    case 'exactOptional':
      return rule.parts.reduce((sorts, part) => sorts | sortsOf(part), 0);
    default:
      if (rule.fits) return 0;
      if (!SIMPLE_RULES.has(rule.tag)) return isTagKind(rule.tag) ? 0 : EITHER;
      // Each simple test that passes any string or number passes one of these.
      return (
        sortsPassing(rule, ['', '1'], STRINGS) |
        sortsPassing(rule, [0, 1, -0.5, Infinity, NaN], NUMBERS)
      );
  }
}
