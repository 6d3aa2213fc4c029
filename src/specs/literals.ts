// Tests for a few known values: `oneof` and `enum`.
import { slip } from '../rules/errors.js';
import { createRule, type Rule } from '../rules/rule.js';
import { describeValue, list, literal } from '../values/describe.js';
import { isNamespace, isSet } from '../values/kinds.js';
import { isArray, type Indexable } from '../values/objects.js';

export const sameValueZero = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b);

export function oneofRule(values: readonly unknown[]): Rule {
  const [first] = values;
  const allowed = values.length !== 1 && new Set(values);
  return createRule(
    'oneof',
    allowed ? (value) => allowed.has(value) : (value) => sameValueZero(value, first),
    () => (allowed ? 'one of ' : '') + list(values, literal),
    { args: values, literal: true },
  );
}

/** A numeric enum also maps each number back to its name, and that name is no value. */
const isReverseName = (source: Indexable, key: string, name: unknown): boolean =>
  typeof name === 'string' && typeof source[name] === 'number' && String(source[name]) === key;

const valuesOf = (source: Indexable): unknown[] =>
  Object.keys(source)
    .filter((key) => !isReverseName(source, key, source[key]))
    .map((key) => source[key]);

export const isEnum = (source: unknown): boolean =>
  isArray(source)
    ? source.length > 0
    : isNamespace(source)
      ? !(source as Indexable)['~standard'] && Object.keys(source as Indexable).length > 0
      : isSet(source) && source.size > 0;

/** The values of a source that `isEnum`. An array is given back as it is. */
export const enumValues = (source: unknown): readonly unknown[] =>
  isArray(source) ? source : isSet(source) ? [...source] : valuesOf(source as Indexable);

export const enumRule = (source: unknown): Rule =>
  isEnum(source)
    ? oneofRule([...new Set(enumValues(source))])
    : slip(`enum takes an enum, object, array or Set with values, not ${describeValue(source)}`);

const EXTRAS: Partial<Record<Rule['tag'], unknown[]>> = {
  true: [true],
  false: [false],
  null: [null],
  nullable: [null],
  optional: [undefined],
  maybe: [null, undefined],
  exactOptional: [],
  named: [],
  or: [],
};

/** Every value that passes a rule whose `literal` is set. An object stands for what is not known. */
export const literalsOf = (rule: Rule): readonly unknown[] =>
  rule.tag === 'oneof'
    ? rule.args
    : [...rule.parts.flatMap(literalsOf), ...(EXTRAS[rule.tag] ?? [{}])];
