// Tests for a few known values: `oneof` and `enum`.
import { createRule, type Origin, type Rule } from '../rules/rule.js';
import { alsoPasses } from '../rules/tags.js';
import { list, literal } from '../values/describe.js';
import { isNamespace, isSet } from '../values/kinds.js';
import { isArray, type Indexable } from '../values/objects.js';

export const sameValueZero = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b);

export function oneofRule(values: readonly unknown[], origin: Origin = ['oneof', values]): Rule {
  const [first] = values;
  const allowed = values.length !== 1 && new Set(values);
  return createRule(
    'oneof',
    allowed ? (value) => allowed.has(value) : (value) => sameValueZero(value, first),
    () => (allowed ? 'one of ' : '') + list(values, literal),
    { args: values, literal: true, origin },
  );
}

/** A numeric enum also maps each number back to its name, and that name is no value. */
const isReverseName = (source: Indexable, key: string, name: unknown): boolean =>
  typeof name === 'string' && typeof source[name] === 'number' && String(source[name]) === key;

/** What an array, a Set or an object of constants holds. An array is given back as it is. */
export const heldBy = (source: unknown): readonly unknown[] =>
  isArray(source)
    ? source
    : isNamespace(source) && !(source as Indexable)['~standard']
      ? Object.values(source as Indexable)
      : isSet(source)
        ? [...source]
        : [];

export function enumValues(source: unknown): readonly unknown[] {
  const held = heldBy(source);
  if (held === source || !isNamespace(source)) return held;
  const keys = Object.keys(source as Indexable);
  return held.filter((value, index) => !isReverseName(source as Indexable, keys[index], value));
}

/** The values that a rule with this tag passes beside those of its parts. */
const OWN_VALUES: Partial<Record<Rule['tag'], unknown[]>> = {
  true: [true],
  false: [false],
  null: [null],
  doubtful: [],
  named: [],
  or: [],
};

/** Every value that passes a rule whose `literal` is set. An unknown rule adds an object. */
export function literalsOf(root: Rule): unknown[] {
  // Parts come first, as they are written, and one that is shared comes once.
  const seen = new Set<Rule>();
  const visit = (rule: Rule): readonly unknown[] =>
    seen.size === seen.add(rule).size
      ? []
      : rule.tag === 'oneof'
        ? rule.args
        : [...rule.parts.flatMap(visit), ...(alsoPasses(rule) ?? OWN_VALUES[rule.tag] ?? [{}])];
  return [...new Set(visit(root))];
}
