// Turns the flat keys of a form or a CSV row into the objects and lists that the spec declares.
import { MAX_ISSUES } from '../../rules/issues.js';
import { fault, type Fault } from '../../rules/rule.js';
import { hasOwn, isArray, isPresent, type Indexable } from '../../values/objects.js';
import type { Conjunct } from '../joins/conjuncts.js';
import { put } from './copies.js';
import { faultOf, withFaults } from './failures.js';
import { isActionKey, isFieldList, isForm, markAsRepeated, readForm } from './forms.js';
import { holdsFields, isKeyHolder } from './instances.js';
import { Failure, type Job } from './job.js';
import { pathOf, TOO_DEEP, type KeyPath, type Step } from './key-paths.js';
import type { Layout } from './layout.js';
import type { Plan } from './plan.js';
import { Refusal } from './refusal.js';
import { takesText, otherKeysOf } from './rules.js';

/** All that the keys say of one place. Maps hold the names, so no prototype can be reached. */
interface Node {
  layout: Layout;
  values: unknown[] | undefined;
  children: Map<string, Node> | undefined;
  /** How its children were reached. */
  sort: Step['sort'] | undefined;
  refusal: Refusal | undefined;
}

const createNode = (layout: Layout): Node => ({
  layout,
  values: undefined,
  children: undefined,
  sort: undefined,
  refusal: undefined,
});

function addValue(node: Node, value: unknown): void {
  // An array that grows from empty takes many times the room of one element.
  if (node.values) node.values.push(value);
  else node.values = [value];
}

function insert(root: Node, { steps, refusal }: KeyPath, value: unknown): void {
  let node = root;
  for (const { sort, text, layout } of steps) {
    if ((node.sort ??= sort) !== sort) {
      node.refusal ??= new Refusal(
        sort === 'name' || node.sort === 'name'
          ? 'it is given both as a list and as an object'
          : 'it is given both with [] and with indexes, so its order is ambiguous',
      );
    }
    const children = (node.children ??= new Map<string, Node>());
    node = children.get(text) ?? children.set(text, createNode(layout)).get(text)!;
  }
  if (refusal) node.refusal ??= refusal;
  else addValue(node, value);
}

const byIndex = ([a]: [string, Node], [b]: [string, Node]): number =>
  a.length - b.length || (a < b ? -1 : 1);

function faultAt({ layout, sort }: Node, refusal: Refusal, path: unknown[]): Fault {
  // Only the rule's description and message are wanted. Its parts have nothing to add.
  const rule = withFaults(layout.rules[0], () => []);
  const shown = sort === 'name' || !layout.takesList ? {} : [];
  const code = (refusal === TOO_DEEP ? 'too_deep' : 'mismatch') as Fault['code'];
  return fault(rule, shown, path, code, refusal.cause as string);
}

/** The value of a place. What is ambiguous is added to `faults`. */
function build(node: Node, path: unknown[], faults: Fault[], job: Job): unknown {
  const { values = [], children, sort } = node;
  if (children && values.length) {
    const other = sort === 'name' ? 'an object' : 'a list';
    node.refusal ??= new Refusal(`it is given both as a value and as ${other}`);
  }
  if (node.refusal) {
    if (faults.length < MAX_ISSUES) faults.push(faultAt(node, node.refusal, path));
    return undefined;
  }
  if (!children) {
    const value = values.length > 1 ? values.flat() : values[0];
    if (isFieldList(value)) markAsRepeated(value, job);
    return value;
  }
  const buildChild = (child: Node, key: unknown): unknown =>
    build(child, [...path, key], faults, job);
  if (sort === 'name') {
    const object: Indexable = {};
    for (const [key, child] of children) put(object, key, buildChild(child, key));
    return object;
  }
  const list =
    sort === 'append'
      ? children.get('')!.values!.flat()
      : [...children].sort(byIndex).map(([, child], index) => buildChild(child, index));
  (job.builtLists ??= new Set()).add(list);
  return list;
}

/** Whether a record or a loose shape can take a text under this key just as it is spelt. */
const takesAsEntry = (layout: Layout, key: string, job: Job): boolean =>
  layout.rules.some((rule) => {
    const entry = otherKeysOf(rule);
    const keyRule = layout.records.includes(rule) && rule.parts.at(1);
    return entry && takesText(entry) && (!keyRule || job.passes(keyRule, key));
  });

/** Where the value of an undeclared key belongs, if anywhere else than under that key. */
function destinationOf(
  key: string,
  input: Indexable,
  layout: Layout,
  job: Job,
): KeyPath | undefined {
  // The first header of a CSV file may start with a byte order mark, which `trim` removes too.
  const trimmed = key.trim();
  if (trimmed === key && !key.includes('.') && !key.includes('[')) return undefined;
  if (trimmed !== key && !isPresent(input, trimmed)) {
    const path = pathOf(trimmed, layout);
    if (path && layout.keys.has(path.steps[0].text)) return path;
  }
  const path = pathOf(key, layout);
  if (!path || (path.steps.length === 1 && !path.refusal)) return undefined;
  return layout.keys.has(path.steps[0].text) || !takesAsEntry(layout, key, job) ? path : undefined;
}

/** Listing the keys of an object such as `process.env` is slow, and is often not needed. */
function mayNeedMoves(input: Indexable, { layout, settings }: Plan): boolean {
  if (layout.mayNest || (settings.fromForm && layout.seesOtherKeys)) return true;
  const keys = layout.keyList;
  for (let index = 0; index < keys.length; index++) if (!hasOwn(input, keys[index])) return true;
  return false;
}

/** The keys that are taken out of the input, and the tree of those that are put elsewhere. */
interface Moves {
  keys: Set<PropertyKey>;
  root: Node;
}

function movesFor(input: Indexable, { layout, settings }: Plan, job: Job): Moves | undefined {
  let moves: Moves | undefined;
  for (const key of Object.keys(input)) {
    const isIgnored = settings.fromForm && isActionKey(key);
    const path = !isIgnored && !layout.keys.has(key) && destinationOf(key, input, layout, job);
    if (!isIgnored && !path) continue;
    moves ??= { keys: new Set(), root: createNode(layout) };
    moves.keys.add(key);
    if (path && input[key] !== undefined) insert(moves.root, path, input[key]);
  }
  return moves;
}

/** The input, with the moves made. */
function regroup(input: Indexable, { keys, root }: Moves, faults: Fault[], job: Job): Indexable {
  const fields: Indexable = {};
  // A declared key may be a symbol, or a getter of the input's class.
  const staying = Object.keys(input).filter((key) => !keys.has(key));
  for (const key of new Set([...staying, ...root.layout.keys])) {
    const value = keys.has(key) ? undefined : input[key];
    if (keys.has(key) || !isPresent(input, key, value)) continue;
    const nested = root.children?.get(key as string);
    if (nested && value !== undefined) addValue(nested, value);
    put(fields, key, value);
  }
  for (const [key, child] of root.children ?? [])
    put(fields, key, build(child, [key], faults, job));
  return fields;
}

/**
 * The object that a plan's shapes and records are to read under `from: 'text'`, or FAILED. Most
 * inputs come back as they are. An ambiguous key is reported as a fault of `owner`.
 */
export function groupKeys(given: Indexable, plan: Plan, owner: Conjunct, job: Job): unknown {
  const { layout, settings } = plan;
  const known = job.regrouped?.get(given);
  if (known && known[1] === layout) return known[0];
  let input = given;
  if (given.constructor !== Object || given[Symbol.iterator]) {
    if (isForm(given)) input = readForm(given, settings, job);
    else if (isKeyHolder(given)) input = { ...given };
    else if (isArray(given) || !holdsFields(given)) return given;
  }

  const moves = mayNeedMoves(input, plan) && movesFor(input, plan, job);
  if (moves) {
    const faults: Fault[] = [];
    input = regroup(input, moves, faults, job);
    if (faults.length) return job.fail(failureOfKeys(owner, input, faults));
  }
  if (input !== given) (job.regrouped ??= new Map()).set(given, [input, layout]);
  return input;
}

const failureOfKeys = (owner: Conjunct, input: Indexable, faults: Fault[]): Failure =>
  new Failure(input, () => [faultOf(owner, input, () => faults)]);
