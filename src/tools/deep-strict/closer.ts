// Rebuilds a spec with its shapes closed, which means that they refuse unknown keys. The result is
// made of ordinary rules, so every tool can read it. pool.ts explains `pool`.
import { WRAPPERS } from '../../modifiers/wrappers.js';
import { annotate, notesOf } from '../../rules/notes.js';
import { createRule, fault, type Fault, type Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { roleOf } from '../../rules/tags.js';
import { kindRule } from '../../rules/simple-rules.js';
import { lazy } from '../../specs/lazy.js';
import { and } from '../../specs/logic.js';
import { membersRule } from '../../specs/members.js';
import { isStrict, otherKeysRule, type Shape } from '../../specs/shape-meaning.js';
import { entriesOf } from '../../values/collections.js';
import { inPlaceOf, withParts } from '../joins/rebuild.js';
import { hasMembers, idOf, isDuckTyped, partAt, partsAt, partsOf } from '../joins/conjuncts.js';
import { withVaryingParts, type Conjunct } from '../joins/conjuncts.js';
import { withoutNames } from '../json-schema/labels.js';
import { handsOn, holdsLazy, mayHoldKeys, readPool, selfClosingShapes } from './pool.js';

/** A recursive guard may refer to its own closed self, which must not be closed for ever. */
const alreadyClosed = /* @__PURE__ */ new WeakSet<Rule>();

/** A rule that has taken in other keys is no longer the one that its `id` names. */
const withoutId = (rule: Rule): Rule =>
  notesOf(rule).id === undefined ? rule : annotate(rule, { id: undefined });

/** An `and` of the parts, with the description and notes of `rule`. */
const standingFor = (rule: Rule, parts: Rule[]): Rule =>
  annotate({ ...and(parts), describe: rule.describe }, notesOf(rule));

const allowsAnyKey = ({ tag }: Rule): boolean =>
  tag === 'objectof' || tag === 'of' || tag === 'looseShape';

/** Past this, the branches of joined unions are not multiplied out, since data takes few of them. */
const MAX_COMBINATIONS = 16;

export class Closer {
  private readonly results = new Map<string, Rule>();
  /** Until a check reaches one, a `lazy` may point to something that does not exist yet. */
  private canResolve = false;
  /** The results that hold a container which was put off for that reason, and a count of those. */
  private readonly delayed = new Map<string, Rule>();
  private delays = 0;

  /** `inBranch` says that the rule is one of several that the value may take. */
  close(rule: Rule, joined: readonly Rule[], inBranch = false): Rule {
    if (!rule.parts.length && roleOf(rule) === 'test') return rule;
    if (isDuckTyped(rule) || alreadyClosed.has(rule)) return rule;
    const pool = [...new Set(joined)].filter((other) => other !== rule && mayHoldKeys(other));
    inBranch &&= pool.length > 0;
    const key = [inBranch, idOf(rule), ...pool.map(idOf).sort()].join();
    let closed = this.results.get(key);
    if (closed) return closed;
    // A delayed result costs an extra `lazy` step, so it is not reused once targets can be read.
    const before = this.delays;
    closed = this.canResolve ? undefined : this.delayed.get(key);
    if (closed) this.delays++;
    else closed = this.rebuild(rule, pool, inBranch);
    if (pool.length) closed = withoutId(closed);
    if (closed !== rule) alreadyClosed.add(closed);
    (this.delays > before ? this.delayed : this.results).set(key, closed);
    return closed;
  }

  private later(original: Rule, define: () => Rule): Rule {
    const resolve = (): Rule => {
      this.canResolve = true;
      return define();
    };
    return { ...lazy(resolve), describe: original.describe };
  }

  private rebuild(rule: Rule, pool: Rule[], inBranch: boolean): Rule {
    const { tag, parts } = rule;
    if (rule.resolve) {
      return inPlaceOf(
        rule,
        this.later(rule, () => this.close(rule.resolve!(), pool, inBranch)),
      );
    }
    if (tag === 'custom') {
      const inner = this.close(parts[0], pool.length && handsOn(rule) ? pool : [], true);
      // A modifier that negates would pass more of a stricter part.
      return inner === parts[0] ? rule : standingFor(rule, [rule, withParts(rule, [inner])]);
    }
    if (tag === 'transform') return withParts(rule, [this.close(parts[0], pool, inBranch)]);
    const role = roleOf(rule);
    if (role === 'test') return rule;
    if (role === 'container') {
      if (this.canResolve || !pool.some(holdsLazy)) return this.container(rule, pool, inBranch);
      this.delays++;
      return this.later(rule, () => this.close(rule, pool, inBranch));
    }
    const joined = tag === 'and' ? [...pool, ...parts] : pool;
    return withParts(
      rule,
      parts.map((part) => this.close(part, joined, inBranch || role === 'union')),
    );
  }

  private container(rule: Rule, pool: Rule[], inBranch: boolean): Rule {
    const { containers, unions } = readPool(pool);
    if (rule.tag !== 'shape' && rule.tag !== 'looseShape') {
      if (!rule.parts.some(mayHoldKeys)) return rule;
      return unions.length
        ? this.byBranch(rule, containers, unions)
        : this.collection(rule, containers);
    }
    if (!unions.length) return this.shape(rule, containers, []);
    const possible = !inBranch && unions.length === 1 && selfClosingShapes(unions[0].rule, rule);
    return possible
      ? this.shape(rule, containers, possible)
      : this.byBranch(rule, containers, unions);
  }

  private shape(shape: Shape, sure: Rule[], possible: Rule[]): Rule {
    const members = shape.members.map(({ key, rule }) => ({
      key,
      rule: this.close(rule, partsAt(sure, key)),
    }));
    // A strict or a loose shape stays so, and a record or a loose shape joined to it allows any key.
    const others = otherKeysRule(shape);
    if (others || isStrict(shape) || sure.some(allowsAnyKey)) {
      const parts = members.map(({ rule }) => rule);
      return withParts(shape, others ? [...parts, this.close(others, [])] : parts);
    }
    const pooled = [...sure, ...possible].flatMap((other) =>
      other.tag === 'shape' ? other.members : [],
    );
    for (const key of new Set(pooled.map((member) => member.key))) {
      if (!partAt(shape, key)) members.push({ key, rule: WRAPPERS.exactOptional(kindRule('any')) });
    }
    return inPlaceOf(shape, membersRule(members, 'strict'));
  }

  /** The known keys depend on the branch that a joined union takes, so it is asked again here. */
  private byBranch(rule: Rule, containers: Rule[], [union, ...more]: Conjunct[]): Rule {
    const others = [...containers, ...more.map((conjunct) => conjunct.rule)];
    const combinations = more.reduce((count, { rule }) => count * rule.parts.length, 1);
    const branches = partsOf(union.rule).map((branch) => {
      const close = (): Rule => this.close(rule, [...others, branch], true);
      return and([
        withoutNames(branch),
        combinations > MAX_COMBINATIONS
          ? this.onDemand((value) => [fault(close(), value)])
          : close(),
      ]);
    });
    let choice = withoutId(withParts(union.rule, branches));
    for (let outer = union.outer; outer; outer = outer.outer) {
      if (outer.rule.tag === 'named') choice = withoutId(withParts(outer.rule, [choice]));
    }
    return standingFor(rule, [withoutNames(rule), choice]);
  }

  private collection(rule: Rule, others: Rule[]): Rule {
    const varying = others.filter((other) => hasMembers(other) && other.parts.some(mayHoldKeys));
    if (varying.some(({ tag }) => rule.tag !== 'tuple' || tag === 'restTuple')) {
      return this.byEntry(rule, others);
    }
    const keys = others.flatMap((other) => (other.tag === 'mapof' ? other.parts.slice(1) : []));
    return withParts(
      rule,
      rule.parts.map((part, index) =>
        this.close(part, index && !hasMembers(rule) ? keys : partsAt(others, index)),
      ),
    );
  }

  /** For a collection of which a joined shape or tuple asks more at some entries. It goes entry by entry. */
  private byEntry(rule: Rule, others: Rule[]): Rule {
    const closedAt = (key: unknown, length: number): Rule =>
      this.close(partAt(rule, key, length)!, partsAt(others, key, length));
    const entries = this.onDemand((collection) => {
      const { length } = collection as unknown[];
      return Array.from(entriesOf(collection), ([key, found]) =>
        fault(closedAt(key, length), found, [key]),
      );
    });
    // A decoder has dropped the unknown keys before a predicate could see them.
    return standingFor(rule, [withVaryingParts(rule, closedAt, others), entries]);
  }

  /** A rule that builds its checks for each value. Other tools see it as a predicate. */
  private onDemand(checksOf: (value: unknown) => Fault[]): Rule {
    const faults = (value: unknown, run?: Run): Fault[] => {
      this.canResolve = true;
      return checksOf(value).filter((check) => !check.rule.test(check.value, run));
    };
    return createRule(
      'predicate',
      (value, run) => !faults(value, run).length,
      () => 'the keys that very many joined unions declare',
      { deep: true, faults: (value, run) => faults(value, run).values() },
    );
  }
}
