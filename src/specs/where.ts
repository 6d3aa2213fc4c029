// `where`: a spec, and then a condition on the values that pass it.
import { checkMessage } from '../modifiers/outcomes.js';
import { throwUsageError } from '../rules/errors.js';
import { annotate } from '../rules/notes.js';
import { readOptions } from '../rules/options.js';
import { fault, type Rule } from '../rules/rule.js';
import { sameValueRules } from '../rules/walk.js';
import { placeAt } from '../values/collections.js';
import { literal } from '../values/describe.js';
import { isArray, isFunction, isObjectLike, type AnyFunction } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { predicateRule, requireFunction } from './functions.js';
import { chain } from './chain.js';
import { toMessage } from './logic.js';
import { toKey } from './members.js';
import { ownRule } from './read.js';

function readKeys(keys: unknown, option: string): PropertyKey[] {
  if (!isArray(keys)) throwUsageError(`The option ${option} takes an array of keys`);
  keys.forEach(toKey);
  return [...keys] as PropertyKey[];
}

/** The condition, with its failure reported at a place inside the value. */
function pointingAt(
  condition: Rule,
  pathOf: (value: unknown) => unknown[],
  message: Rule['message'],
): Rule {
  return {
    ...annotate(condition, { points: true }),
    message: undefined,
    fits: undefined,
    *faults(value) {
      const path = pathOf(value);
      const failed = {
        ...condition,
        faults: undefined,
        message: message && (() => message(value)),
      };
      yield fault(
        failed,
        attempt(() => placeAt(value, path)?.[0], undefined),
        path,
      );
    },
  };
}

/** A misspelt key would let the condition run on a member that has not passed. */
function assertDeclared(base: Rule, keys: PropertyKey[]): void {
  // A `lazy` is not read, since its target may not exist yet.
  const rules = sameValueRules(base, (rule) => !rule.resolve);
  if (rules.some(({ resolve }) => resolve) || !rules.some(({ tag }) => tag === 'shape')) return;
  for (const key of keys) {
    if (!rules.some(({ members }) => members.some((member) => String(member.key) === String(key))))
      throwUsageError(`The shape has no key ${literal(key)}`);
  }
}

export function whereRule(base: Rule, predicate: unknown, third: unknown): Rule {
  const given = ownRule(predicate) ?? predicateRule(requireFunction(predicate, 'where'));
  const options = readOptions('where', isObjectLike(third) ? third : { message: third }, {
    message: 'any',
    path: 'any',
    keys: 'any',
  });
  const message = toMessage(checkMessage(options.message)) ?? given.message;
  const keys = options.keys === undefined ? undefined : readKeys(options.keys, 'keys').map(toKey);
  if (keys) assertDeclared(base, keys);

  const { path = [] } = options;
  const fixedPath = isFunction(path) ? undefined : readKeys(path, 'path');
  // Building an issue never throws, so a function that gives no path points at the value itself.
  const pathOf = (value: unknown): unknown[] =>
    fixedPath ?? attempt(() => readKeys((path as AnyFunction)(value), 'path'), []);
  const condition =
    fixedPath?.length === 0 ? { ...given, message } : pointingAt(given, pathOf, message);
  return chain([base, annotate(condition, { condition: true, keys })]);
}
