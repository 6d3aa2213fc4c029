// What a chain is after each property read and each call. Each such state is a link.
import {
  FACTS,
  INSPECTOR_METHODS,
  isLeftForHosts,
  isShapeMethod,
  OUTCOME_NAMES,
  PLUGIN_METHODS,
  sortOf,
  stepSortOf,
  trial,
  TYPE_SAMPLE,
  type Sample,
} from './library.js';
import { callSample, SAME_KIND_STEPS } from './samples.js';
import type { Call } from './syntax.js';

export type Stage =
  | 'module' // the namespace of one of the package's entries
  | 'export' // one of its functions, other than `type`
  | 'matcher' // `match(x)`
  | 'open' // `type`, `type.not`, `type(x)`, `type(x).assert`
  | 'negated' // `type.string.not`, `type.assert.string.not`
  | 'uncalled' // `type.min`, `type.string.trim`, `type(x).on`, `type.assert.string`
  | 'guard' // `type.string`, `type.string.min(3)`
  | 'compiled' // `compile(spec)`, which is a guard or a decoder, as its argument is
  | 'answer' // `type(x).string`, `type.string(x)`, `type.validate(x, spec)`
  | 'fact' // `type(x).is`
  | 'absent' // `type(x).length`, `type.string.number`: these read as undefined
  | 'refused'; // `type.string.positive`, which throws a UsageError

export interface Link {
  stage: Stage;
  /** The call `type(x)`, if the chain is an inspector's. */
  inspection?: Call;
  /** The wrappers and outcomes that the chain starts with. */
  modifiers: string[];
  /** The test, method, fact or export that follows them. For a module, the entry's subpath. */
  name?: string;
  /** The call that gave that test its arguments, or a wrapper its spec. */
  built?: Call;
  /** For a step, the guard that it follows. */
  base?: Link;
  /** The real object that takes the same steps. For an uncalled method, the one that has it. */
  sample?: Sample;
  /** The library's message, for a step that it refuses. */
  refusal?: string;
}

export const outcomeOf = ({ modifiers }: Link): string =>
  modifiers
    .filter((name) => OUTCOME_NAMES.includes(name))
    .sort()
    .join('.');

export const throwsOnFailure = ({ modifiers }: Link): boolean =>
  modifiers.includes('assert') || modifiers.includes('ensure');

export const isBoolean = (link: Link): boolean =>
  link.stage === 'answer' && ['', 'assert'].includes(outcomeOf(link));

export const TYPE: Link = { stage: 'open', modifiers: [], sample: TYPE_SAMPLE };

/** Whether this is the package or `type` itself, and no chain yet. */
export const isRoot = (link: Link): boolean =>
  link === TYPE || link.stage === 'module' || link.stage === 'export';

function readModule({ name: entry }: Link, name: string): Link | undefined {
  if (entry === 'formats') {
    const isFormat = name !== 'formats' && name !== 'default';
    return isFormat ? { stage: 'guard', modifiers: [], sample: TYPE_SAMPLE.string } : undefined;
  }
  if (entry === 'messages' && name !== 'withMessages') return undefined;
  return name === 'type' || name === 'default' ? TYPE : { stage: 'export', modifiers: [], name };
}

function readOpen(link: Link, name: string): Link | undefined {
  const to = (stage: Stage): Link => ({ ...link, stage, name });
  const next = (): Sample | undefined => link.sample && trial(() => link.sample![name]).result;
  const sort = sortOf(name);
  if (sort === 'outcome')
    return { ...link, modifiers: [...link.modifiers, name], sample: undefined };
  if (sort === 'wrapper') return { ...link, modifiers: [...link.modifiers, name], sample: next() };
  if (sort === 'factory') return to('uncalled');
  if (!link.inspection) {
    if (sort === 'test') return { ...to(outcomeOf(link) ? 'uncalled' : 'guard'), sample: next() };
    return link === TYPE && PLUGIN_METHODS.includes(name) ? to('export') : undefined;
  }
  if (sort === 'test') return to('answer');
  if (INSPECTOR_METHODS.includes(name)) return to('uncalled');
  if (FACTS.includes(name)) return to('fact');
  return isLeftForHosts(name) ? to('absent') : undefined;
}

const STAGE_OF_STEP = { test: 'guard', not: 'negated', method: 'uncalled' } as const;

/** Reads a name from a guard, or from its `.not`. */
function readStep(link: Link, name: string): Link | undefined {
  const sort = stepSortOf(name);
  const step = { modifiers: [], name, base: link.stage === 'negated' ? link.base : link };
  // A name that is no built-in's may be a user's test, and so may a newer built-in's.
  const absent: Link | undefined = sortOf(name) && { ...step, stage: 'absent' };
  if (!sort) return absent;
  const stage = STAGE_OF_STEP[sort];
  const { sample } = link;
  if (!sample) return { ...step, stage };
  const { result, refusal } = trial(() => sample[name]);
  if (refusal) return { ...step, stage: 'refused', refusal };
  return result ? { ...step, stage, sample: sort === 'method' ? sample : result } : absent;
}

/** After an outcome and a test, as in `type.assert.string`, only tests without arguments follow. */
function readAfterOutcome(link: Link, name: string): Link | undefined {
  const sort = stepSortOf(name);
  if (sort === 'not') return { ...link, stage: 'negated' };
  return sort === 'test' ? { ...link, stage: 'uncalled', name } : undefined;
}

/** What reading a name gives. It is undefined wherever that cannot be known. */
export function read(link: Link, name: string): Link | undefined {
  if (link.stage === 'module') return readModule(link, name);
  if (link.stage === 'open') return readOpen(link, name);
  if (link.inspection) return undefined;
  if (!outcomeOf(link)) {
    return link.stage === 'guard' || link.stage === 'negated' ? readStep(link, name) : undefined;
  }
  const isOngoing = link.stage === 'uncalled' || link.stage === 'negated';
  return isOngoing && sortOf(link.name!) === 'test' ? readAfterOutcome(link, name) : undefined;
}

/** What each export gives, for those whose result the rules follow. */
export const RESULT_OF_EXPORT = new Map<string, Stage>([
  ['match', 'matcher'],
  ['deepPartial', 'guard'],
  ['deepStrict', 'guard'],
  ['compile', 'compiled'],
  ['withJSONSchema', 'compiled'],
  ['withMessages', 'compiled'],
]);

function callExport(name: string, isGivenGuard: boolean): Link | undefined {
  if (name === 'createType' || PLUGIN_METHODS.includes(name)) return TYPE;
  const stage = RESULT_OF_EXPORT.get(name);
  return stage && { stage: stage === 'compiled' && isGivenGuard ? 'guard' : stage, modifiers: [] };
}

function callStep(link: Link, built: Call, values: unknown[] | undefined): Link {
  const guard: Link = { ...link, stage: 'guard', built };
  const name = link.name!;
  // A shape's sample has none of its keys, so a method such as `pick` would refuse it.
  if (isShapeMethod(name)) return guard;
  const outcome = callSample(link.sample, name, values);
  if (outcome?.refusal) return { ...guard, stage: 'refused', refusal: outcome.refusal };
  const before = SAME_KIND_STEPS.includes(name) ? link.base!.sample : undefined;
  return { ...guard, sample: outcome?.result ?? before };
}

function callMethod(link: Link, built: Call, values: unknown[] | undefined): Link | undefined {
  const name = link.name!;
  if (link.base) return callStep(link, built, values);
  if (!link.inspection) {
    if (outcomeOf(link)) return sortOf(name) === 'test' ? { ...link, stage: 'answer' } : undefined;
    return {
      ...link,
      stage: 'guard',
      built,
      sample: callSample(link.sample, name, values)?.result,
    };
  }
  if (name === 'named' || name === 'message') return { ...link, stage: 'open', name: undefined };
  // `on` and `by` give whatever a handler does.
  return name === 'on' || name === 'by' ? undefined : { ...link, stage: 'answer', built };
}

/** `type.optional(spec)`, whose sample is built by the last of the wrappers. */
function callWrapper(link: Link, built: Call, values: unknown[] | undefined): Link {
  const holder = link.modifiers.slice(0, -1).reduce((sample, name) => sample[name], TYPE_SAMPLE);
  const sample = link.sample && callSample(holder, link.modifiers.at(-1)!, values)?.result;
  return { ...link, stage: 'guard', built, sample };
}

/** What is known of a call's arguments. */
export interface Arguments {
  /** Their values, if all are known. */
  values: unknown[] | undefined;
  first: Link | undefined;
}

/** What a call gives. */
export function call(link: Link, node: Call, { values, first }: Arguments): Link | undefined {
  if (link === TYPE) return { stage: 'open', modifiers: [], inspection: node };
  if (link.stage === 'export') return callExport(link.name!, first?.stage === 'guard');
  if (link.stage === 'uncalled') return callMethod(link, node, values);
  if (link.stage === 'guard') return { ...link, stage: 'answer' };
  if (link.stage !== 'open' || link.inspection) return undefined;
  return outcomeOf(link) ? { ...link, stage: 'answer' } : callWrapper(link, node, values);
}
