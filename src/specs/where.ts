// `where`: a spec, and then a condition on what passed it.
import { checkMessage } from '../modifiers/outcomes.js';
import { annotate } from '../rules/notes.js';
import { readOptions } from '../rules/options.js';
import { fault, type Rule } from '../rules/rule.js';
import { placeAt } from '../values/collections.js';
import { isObjectLike } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { predicateRule, requireFunction } from './functions.js';
import { and, toMessage } from './logic.js';
import { toKey } from './members.js';
import { ownRule, toRule } from './read.js';

/** The condition, with its failure reported at a place inside the value. */
const pointingAt = (condition: Rule, path: unknown[], message: Rule['message']): Rule => ({
  ...annotate(condition, { points: true }),
  message: undefined,
  fits: undefined,
  *faults(value) {
    const blamed = { ...condition, faults: undefined, message: message && (() => message(value)) };
    yield fault(
      blamed,
      attempt(() => placeAt(value, path)?.[0], undefined),
      path,
    );
  },
});

export function whereRule([spec, predicate, third]: unknown[]): Rule {
  const condition = ownRule(predicate) ?? predicateRule(requireFunction(predicate, 'where'));
  if (third === undefined) return and([toRule(spec), condition]);
  const options = readOptions('where', isObjectLike(third) ? third : { message: third }, {
    message: 'any',
    path: 'array',
  });
  const message = toMessage(checkMessage(options.message)) ?? condition.message;
  const path = [...((options.path as unknown[] | undefined) ?? [])];
  path.forEach(toKey);
  return and([
    toRule(spec),
    path.length ? pointingAt(condition, path, message) : { ...condition, message },
  ]);
}
