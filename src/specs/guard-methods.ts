// The guard of a rule, with the methods that give other guards.
import { checkMessage } from '../modifiers/outcomes.js';
import { checkCount } from '../rules/errors.js';
import { createGuard, markAsNonSpec, type RuleGuard } from '../rules/guard.js';
import { annotate, type Notes } from '../rules/notes.js';
import { readOptions } from '../rules/options.js';
import { RULE, type Rule } from '../rules/rule.js';
import { isFunction } from '../values/objects.js';
import { isShape, SHAPE_METHODS } from './shape-methods.js';

const NOTE_READERS: Record<string, (argument: unknown) => Notes> = {
  message: (text) => ({
    wording: isFunction(checkMessage(text ?? null)) ? (text as never) : () => text,
  }),
  meta: (meta) =>
    readOptions('meta', meta, {
      id: 'string',
      title: 'string',
      description: 'string',
      format: 'string',
      examples: 'array',
      default: 'any',
      deprecated: 'boolean',
    }),
};

// They are enumerable, so a spread guard brings them along, and is refused by their mark.
const NOTE_METHODS = Object.fromEntries(
  Object.entries(NOTE_READERS).map(([name, read]) => [
    name,
    markAsNonSpec(function (this: RuleGuard, ...args: unknown[]) {
      return guardOf(annotate(this[RULE], read(checkCount(name, args, 1)[0])));
    }, 'A guard cannot be spread; write Shape.extend({ … }), or join guards with type.and(…)'),
  ]),
);

export function guardOf(rule: Rule, check?: (value: unknown) => boolean): RuleGuard {
  const guard = Object.assign(createGuard(rule, check), NOTE_METHODS);
  if (isShape(rule)) {
    for (const [name, derive] of SHAPE_METHODS) {
      guard[name] = (...args) => guardOf(derive(rule, args));
    }
  }
  return guard;
}
