// A plan reads one value for all the rules that see it. Each is made when the input first reaches it,
// so a recursive spec needs no care, and joined unions are multiplied out only as far as data goes.
import type { Rule, Test } from '../../rules/rule.js';
import { idOf, partsAt, partsOf, roleOf, conjunctsOf } from '../joins/conjuncts.js';
import type { Choices, Conjunct } from '../joins/conjuncts.js';
import { builds, containerSelector } from './containers.js';
import { foreignReader, standardIn } from './foreign.js';
import type { Options, Read, Select } from './job.js';
import { leafReader } from './leaves.js';
import { noteOfDefault } from './source.js';
import { unionReader } from './unions.js';

interface Defaults {
  given: [value: unknown] | undefined;
  /** Asks another library's schema, even one that is optional, what it makes of undefined. */
  readForeign: Read | undefined;
}

function holdsForeign(rules: readonly Rule[]): boolean {
  const reached = new Set(rules);
  for (const rule of reached) {
    if (standardIn(rule)) return true;
    if (/wrapper|union/.test(roleOf(rule))) for (const part of partsOf(rule)) reached.add(part);
  }
  return false;
}

export class Plan {
  readonly rules: readonly Rule[];
  readonly options: Options;
  /** A primitive that passes this needs no reader. */
  readonly keeps: Test | undefined;
  select: Select = (value) => (this.select = this.selector())(value);
  readonly read: Read = (value, job) => this.select(value)(value, job);
  private readonly planner: Planner;
  private readonly choices: Choices;
  /** The `lazy` steps that led to the union whose branch this is. */
  private readonly stepsBefore: number;
  private knownStrands: Conjunct[] | undefined = undefined;
  private knownDefaults: Defaults | undefined = undefined;

  constructor(planner: Planner, rules: readonly Rule[], stepsBefore: number, choices: Choices) {
    this.planner = planner;
    this.options = planner.options;
    this.rules = rules;
    this.stepsBefore = stepsBefore;
    this.choices = choices;
    const isSimple = rules.length === 1 && !rules[0].deep && !holdsForeign(rules);
    this.keeps = isSimple ? rules[0].test : undefined;
  }

  get conjuncts(): Conjunct[] {
    return (this.knownStrands ??= conjunctsOf(this.rules, this.choices));
  }

  get defaults(): Defaults {
    if (this.knownDefaults) return this.knownDefaults;
    const notes = this.rules.map((rule) => noteOfDefault(rule)).filter((note) => !!note);
    const isForeign = !notes.length && holdsForeign(this.rules);
    return (this.knownDefaults = {
      given: notes.find(([value]) => value !== undefined),
      readForeign: isForeign ? this.selectorOf(this.conjuncts)(undefined) : undefined,
    });
  }

  /** The plan of a member of the shapes that this one joins. */
  at(key: PropertyKey): Plan {
    const rules = this.conjuncts.map(({ rule }) => rule);
    return this.planner.planOf(
      partsAt(
        rules.filter(({ tag }) => tag === 'shape'),
        key,
      ),
    );
  }

  private selector(): Select {
    const { conjuncts } = this;
    const select = this.selectorOf(conjuncts);
    if (!conjuncts.some((conjunct) => conjunct.skipsUndefined || conjunct.skipsNull)) return select;
    const forUndefined = this.selectorOf(conjuncts.filter((conjunct) => !conjunct.skipsUndefined))(
      undefined,
    );
    const forNull = this.selectorOf(conjuncts.filter((conjunct) => !conjunct.skipsNull))(null);
    return (value) =>
      value === undefined ? forUndefined : value === null ? forNull : select(value);
  }

  private selectorOf(conjuncts: Conjunct[]): Select {
    const { planner } = this;
    const steps = this.stepsBefore + Math.max(0, ...conjuncts.map((conjunct) => conjunct.steps));
    const union = conjuncts.find(({ rule }) => roleOf(rule) === 'union');
    const first = conjuncts.findIndex(({ rule }) => standardIn(rule));
    let read: Read;
    if (union) {
      const isAlone = conjuncts.length === 1;
      const planFor = (branch: Rule): Plan =>
        isAlone
          ? planner.planOf([branch], steps)
          : planner.planOf(
              this.rules,
              this.stepsBefore,
              new Map(this.choices).set(union.rule, branch),
            );
      read = unionReader(union, isAlone, planFor, planner);
    } else if (first >= 0) {
      const schemas = conjuncts.filter(({ rule }) => standardIn(rule));
      const own = conjuncts.filter((conjunct, index) => index < first || builds(conjunct));
      const after = conjuncts.filter(
        (conjunct) => !schemas.includes(conjunct) && !own.includes(conjunct),
      );
      read = foreignReader(this.selectorOf(own), schemas, after);
    } else if (conjuncts.some(builds)) {
      return containerSelector(conjuncts, steps, planner);
    } else {
      read = leafReader(conjuncts, steps, this.options);
    }
    return () => read;
  }
}

export class Planner {
  readonly options: Options;
  private readonly plans = new Map<string, Plan>();

  constructor(options: Options) {
    this.options = options;
  }

  /** The same rules get the same plan, which is what lets a recursion remember. */
  planOf(given: readonly Rule[], stepsBefore = 0, choices: Choices = new Map()): Plan {
    const rules = [...new Set(given)];
    const key = [rules.map(idOf), [...choices].flat().map(idOf), stepsBefore].join(' ');
    let plan = this.plans.get(key);
    if (!plan) this.plans.set(key, (plan = new Plan(this, rules, stepsBefore, choices)));
    return plan;
  }
}
