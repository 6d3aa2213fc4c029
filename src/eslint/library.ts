// What the rules know about typeglass. They ask the installed library wherever they can, and the
// few lists here are compared with the library's own by test/package/eslint-plugin.test.ts.
import { createType, UsageError } from '../core.js';
import type { Registry } from '../extend/registry.js';

export const OUTCOME_NAMES = ['assert', 'collapse', 'ensure', 'validate'];
export const FACTS = ['value', 'is', 'class', 'lineage', 'description'];
export const INSPECTOR_METHODS = ['on', 'by', 'some', 'every', 'named', 'message'];
export const PLUGIN_METHODS = ['extend', 'extendfn', 'modify', 'use'];

/** A real guard, method or `type` of the library. The rules read and call it by computed names. */
export interface Sample {
  (...args: unknown[]): Sample;
  [name: string]: Sample;
}

/** A `type` of our own, so that nothing that the linting process registers can change a report. */
export const TYPE_SAMPLE = createType() as unknown as Sample;

const { definitions } = Reflect.get(TYPE_SAMPLE, Symbol.for('typeglass.registry')) as Registry;

/** What came of using the library: a result, or the message of its UsageError. */
export type Trial = { result: Sample; refusal?: never } | { result?: never; refusal: string };

export function trial(action: () => Sample): Trial {
  try {
    return { result: action() };
  } catch (error) {
    if (error instanceof UsageError) return { refusal: error.message };
    throw error;
  }
}

/** No `object<Tag>` is known here but the built-in ones, since `objectId` may be a user's test. */
export const sortOf = (name: string): 'outcome' | 'test' | 'factory' | 'wrapper' | undefined =>
  OUTCOME_NAMES.includes(name) ? 'outcome' : definitions.get(name)?.sort;

/** Whether a program may register a test of its own under this name. */
export const isFreeName = (name: string): boolean =>
  !trial(() => (createType() as unknown as Sample).extend(name, String)).refusal;

/** Whether inspectors leave this name undefined, because hosts read it from any object. */
export function isLeftForHosts(name: string): boolean {
  const { result, refusal } = trial(() => TYPE_SAMPLE(undefined).not.assert[name]);
  return !name.startsWith('object') && !refusal && result === undefined;
}

// Between them, these guards have every step.
const GUARDS = [TYPE_SAMPLE.any, TYPE_SAMPLE.string, TYPE_SAMPLE.shape({})];

/** What a name is after a guard: a test without arguments, `not`, a method, or none of them. */
export function stepSortOf(name: string): 'test' | 'not' | 'method' | undefined {
  if (name === 'not') return name;
  const isStep =
    !(name in Function.prototype) &&
    GUARDS.some((guard) => typeof trial(() => guard[name]).result === 'function');
  if (!isStep) return undefined;
  return sortOf(name) === 'test' ? 'test' : 'method';
}

/** Whether only shapes have this method, as with `pick`. */
export const isShapeMethod = (name: string): boolean =>
  trial(() => TYPE_SAMPLE.any[name]).result === undefined && !!stepSortOf(name);
