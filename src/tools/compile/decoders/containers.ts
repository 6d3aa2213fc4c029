// What the readers of objects and arrays share. Only the filling of the copy is generated: joined
// tests, failures, cycles and deferred transforms are left to the decoder's own code.
import { roleOf } from '../../../rules/tags.js';
import { isRebuilt } from '../../decode/rules.js';
import type { Plan } from '../../decode/plan.js';
import type { Conjunct } from '../../joins/conjuncts.js';
import type { Place, Writer } from './writer.js';

/** The containers of a place, if all that stands beside them is a test of the finished copy. */
export function containersOf({ conjuncts }: Plan): Conjunct[] {
  const containers = conjuncts.filter(({ rule }) => roleOf(rule) !== 'test');
  return containers.every(isRebuilt) ? containers : [];
}

const testsOf = ({ conjuncts }: Plan): Conjunct[] => conjuncts.filter((one) => !isRebuilt(one));

/** A statement that notes the failure of `x` at a key. */
export const notePlace = ({ program, internals }: Writer, owner: Conjunct, key: string): string =>
  `places = ${program.constant(internals.addPlace)}(places, ${program.constant(owner)}, ${key}, job.failure);`;

/** The name of the decoder's own reader of a container, round the expressions `create` and `fill`. */
export function generalReader(
  { program, internals }: Writer,
  { plan, steps }: Place,
  create: string,
  fill: string,
  groupsKeys: boolean,
): string {
  const args = [plan, plan.conjuncts, steps].map((value) => program.constant(value));
  return program.define(`${program.constant(internals.rebuilder)}(${args}, {
    create: ${create}, fill: ${fill}, tests: ${program.constant(testsOf(plan))}, groupsKeys: ${groupsKeys},
  })`);
}

/** The name of a quicker reader, for a container that has no keys to group and is behind no `lazy`. */
export function directReader(
  { program, internals }: Writer,
  { plan }: Place,
  create: string,
  fill: string,
): string {
  const tests = testsOf(plan);
  const finish = program.constant(internals.finisher(plan.conjuncts, tests));
  return program.define(`(v, job) => {
    const out = ${create}(v);
    const places = ${fill}(v, out, job);
    return ${tests.length > 0} || places !== undefined || job.hasDeferred
      ? ${finish}(v, out, places, job) : out;
  }`);
}
