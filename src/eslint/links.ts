// What a chain is after each read and each call. Its names come from the library's definitions.
import { FACTS, INSPECTOR_METHODS, isHostName, PLUGIN_METHODS } from '../extend/names.js';
import { Registry } from '../extend/registry.js';
import { type } from '../inspect/type.js';
import { OUTCOMES } from '../modifiers/outcomes.js';
import type { Call } from './syntax.js';

export type Stage =
  | 'module' // the package's namespace
  | 'export' // one of its functions, other than `type`
  | 'matcher' // `match(x)`
  | 'open' // `type`, `type.not`, `type(x)`, `type(x).assert`
  | 'uncalled' // `type.min`, `type(x).on`, `type.assert.string`
  | 'guard' // `type.string`, `type.min(3)`
  | 'answer' // `type(x).string`, `type.string(x)`, `type.validate(x, spec)`
  | 'fact' // `type(x).is`
  | 'absent'; // `type(x).length`, which is left undefined for hosts

export interface Link {
  stage: Stage;
  /** The call `type(x)`, if the chain is an inspector's. */
  inspection?: Call;
  /** The modifiers that were read. */
  modifiers: string[];
  /** The test, method, fact or export that follows them. */
  name?: string;
  /** The call that gave that test its arguments, or a wrapper its spec. */
  built?: Call;
  /** For a method of a guard and for its result, that guard. */
  base?: Link;
}

const registry = new Registry();
// Specimens, to ask what members they have.
const INSPECTOR: object = type();
const SHAPE: object = type.shape({});

/** No `object<Tag>` is known here but the built-in ones, since `objectId` may be a user's test. */
export const sortOf = (name: string): string | undefined =>
  OUTCOMES.has(name) ? 'outcome' : registry.definitions.get(name)?.sort;

export const outcomeOf = ({ modifiers }: Link): string =>
  modifiers
    .filter((name) => OUTCOMES.has(name))
    .sort()
    .join('.');

export const throwsOnFailure = (link: Link): boolean => /assert|ensure/.test(outcomeOf(link));

export const isBoolean = (link: Link): boolean =>
  link.stage === 'answer' && ['', 'assert'].includes(outcomeOf(link));

export const MODULE: Link = { stage: 'module', modifiers: [] };
const TYPE: Link = { stage: 'open', modifiers: [] };

/** Whether this is the package or `type` itself, and no chain yet. */
export const isRoot = (link: Link): boolean =>
  link === MODULE || link === TYPE || link.stage === 'export';

function readOpen(link: Link, name: string): Link | undefined {
  const to = (stage: Stage): Link => ({ ...link, stage, name });
  const sort = sortOf(name);
  if (sort === 'outcome' || sort === 'wrapper') {
    return { ...link, modifiers: [...link.modifiers, name] };
  }
  if (sort === 'factory') return to('uncalled');
  if (!link.inspection) {
    if (sort === 'test') return to(outcomeOf(link) ? 'uncalled' : 'guard');
    return link === TYPE && PLUGIN_METHODS.includes(name) ? to('export') : undefined;
  }
  if (sort === 'test') return to('answer');
  if (INSPECTOR_METHODS.includes(name)) return to('uncalled');
  if (FACTS.includes(name)) return to('fact');
  return isHostName(name) && !(name in INSPECTOR) ? to('absent') : undefined;
}

/** What reading a name gives. It is undefined wherever that cannot be known. */
export function read(link: Link, name: string): Link | undefined {
  if (link.stage === 'open') return readOpen(link, name);
  if (link === MODULE) {
    return name === 'type' || name === 'default' ? TYPE : { ...link, stage: 'export', name };
  }
  const isMethod =
    link.stage === 'guard' &&
    !isHostName(name) &&
    name in SHAPE &&
    typeof Reflect.get(SHAPE, name) === 'function';
  return isMethod ? { stage: 'uncalled', modifiers: [], name, base: link } : undefined;
}

// The exports that give a guard for their spec.
const GUARD_MAKERS = ['compile', 'deepStrict', 'withJSONSchema'];

function callExport(link: Link, name: string): Link | undefined {
  if (name === 'createType' || PLUGIN_METHODS.includes(name)) return TYPE;
  if (name === 'match') return { ...link, stage: 'matcher' };
  return GUARD_MAKERS.includes(name) ? { ...link, stage: 'guard' } : undefined;
}

function callMethod(link: Link, call: Call): Link | undefined {
  const { name, inspection } = link;
  if (!inspection) {
    if (!outcomeOf(link)) return { ...link, stage: 'guard', built: call };
    return sortOf(name!) === 'test' ? { ...link, stage: 'answer' } : undefined;
  }
  if (name === 'named' || name === 'message') return { ...link, stage: 'open', name: undefined };
  // `on` and `by` give whatever a handler does.
  return name === 'on' || name === 'by' ? undefined : { ...link, stage: 'answer', built: call };
}

/** What a call gives. */
export function call(link: Link, node: Call): Link | undefined {
  if (link === TYPE) return { ...link, inspection: node };
  if (link.stage === 'export') return callExport(link, link.name!);
  if (link.stage === 'uncalled') return callMethod(link, node);
  if (link.stage === 'guard') return { ...link, stage: 'answer' };
  if (link.stage !== 'open' || link.inspection) return undefined;
  return { ...link, stage: outcomeOf(link) ? 'answer' : 'guard', built: node };
}
