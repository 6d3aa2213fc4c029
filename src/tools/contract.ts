import { createMismatchError } from '../modifiers/outcomes.js';
import { checkCount, throwUsageError, type TypeMismatchError } from '../rules/errors.js';
import { runCheck, type Subject } from '../rules/issues.js';
import { withHiddenField } from '../rules/messages.js';
import { readOptions } from '../rules/options.js';
import type { Rule } from '../rules/rule.js';
import { requireFunction } from '../specs/functions.js';
import { toRule } from '../specs/read.js';
import type { Contract } from '../types/api.js';
import type { Issue } from '../types/public.js';
import { isArray, type AnyFunction, type Indexable } from '../values/objects.js';
import type { Entry } from '../values/stack.js';

/** One thing that a contract checks. */
interface Term extends Subject {
  rule: Rule;
  code: TypeMismatchError['code'];
  /** The argument's name, or else its position from 1. */
  argument: string | number | undefined;
}

const argumentTerm = (rule: Rule, name: string | number): Term => ({
  rule,
  name: `argument ${name}`,
  index: undefined,
  code: 'ERR_INVALID_ARG_TYPE',
  argument: name,
});

function readArguments(args: unknown): Term[] {
  if (!isArray(args)) throwUsageError('args is an array of specs or [name, spec] pairs');
  return Array.from(args, (arg, index) =>
    isArray(arg) && arg.length === 2 && typeof arg[0] === 'string'
      ? argumentTerm(toRule(arg[1]), arg[0])
      : argumentTerm(toRule(arg), index + 1),
  );
}

// By key, not by value: a spec that is undefined by mistake must not switch its check off.
const resultTerm = (options: Indexable, key: string, name: string): Term | undefined =>
  key in options
    ? {
        rule: toRule(options[key]),
        name,
        index: undefined,
        code: 'ERR_INVALID_RETURN_VALUE',
        argument: undefined,
      }
    : undefined;

function issuesOf(term: Term, value: unknown): Issue[] | undefined {
  const issues = runCheck(term.rule, value, 1, term);
  if (issues && term.argument !== undefined) withHiddenField(issues[0], 'argument', term.argument);
  return issues;
}

/** Gives a function that hands back a value that meets a term, or a replacement that does. */
function enforcer(onMismatch?: AnyFunction) {
  return (term: Term, value: unknown, entry: Entry): unknown => {
    let issues = issuesOf(term, value);
    const replacement = issues && onMismatch?.(issues[0], value);
    if (replacement !== undefined) issues = issuesOf(term, (value = replacement));
    if (issues) throw Object.assign(createMismatchError(issues, value, entry), { code: term.code });
    return value;
  };
}

/** Wraps a function so that its arguments and its result are checked on every call. */
export const contract = function contract(...given: unknown[]): AnyFunction {
  checkCount('contract', given, 2);
  const options = readOptions('contract', given[0], {
    args: 'any',
    rest: 'any',
    returns: 'any',
    resolves: 'any',
    onMismatch: 'any',
    enabled: 'boolean',
  });
  const fn = requireFunction(given[1], 'contract');
  const terms = 'args' in options ? readArguments(options.args) : [];
  const rest = 'rest' in options && toRule(options.rest);
  const returns = resultTerm(options, 'returns', 'result');
  const resolves = resultTerm(options, 'resolves', 'awaited result');
  const { onMismatch } = options;
  const enforce = enforcer(
    onMismatch === undefined ? undefined : requireFunction(onMismatch, 'onMismatch'),
  );
  if (options.enabled === false) return fn;

  function checked(this: unknown, ...args: unknown[]): unknown {
    const count = args.length;
    for (let index = 0; index < terms.length || (rest && index < count); index++) {
      const term = terms[index] ?? argumentTerm(rest as Rule, index + 1);
      if (index >= count && term.rule.absent) continue;
      const value = enforce(term, args[index], checked);
      if (!Object.is(value, args[index])) args[index] = value;
    }
    let result: unknown = new.target
      ? Reflect.construct(fn, args, new.target === checked ? fn : new.target)
      : fn.apply(this, args);
    if (returns) result = enforce(returns, result, checked);
    if (!resolves) return result;
    return Promise.resolve(result).then(function settled(value) {
      return enforce(resolves, value, settled);
    });
  }
  if (fn.prototype) checked.prototype = fn.prototype;
  return Object.defineProperties(checked, {
    name: { value: fn.name },
    length: { value: fn.length },
  });
} as unknown as Contract;
