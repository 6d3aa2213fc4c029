// Makes the plan for each place when the input first reaches it. A recursive spec therefore needs no
// special care, and joined unions are multiplied out only as far as the data goes.
import { ARRAY, BOOLEAN, NULLISH, SET } from '../../rules/kinds.js';
import { notesOf } from '../../rules/notes.js';
import type { Rule, Test } from '../../rules/rule.js';
import { roleOf } from '../../rules/tags.js';
import { walk } from '../../rules/walk.js';
import { STRING_CONVERSIONS } from '../../specs/transform.js';
import { hasOwn } from '../../values/objects.js';
import { conjunctsOf, idOf, type Conjunct } from '../joins/conjuncts.js';
import { withWrappers } from './chains.js';
import { containerSelector } from './containers.js';
import { converterReader, joinedConvertersReader } from './converters.js';
import { defaultReader } from './defaults.js';
import type { Read } from './job.js';
import { isLargeJoin, largeJoinReader } from './large-joins.js';
import { Layout } from './layout.js';
import { leafReader } from './leaves.js';
import { fieldsOf } from './objects.js';
import { FOR_DEFAULTS, type Settings } from './options.js';
import { NO_CHOICES, type Field, type Plan, type Planner, type Position } from './plan.js';
import type { Accelerate, Select, WhenAbsent } from './plan.js';
import {
  inputKindsOf,
  inputPartsOf,
  isConverter,
  isRebuilt,
  isTuple,
  standardIn,
} from './rules.js';
import { findDefault, inputOf, mentionsDefault } from './source.js';
import { unionReader } from './union-reader.js';
import { describeUnion } from './union.js';

const isUnion = ({ rule }: Pick<Conjunct, 'rule'>): boolean => roleOf(rule) === 'union';

const holdsForeign = (rules: readonly Rule[]): boolean =>
  rules.some((rule) =>
    walk(rule, (part) => (inputOf(part) ? [] : inputPartsOf(part))).some(standardIn),
  );

function unsentOf({ rules, layout }: Plan): WhenAbsent['unsent'] {
  const kinds = rules.reduce((all, rule) => all & inputKindsOf(rule), ~NULLISH);
  if (kinds === BOOLEAN) return 'checkbox';
  if (kinds === ARRAY || kinds === SET) return layout.rules.some(isTuple) ? undefined : 'list';
  // Nothing sent chooses no branch of a union, and would never end a recursion.
  const isOneShape = !layout.rules.some((rule) => rule.resolve || isUnion({ rule }));
  return layout.takesObject && isOneShape ? 'group' : undefined;
}

/** Applies the `trim`, `lowercase` and `uppercase` steps to a string before anything tests it. */
function withStringSteps(conjuncts: Conjunct[], select: Select): Select {
  const steps = conjuncts
    .filter(({ rule }) => hasOwn(STRING_CONVERSIONS, rule.tag))
    .map(({ rule }) => STRING_CONVERSIONS[rule.tag as keyof typeof STRING_CONVERSIONS]);
  if (!steps.length) return select;
  const readString: Read = (value, job) => {
    const text = steps.reduce((converted, step) => step(converted), value as string);
    return select(text)(text, job);
  };
  return (value) => (typeof value === 'string' ? readString : select(value));
}

class LazyPlan implements Plan {
  readonly rules: readonly Rule[];
  readonly planner: CachingPlanner;
  readonly settings: Settings;
  readonly position: Position;
  readonly keeps: Test | undefined;
  select: Select = (value) =>
    (this.select = this.planner.accelerate(this, this.createSelector()))(value);
  readonly read: Read = (value, job) => this.select(value)(value, job);
  private knownConjuncts: Conjunct[] | undefined = undefined;
  private knownFields: Field[] | undefined = undefined;
  private knownLayout: Layout | undefined = undefined;
  private knownWhenAbsent: WhenAbsent | undefined = undefined;
  private knownCleansText: boolean | undefined = undefined;

  constructor(planner: CachingPlanner, rules: readonly Rule[], position: Position) {
    this.planner = planner;
    this.settings = planner.settings;
    this.rules = rules;
    this.position = position;
    const isSimple = rules.length === 1 && !rules[0].deep && !holdsForeign(rules);
    this.keeps = isSimple ? rules[0].test : undefined;
  }

  get conjuncts(): Conjunct[] {
    return (this.knownConjuncts ??= conjunctsOf(this.rules, this.position.choices));
  }

  get fields(): Field[] {
    return (this.knownFields ??= fieldsOf(this.conjuncts, this.planner));
  }

  get layout(): Layout {
    return (this.knownLayout ??= Layout.of(
      this.conjuncts.length && this.position.choices.size
        ? this.conjuncts.map(({ rule }) => rule)
        : this.rules,
      this.planner.layouts,
    ));
  }

  get cleansText(): boolean {
    return (this.knownCleansText ??= !this.layout.rules.some(({ tag }) => tag === 'decoder'));
  }

  get whenAbsent(): WhenAbsent {
    if (this.knownWhenAbsent) return this.knownWhenAbsent;
    const { rules } = this;
    const given = rules.map(findDefault).find(Boolean);
    const asksForeign = !rules.some(mentionsDefault) && holdsForeign(rules);
    return (this.knownWhenAbsent = {
      readDefault: given && defaultReader(given, this),
      readForeign: asksForeign ? this.selectorOf(this.conjuncts)(undefined) : undefined,
      unsent: this.settings.fromForm ? unsentOf(this) : undefined,
    });
  }

  private createSelector(): Select {
    const { conjuncts, settings } = this;
    const coerces = conjuncts.flatMap(withWrappers).some((rule) => notesOf(rule).coerces);
    if (coerces && settings.converts === 'datesAndBigints') {
      const planner = this.planner.withSettings({ ...settings, converts: 'scalars' });
      const plan = planner.planOf(this.rules, this.position);
      return (value) => plan.select(value);
    }
    const select = withStringSteps(conjuncts, this.selectorOf(conjuncts));
    if (!conjuncts.some(({ skipsUndefined, skipsNull }) => skipsUndefined || skipsNull))
      return select;
    const forUndefined = this.selectorOf(conjuncts.filter((one) => !one.skipsUndefined))(undefined);
    const forNull = this.selectorOf(conjuncts.filter((one) => !one.skipsNull))(null);
    return (value) =>
      value === undefined ? forUndefined : value === null ? forNull : select(value);
  }

  private selectorOf(conjuncts: Conjunct[]): Select {
    const steps = this.position.steps + Math.max(0, ...conjuncts.map((one) => one.steps));
    let read: Read;
    if (conjuncts.some(isUnion)) read = this.readerOfUnions(conjuncts, steps);
    else if (conjuncts.some(({ rule }) => isConverter(rule)))
      read = this.readerOfConverters(conjuncts, steps);
    else if (conjuncts.some(isRebuilt)) return containerSelector(this, conjuncts, steps);
    else read = leafReader(conjuncts, steps, this.settings);
    return () => read;
  }

  /** The first union chooses, and the plan of each of its branches deals with the others. */
  private readerOfUnions(conjuncts: Conjunct[], steps: number): Read {
    const { planner, position } = this;
    const unions = conjuncts.filter(isUnion);
    if (isLargeJoin(unions)) return largeJoinReader(this, conjuncts, steps);
    const [union] = unions;
    const isAlone = conjuncts.length === 1;
    const planFor = (branch: Rule): Plan =>
      isAlone
        ? planner.planOf([branch], { steps, isBranch: true, choices: NO_CHOICES })
        : planner.planOf(this.rules, {
            steps: position.steps,
            isBranch: true,
            choices: new Map(position.choices).set(union.rule, branch),
          });
    return unionReader(describeUnion(this, union, isAlone, planFor), steps);
  }

  private readerOfConverters(conjuncts: Conjunct[], steps: number): Read {
    const converters = conjuncts.filter(({ rule }) => isConverter(rule));
    const readers = converters.map((conjunct) => converterReader(conjunct, steps, this.planner));
    if (conjuncts.length === 1) return readers[0];
    const first = conjuncts.indexOf(converters[0]);
    const own = conjuncts.filter((conjunct, index) => index < first || isRebuilt(conjunct));
    const after = conjuncts.filter((one) => !converters.includes(one) && !own.includes(one));
    return joinedConvertersReader(this.selectorOf(own), converters, readers, after);
  }
}

const START: Position = { steps: 0, isBranch: false, choices: NO_CHOICES };

/** The input picks which plans of a wide join are made, so only this many of them are kept. */
const MAX_WIDE_PLANS = 500;
const WIDE = 8;

class CachingPlanner implements Planner {
  readonly settings: Settings;
  readonly layouts = new Map<string, Layout>();
  readonly accelerate: Accelerate;
  private readonly siblings: Map<string, CachingPlanner>;
  private readonly plans = new Map<string, Plan>();
  private readonly widePlans = new Map<string, Plan>();

  constructor(settings: Settings, accelerate: Accelerate, siblings: CachingPlanner['siblings']) {
    this.accelerate = accelerate;
    this.settings = settings;
    this.siblings = siblings;
  }

  planOf(given: readonly Rule[], position = START): Plan {
    const rules = [...new Set(given)];
    const { steps, isBranch, choices } = position;
    const key = [rules.map(idOf), [...choices].flat().map(idOf), steps, isBranch].join(' ');
    const plans = rules.length + choices.size > WIDE ? this.widePlans : this.plans;
    let plan = plans.get(key);
    if (!plan) {
      if (this.widePlans.size >= MAX_WIDE_PLANS) this.widePlans.clear();
      plans.set(key, (plan = new LazyPlan(this, rules, position)));
    }
    return plan;
  }

  withSettings(settings: Settings): Planner {
    return plannerFor(settings, this.accelerate, this.siblings);
  }
}

export function plannerFor(
  settings: Settings,
  accelerate: Accelerate = (_, ordinary) => ordinary,
  siblings = new Map<string, CachingPlanner>(),
): Planner {
  const key = settings === FOR_DEFAULTS ? '' : JSON.stringify(Object.values(settings));
  if (!siblings.has(key)) siblings.set(key, new CachingPlanner(settings, accelerate, siblings));
  return siblings.get(key)!;
}
