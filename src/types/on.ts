// `.on` and `match`. A handler's parameter can be typed from the argument before it only in a
// signature that spells both out, so there is one for each number of arms.
import type { Sealed, SealedUntil } from './basics.js';
import type { Uncovered } from './cover.js';
import type { Passed } from './narrow.js';
import type { CoverOf, Infer, Spec } from './spec.js';

type Arm<V, S, R> = (value: SealedUntil<S, Passed<V, Infer<S>, CoverOf<S>>>) => R;

// The condition only puts the work off until the specs are known, or all twelve would be paid for.
type Unhandled<V, Specs extends unknown[]> = Specs[0] extends never
  ? V
  : Sealed<Remaining<V, Specs>>;

type Remaining<V, Specs> = Specs extends [infer First, ...infer Rest]
  ? Remaining<Uncovered<V, CoverOf<First>>, Rest>
  : V;

/**
 * TypeScript first tries a call without the generic calls in its arguments, `type.or(…)` among
 * them. Such a spec is still `Spec` then, and the verdict must wait for the second try.
 */
type Pending<Specs extends unknown[]> = {
  [I in keyof Specs]: unknown extends Specs[I] ? false : Spec extends Specs[I] ? true : false;
};

/** Refuses an `assert.on` that leaves a member out. `unknown` has no members to list. */
type Complete<V, Throws, Specs extends unknown[]> = Throws extends false
  ? unknown
  : unknown extends V
    ? unknown
    : [Unhandled<V, Specs>] extends [never]
      ? unknown
      : true extends Pending<Specs>[number]
        ? unknown
        : { unhandled: Unhandled<V, Specs> };

type Miss<V, Throws, Specs extends unknown[]> = Throws extends true
  ? never
  : [Unhandled<V, Specs>] extends [never]
    ? never
    : false;

type Pair = [spec: Spec, handler: (value: never) => unknown];
type FourPairs = [...Pair, ...Pair, ...Pair, ...Pair];

// prettier-ignore
export interface On<V, Throws> {
  <const A extends Spec, RA>(
    this: Complete<V, Throws, [A]>,
    a: A, onA: Arm<V, A, RA>,
  ): RA | Miss<V, Throws, [A]>;

  <const A extends Spec, RA, const B extends Spec, RB>(
    this: Complete<V, Throws, [A, B]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>,
  ): RA | RB | Miss<V, Throws, [A, B]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC>(
    this: Complete<V, Throws, [A, B, C]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
  ): RA | RB | RC | Miss<V, Throws, [A, B, C]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC,
   const D extends Spec, RD>(
    this: Complete<V, Throws, [A, B, C, D]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
    d: D, onD: Arm<V, D, RD>,
  ): RA | RB | RC | RD | Miss<V, Throws, [A, B, C, D]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC,
   const D extends Spec, RD, const E extends Spec, RE>(
    this: Complete<V, Throws, [A, B, C, D, E]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
    d: D, onD: Arm<V, D, RD>, e: E, onE: Arm<V, E, RE>,
  ): RA | RB | RC | RD | RE | Miss<V, Throws, [A, B, C, D, E]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC,
   const D extends Spec, RD, const E extends Spec, RE, const F extends Spec, RF>(
    this: Complete<V, Throws, [A, B, C, D, E, F]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
    d: D, onD: Arm<V, D, RD>, e: E, onE: Arm<V, E, RE>, f: F, onF: Arm<V, F, RF>,
  ): RA | RB | RC | RD | RE | RF | Miss<V, Throws, [A, B, C, D, E, F]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC,
   const D extends Spec, RD, const E extends Spec, RE, const F extends Spec, RF,
   const G extends Spec, RG>(
    this: Complete<V, Throws, [A, B, C, D, E, F, G]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
    d: D, onD: Arm<V, D, RD>, e: E, onE: Arm<V, E, RE>, f: F, onF: Arm<V, F, RF>,
    g: G, onG: Arm<V, G, RG>,
  ): RA | RB | RC | RD | RE | RF | RG | Miss<V, Throws, [A, B, C, D, E, F, G]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC,
   const D extends Spec, RD, const E extends Spec, RE, const F extends Spec, RF,
   const G extends Spec, RG, const H extends Spec, RH>(
    this: Complete<V, Throws, [A, B, C, D, E, F, G, H]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
    d: D, onD: Arm<V, D, RD>, e: E, onE: Arm<V, E, RE>, f: F, onF: Arm<V, F, RF>,
    g: G, onG: Arm<V, G, RG>, h: H, onH: Arm<V, H, RH>,
  ): RA | RB | RC | RD | RE | RF | RG | RH | Miss<V, Throws, [A, B, C, D, E, F, G, H]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC,
   const D extends Spec, RD, const E extends Spec, RE, const F extends Spec, RF,
   const G extends Spec, RG, const H extends Spec, RH, const I extends Spec, RI>(
    this: Complete<V, Throws, [A, B, C, D, E, F, G, H, I]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
    d: D, onD: Arm<V, D, RD>, e: E, onE: Arm<V, E, RE>, f: F, onF: Arm<V, F, RF>,
    g: G, onG: Arm<V, G, RG>, h: H, onH: Arm<V, H, RH>, i: I, onI: Arm<V, I, RI>,
  ): RA | RB | RC | RD | RE | RF | RG | RH | RI | Miss<V, Throws, [A, B, C, D, E, F, G, H, I]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC,
   const D extends Spec, RD, const E extends Spec, RE, const F extends Spec, RF,
   const G extends Spec, RG, const H extends Spec, RH, const I extends Spec, RI,
   const J extends Spec, RJ>(
    this: Complete<V, Throws, [A, B, C, D, E, F, G, H, I, J]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
    d: D, onD: Arm<V, D, RD>, e: E, onE: Arm<V, E, RE>, f: F, onF: Arm<V, F, RF>,
    g: G, onG: Arm<V, G, RG>, h: H, onH: Arm<V, H, RH>, i: I, onI: Arm<V, I, RI>,
    j: J, onJ: Arm<V, J, RJ>,
  ): RA | RB | RC | RD | RE | RF | RG | RH | RI | RJ
    | Miss<V, Throws, [A, B, C, D, E, F, G, H, I, J]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC,
   const D extends Spec, RD, const E extends Spec, RE, const F extends Spec, RF,
   const G extends Spec, RG, const H extends Spec, RH, const I extends Spec, RI,
   const J extends Spec, RJ, const K extends Spec, RK>(
    this: Complete<V, Throws, [A, B, C, D, E, F, G, H, I, J, K]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
    d: D, onD: Arm<V, D, RD>, e: E, onE: Arm<V, E, RE>, f: F, onF: Arm<V, F, RF>,
    g: G, onG: Arm<V, G, RG>, h: H, onH: Arm<V, H, RH>, i: I, onI: Arm<V, I, RI>,
    j: J, onJ: Arm<V, J, RJ>, k: K, onK: Arm<V, K, RK>,
  ): RA | RB | RC | RD | RE | RF | RG | RH | RI | RJ | RK
    | Miss<V, Throws, [A, B, C, D, E, F, G, H, I, J, K]>;

  <const A extends Spec, RA, const B extends Spec, RB, const C extends Spec, RC,
   const D extends Spec, RD, const E extends Spec, RE, const F extends Spec, RF,
   const G extends Spec, RG, const H extends Spec, RH, const I extends Spec, RI,
   const J extends Spec, RJ, const K extends Spec, RK, const L extends Spec, RL>(
    this: Complete<V, Throws, [A, B, C, D, E, F, G, H, I, J, K, L]>,
    a: A, onA: Arm<V, A, RA>, b: B, onB: Arm<V, B, RB>, c: C, onC: Arm<V, C, RC>,
    d: D, onD: Arm<V, D, RD>, e: E, onE: Arm<V, E, RE>, f: F, onF: Arm<V, F, RF>,
    g: G, onG: Arm<V, G, RG>, h: H, onH: Arm<V, H, RH>, i: I, onI: Arm<V, I, RI>,
    j: J, onJ: Arm<V, J, RJ>, k: K, onK: Arm<V, K, RK>, l: L, onL: Arm<V, L, RL>,
  ): RA | RB | RC | RD | RE | RF | RG | RH | RI | RJ | RK | RL
    | Miss<V, Throws, [A, B, C, D, E, F, G, H, I, J, K, L]>;

  // Further arms run, but nothing is inferred, so `assert.on` could not keep its promise.
  (
    this: Throws extends true ? 'at most 12 arms are checked' : unknown,
    ...arms: [...FourPairs, ...FourPairs, ...FourPairs, ...Pair, ...Pair[number][]]
  ): unknown;
}
