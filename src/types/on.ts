// Written by scripts/write-arms.js: change that, and not this.
//
// The signatures of `.on` and `match`. TypeScript can type a handler's parameter from the spec
// before it only in a signature that spells both out. An editor shows the first signature's comment
// for all of them.
import type { Checkable } from './algebra/decoding.js';
import type { Arm, Complete, Miss, NoGuardOrClass, TooMany, Unmatched } from './arms.js';
import type { Spec } from './spec.js';

// prettier-ignore
export interface On<in out V, in out Throws> {
  /**
   * Takes pairs of a spec and a handler, and calls the handler of the first spec that the value
   * passes. If none does, it calls a last lone function. Without one it returns `false`, or throws
   * after `assert`.
   *
   * @example
   * ```ts
   * const label = (id: string | number | null) =>
   *   type(id).on(null, () => 'none', Number, (n) => n.toFixed(1), (text) => text.trim());
   * label(7); // => '7.0'
   * ```
   */
  <
    const S1 extends Spec, R1, Now = 0,
  >(
    this: Complete<V, Throws, [S1]> & Checkable<S1, Now>, s1: S1, on1: Arm<V, S1, R1>,
  ): Now extends 0 ? R1 | Miss<V, Throws, [S1]> : never;

  <
    const S1 extends Spec, R1, R, Now = 0,
  >(
    this: Checkable<S1, Now>, s1: S1, on1: Arm<V, S1, R1>, otherwise: ((value: Unmatched<V, [S1]>)
    => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2]> & Checkable<S1 | S2, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>,
  ): Now extends 0 ? R1 | R2 | Miss<V, Throws, [S1, S2]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, R, Now = 0,
  >(
    this: Checkable<S1 | S2, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    otherwise: ((value: Unmatched<V, [S1, S2]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3]> & Checkable<S1 | S2 | S3, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
  ): Now extends 0 ? R1 | R2 | R3 | Miss<V, Throws, [S1, S2, S3]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4]> & Checkable<S1 | S2 | S3 | S4, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | Miss<V, Throws, [S1, S2, S3, S4]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
    s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4]>)
    => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5]> & Checkable<S1 | S2 | S3 | S4 | S5, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
    s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | Miss<V, Throws, [S1, S2, S3, S4, S5]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
    s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>, s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6]> & Checkable<S1 | S2 | S3 | S4 | S5 | S6,
    Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
    s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | Miss<V, Throws, [S1, S2, S3, S4, S5, S6]> :
  never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
    s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>, s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>, otherwise: ((value: Unmatched<V, [S1, S2, S3,
    S4, S5, S6]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7]> & Checkable<S1 | S2 | S3 | S4 | S5 | S6
    | S7, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
    s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | Miss<V, Throws, [S1, S2, S3, S4, S5, S6,
  S7]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
    s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>, s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>, otherwise: ((value: Unmatched<V, [S1, S2,
    S3, S4, S5, S6, S7]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8]> & Checkable<S1 | S2 | S3 | S4 | S5 |
    S6 | S7 | S8, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
    s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | Miss<V, Throws, [S1, S2, S3, S4, S5,
  S6, S7, S8]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
    s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>, s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, otherwise: ((value: Unmatched<V, [S1,
    S2, S3, S4, S5, S6, S7, S8]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9]> & Checkable<S1 | S2 | S3 | S4 |
    S5 | S6 | S7 | S8 | S9, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
    s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, s9: S9, on9: Arm<V, S9, R9, [S1, S2,
    S3, S4, S5, S6, S7, S8]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | Miss<V, Throws, [S1, S2, S3, S4,
  S5, S6, S7, S8, S9]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
    s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>, s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, s9: S9, on9: Arm<V, S9, R9, [S1, S2,
    S3, S4, S5, S6, S7, S8]>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8,
    S9]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10]> & Checkable<S1 | S2 | S3 |
    S4 | S5 | S6 | S7 | S8 | S9 | S10, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
    s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>, s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, s9: S9, on9: Arm<V, S9, R9, [S1, S2,
    S3, S4, S5, S6, S7, S8]>, s10: S10, on10: Arm<V, S10, R10, [S1, S2, S3, S4, S5, S6, S7, S8,
    S9]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | Miss<V, Throws, [S1, S2, S3,
  S4, S5, S6, S7, S8, S9, S10]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
    s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, s9: S9, on9: Arm<V, S9, R9, [S1, S2,
    S3, S4, S5, S6, S7, S8]>, s10: S10, on10: Arm<V, S10, R10, [S1, S2, S3, S4, S5, S6, S7, S8,
    S9]>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10]>) => R) &
    NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11]> & Checkable<S1 | S2 |
    S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
    s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>, s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, s9: S9, on9: Arm<V, S9, R9, [S1, S2,
    S3, S4, S5, S6, S7, S8]>, s10: S10, on10: Arm<V, S10, R10, [S1, S2, S3, S4, S5, S6, S7, S8,
    S9]>, s11: S11, on11: Arm<V, S11, R11, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | Miss<V, Throws, [S1,
  S2, S3, S4, S5, S6, S7, S8, S9, S10, S11]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
    s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, s9: S9, on9: Arm<V, S9, R9, [S1, S2,
    S3, S4, S5, S6, S7, S8]>, s10: S10, on10: Arm<V, S10, R10, [S1, S2, S3, S4, S5, S6, S7, S8,
    S9]>, s11: S11, on11: Arm<V, S11, R11, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10]>, otherwise:
    ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12, Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12]> & Checkable<S1 |
    S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2, [S1]>, s3: S3, on3: Arm<V, S3, R3, [S1, S2]>,
    s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>, s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, s9: S9, on9: Arm<V, S9, R9, [S1, S2,
    S3, S4, S5, S6, S7, S8]>, s10: S10, on10: Arm<V, S10, R10, [S1, S2, S3, S4, S5, S6, S7, S8,
    S9]>, s11: S11, on11: Arm<V, S11, R11, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10]>, s12: S12,
    on12: Arm<V, S12, R12, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | Miss<V, Throws,
  [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12]> : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
    s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, s9: S9, on9: Arm<V, S9, R9, [S1, S2,
    S3, S4, S5, S6, S7, S8]>, s10: S10, on10: Arm<V, S10, R10, [S1, S2, S3, S4, S5, S6, S7, S8,
    S9]>, s11: S11, on11: Arm<V, S11, R11, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10]>, s12: S12,
    on12: Arm<V, S12, R12, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11]>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R :
  never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15,
    Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15]>) => R) &
    NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17]>) =>
    R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>,
    s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>,
    s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>,
    s11: S11, on11: Arm<V, S11, R11>, s12: S12, on12: Arm<V, S12, R12>,
    s13: S13, on13: Arm<V, S13, R13>, s14: S14, on14: Arm<V, S14, R14>,
    s15: S15, on15: Arm<V, S15, R15>, s16: S16, on16: Arm<V, S16, R16>,
    s17: S17, on17: Arm<V, S17, R17>, s18: S18, on18: Arm<V, S18, R18>,
    s19: S19, on19: Arm<V, S19, R19>, s20: S20, on20: Arm<V, S20, R20>,
    s21: S21, on21: Arm<V, S21, R21>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>,
    s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>,
    s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>,
    s11: S11, on11: Arm<V, S11, R11>, s12: S12, on12: Arm<V, S12, R12>,
    s13: S13, on13: Arm<V, S13, R13>, s14: S14, on14: Arm<V, S14, R14>,
    s15: S15, on15: Arm<V, S15, R15>, s16: S16, on16: Arm<V, S16, R16>,
    s17: S17, on17: Arm<V, S17, R17>, s18: S18, on18: Arm<V, S18, R18>,
    s19: S19, on19: Arm<V, S19, R19>, s20: S20, on20: Arm<V, S20, R20>,
    s21: S21, on21: Arm<V, S21, R21>, s22: S22, on22: Arm<V, S22, R22>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19, S20, S21, S22]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>,
    s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>,
    s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>,
    s11: S11, on11: Arm<V, S11, R11>, s12: S12, on12: Arm<V, S12, R12>,
    s13: S13, on13: Arm<V, S13, R13>, s14: S14, on14: Arm<V, S14, R14>,
    s15: S15, on15: Arm<V, S15, R15>, s16: S16, on16: Arm<V, S16, R16>,
    s17: S17, on17: Arm<V, S17, R17>, s18: S18, on18: Arm<V, S18, R18>,
    s19: S19, on19: Arm<V, S19, R19>, s20: S20, on20: Arm<V, S20, R20>,
    s21: S21, on21: Arm<V, S21, R21>, s22: S22, on22: Arm<V, S22, R22>,
    s23: S23, on23: Arm<V, S23, R23>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23]>) => R) &
    NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>,
    s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>,
    s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>,
    s11: S11, on11: Arm<V, S11, R11>, s12: S12, on12: Arm<V, S12, R12>,
    s13: S13, on13: Arm<V, S13, R13>, s14: S14, on14: Arm<V, S14, R14>,
    s15: S15, on15: Arm<V, S15, R15>, s16: S16, on16: Arm<V, S16, R16>,
    s17: S17, on17: Arm<V, S17, R17>, s18: S18, on18: Arm<V, S18, R18>,
    s19: S19, on19: Arm<V, S19, R19>, s20: S20, on20: Arm<V, S20, R20>,
    s21: S21, on21: Arm<V, S21, R21>, s22: S22, on22: Arm<V, S22, R22>,
    s23: S23, on23: Arm<V, S23, R23>, s24: S24, on24: Arm<V, S24, R24>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19, S20, S21, S22, S23, S24]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>,
    s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>,
    s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>,
    s11: S11, on11: Arm<V, S11, R11>, s12: S12, on12: Arm<V, S12, R12>,
    s13: S13, on13: Arm<V, S13, R13>, s14: S14, on14: Arm<V, S14, R14>,
    s15: S15, on15: Arm<V, S15, R15>, s16: S16, on16: Arm<V, S16, R16>,
    s17: S17, on17: Arm<V, S17, R17>, s18: S18, on18: Arm<V, S18, R18>,
    s19: S19, on19: Arm<V, S19, R19>, s20: S20, on20: Arm<V, S20, R20>,
    s21: S21, on21: Arm<V, S21, R21>, s22: S22, on22: Arm<V, S22, R22>,
    s23: S23, on23: Arm<V, S23, R23>, s24: S24, on24: Arm<V, S24, R24>,
    s25: S25, on25: Arm<V, S25, R25>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25]>) => R)
    & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26]>)
    => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19, S20, S21, S22, S23, S24, S25, S26, S27]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>,
    s28: S28, on28: Arm<V, S28, R28>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>,
    s28: S28, on28: Arm<V, S28, R28>, s29: S29, on29: Arm<V, S29, R29>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19, S20, S21, S22, S23, S24, S25, S26, S27, S28, S29]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>,
    s28: S28, on28: Arm<V, S28, R28>, s29: S29, on29: Arm<V, S29, R29>,
    s30: S30, on30: Arm<V, S30, R30>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28, S29, S30]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R :
  never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31,
    Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>,
    s28: S28, on28: Arm<V, S28, R28>, s29: S29, on29: Arm<V, S29, R29>,
    s30: S30, on30: Arm<V, S30, R30>, s31: S31, on31: Arm<V, S31, R31>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19, S20, S21, S22, S23, S24, S25, S26, S27, S28, S29, S30, S31]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, const S32 extends Spec, R32, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31 |
    S32, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>,
    s28: S28, on28: Arm<V, S28, R28>, s29: S29, on29: Arm<V, S29, R29>,
    s30: S30, on30: Arm<V, S30, R30>, s31: S31, on31: Arm<V, S31, R31>,
    s32: S32, on32: Arm<V, S32, R32>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28, S29, S30, S31, S32]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, const S32 extends Spec, R32, const S33 extends Spec, R33, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31 |
    S32 | S33, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>,
    s28: S28, on28: Arm<V, S28, R28>, s29: S29, on29: Arm<V, S29, R29>,
    s30: S30, on30: Arm<V, S30, R30>, s31: S31, on31: Arm<V, S31, R31>,
    s32: S32, on32: Arm<V, S32, R32>, s33: S33, on33: Arm<V, S33, R33>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19, S20, S21, S22, S23, S24, S25, S26, S27, S28, S29, S30, S31, S32, S33]>) => R) &
    NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R33 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, const S32 extends Spec, R32, const S33 extends Spec, R33,
    const S34 extends Spec, R34, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31 |
    S32 | S33 | S34, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>,
    s28: S28, on28: Arm<V, S28, R28>, s29: S29, on29: Arm<V, S29, R29>,
    s30: S30, on30: Arm<V, S30, R30>, s31: S31, on31: Arm<V, S31, R31>,
    s32: S32, on32: Arm<V, S32, R32>, s33: S33, on33: Arm<V, S33, R33>,
    s34: S34, on34: Arm<V, S34, R34>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28, S29, S30, S31, S32, S33, S34]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R33 | R34 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, const S32 extends Spec, R32, const S33 extends Spec, R33,
    const S34 extends Spec, R34, const S35 extends Spec, R35, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31 |
    S32 | S33 | S34 | S35, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>,
    s28: S28, on28: Arm<V, S28, R28>, s29: S29, on29: Arm<V, S29, R29>,
    s30: S30, on30: Arm<V, S30, R30>, s31: S31, on31: Arm<V, S31, R31>,
    s32: S32, on32: Arm<V, S32, R32>, s33: S33, on33: Arm<V, S33, R33>,
    s34: S34, on34: Arm<V, S34, R34>, s35: S35, on35: Arm<V, S35, R35>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19, S20, S21, S22, S23, S24, S25, S26, S27, S28, S29, S30, S31, S32, S33, S34, S35]>) => R) &
    NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R33 | R34 | R35 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, const S32 extends Spec, R32, const S33 extends Spec, R33,
    const S34 extends Spec, R34, const S35 extends Spec, R35, const S36 extends Spec, R36, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31 |
    S32 | S33 | S34 | S35 | S36, Now>, s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
    s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
    s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
    s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14: S14, on14: Arm<V, S14, R14>, s15: S15, on15: Arm<V, S15, R15>,
    s16: S16, on16: Arm<V, S16, R16>, s17: S17, on17: Arm<V, S17, R17>,
    s18: S18, on18: Arm<V, S18, R18>, s19: S19, on19: Arm<V, S19, R19>,
    s20: S20, on20: Arm<V, S20, R20>, s21: S21, on21: Arm<V, S21, R21>,
    s22: S22, on22: Arm<V, S22, R22>, s23: S23, on23: Arm<V, S23, R23>,
    s24: S24, on24: Arm<V, S24, R24>, s25: S25, on25: Arm<V, S25, R25>,
    s26: S26, on26: Arm<V, S26, R26>, s27: S27, on27: Arm<V, S27, R27>,
    s28: S28, on28: Arm<V, S28, R28>, s29: S29, on29: Arm<V, S29, R29>,
    s30: S30, on30: Arm<V, S30, R30>, s31: S31, on31: Arm<V, S31, R31>,
    s32: S32, on32: Arm<V, S32, R32>, s33: S33, on33: Arm<V, S33, R33>,
    s34: S34, on34: Arm<V, S34, R34>, s35: S35, on35: Arm<V, S35, R35>,
    s36: S36, on36: Arm<V, S36, R36>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28, S29, S30, S31, S32, S33, S34, S35, S36]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R33 | R34 | R35 | R36 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, const S32 extends Spec, R32, const S33 extends Spec, R33,
    const S34 extends Spec, R34, const S35 extends Spec, R35, const S36 extends Spec, R36,
    const S37 extends Spec, R37, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31 |
    S32 | S33 | S34 | S35 | S36 | S37, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>,
    s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>,
    s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>,
    s11: S11, on11: Arm<V, S11, R11>, s12: S12, on12: Arm<V, S12, R12>,
    s13: S13, on13: Arm<V, S13, R13>, s14: S14, on14: Arm<V, S14, R14>,
    s15: S15, on15: Arm<V, S15, R15>, s16: S16, on16: Arm<V, S16, R16>,
    s17: S17, on17: Arm<V, S17, R17>, s18: S18, on18: Arm<V, S18, R18>,
    s19: S19, on19: Arm<V, S19, R19>, s20: S20, on20: Arm<V, S20, R20>,
    s21: S21, on21: Arm<V, S21, R21>, s22: S22, on22: Arm<V, S22, R22>,
    s23: S23, on23: Arm<V, S23, R23>, s24: S24, on24: Arm<V, S24, R24>,
    s25: S25, on25: Arm<V, S25, R25>, s26: S26, on26: Arm<V, S26, R26>,
    s27: S27, on27: Arm<V, S27, R27>, s28: S28, on28: Arm<V, S28, R28>,
    s29: S29, on29: Arm<V, S29, R29>, s30: S30, on30: Arm<V, S30, R30>,
    s31: S31, on31: Arm<V, S31, R31>, s32: S32, on32: Arm<V, S32, R32>,
    s33: S33, on33: Arm<V, S33, R33>, s34: S34, on34: Arm<V, S34, R34>,
    s35: S35, on35: Arm<V, S35, R35>, s36: S36, on36: Arm<V, S36, R36>,
    s37: S37, on37: Arm<V, S37, R37>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28, S29, S30, S31, S32, S33, S34, S35, S36, S37]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R33 | R34 | R35 | R36 | R37 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, const S32 extends Spec, R32, const S33 extends Spec, R33,
    const S34 extends Spec, R34, const S35 extends Spec, R35, const S36 extends Spec, R36,
    const S37 extends Spec, R37, const S38 extends Spec, R38, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31 |
    S32 | S33 | S34 | S35 | S36 | S37 | S38, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>,
    s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>,
    s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>,
    s11: S11, on11: Arm<V, S11, R11>, s12: S12, on12: Arm<V, S12, R12>,
    s13: S13, on13: Arm<V, S13, R13>, s14: S14, on14: Arm<V, S14, R14>,
    s15: S15, on15: Arm<V, S15, R15>, s16: S16, on16: Arm<V, S16, R16>,
    s17: S17, on17: Arm<V, S17, R17>, s18: S18, on18: Arm<V, S18, R18>,
    s19: S19, on19: Arm<V, S19, R19>, s20: S20, on20: Arm<V, S20, R20>,
    s21: S21, on21: Arm<V, S21, R21>, s22: S22, on22: Arm<V, S22, R22>,
    s23: S23, on23: Arm<V, S23, R23>, s24: S24, on24: Arm<V, S24, R24>,
    s25: S25, on25: Arm<V, S25, R25>, s26: S26, on26: Arm<V, S26, R26>,
    s27: S27, on27: Arm<V, S27, R27>, s28: S28, on28: Arm<V, S28, R28>,
    s29: S29, on29: Arm<V, S29, R29>, s30: S30, on30: Arm<V, S30, R30>,
    s31: S31, on31: Arm<V, S31, R31>, s32: S32, on32: Arm<V, S32, R32>,
    s33: S33, on33: Arm<V, S33, R33>, s34: S34, on34: Arm<V, S34, R34>,
    s35: S35, on35: Arm<V, S35, R35>, s36: S36, on36: Arm<V, S36, R36>,
    s37: S37, on37: Arm<V, S37, R37>, s38: S38, on38: Arm<V, S38, R38>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19, S20, S21, S22, S23, S24, S25, S26, S27, S28, S29, S30, S31, S32, S33, S34, S35, S36, S37,
    S38]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R33 | R34 | R35 | R36 | R37 | R38 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, const S32 extends Spec, R32, const S33 extends Spec, R33,
    const S34 extends Spec, R34, const S35 extends Spec, R35, const S36 extends Spec, R36,
    const S37 extends Spec, R37, const S38 extends Spec, R38, const S39 extends Spec, R39, R,
    Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31 |
    S32 | S33 | S34 | S35 | S36 | S37 | S38 | S39, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>,
    s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>,
    s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>,
    s11: S11, on11: Arm<V, S11, R11>, s12: S12, on12: Arm<V, S12, R12>,
    s13: S13, on13: Arm<V, S13, R13>, s14: S14, on14: Arm<V, S14, R14>,
    s15: S15, on15: Arm<V, S15, R15>, s16: S16, on16: Arm<V, S16, R16>,
    s17: S17, on17: Arm<V, S17, R17>, s18: S18, on18: Arm<V, S18, R18>,
    s19: S19, on19: Arm<V, S19, R19>, s20: S20, on20: Arm<V, S20, R20>,
    s21: S21, on21: Arm<V, S21, R21>, s22: S22, on22: Arm<V, S22, R22>,
    s23: S23, on23: Arm<V, S23, R23>, s24: S24, on24: Arm<V, S24, R24>,
    s25: S25, on25: Arm<V, S25, R25>, s26: S26, on26: Arm<V, S26, R26>,
    s27: S27, on27: Arm<V, S27, R27>, s28: S28, on28: Arm<V, S28, R28>,
    s29: S29, on29: Arm<V, S29, R29>, s30: S30, on30: Arm<V, S30, R30>,
    s31: S31, on31: Arm<V, S31, R31>, s32: S32, on32: Arm<V, S32, R32>,
    s33: S33, on33: Arm<V, S33, R33>, s34: S34, on34: Arm<V, S34, R34>,
    s35: S35, on35: Arm<V, S35, R35>, s36: S36, on36: Arm<V, S36, R36>,
    s37: S37, on37: Arm<V, S37, R37>, s38: S38, on38: Arm<V, S38, R38>,
    s39: S39, on39: Arm<V, S39, R39>, otherwise: ((value: Unmatched<V, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28, S29, S30, S31, S32, S33, S34, S35, S36, S37, S38, S39]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R33 | R34 | R35 | R36 | R37 | R38 | R39 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec, R14, const S15 extends Spec, R15,
    const S16 extends Spec, R16, const S17 extends Spec, R17, const S18 extends Spec, R18,
    const S19 extends Spec, R19, const S20 extends Spec, R20, const S21 extends Spec, R21,
    const S22 extends Spec, R22, const S23 extends Spec, R23, const S24 extends Spec, R24,
    const S25 extends Spec, R25, const S26 extends Spec, R26, const S27 extends Spec, R27,
    const S28 extends Spec, R28, const S29 extends Spec, R29, const S30 extends Spec, R30,
    const S31 extends Spec, R31, const S32 extends Spec, R32, const S33 extends Spec, R33,
    const S34 extends Spec, R34, const S35 extends Spec, R35, const S36 extends Spec, R36,
    const S37 extends Spec, R37, const S38 extends Spec, R38, const S39 extends Spec, R39,
    const S40 extends Spec, R40, R, Now = 0,
  >(
    this: Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 | S11 | S12 | S13 | S14 | S15 |
    S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 | S27 | S28 | S29 | S30 | S31 |
    S32 | S33 | S34 | S35 | S36 | S37 | S38 | S39 | S40, Now>, s1: S1, on1: Arm<V, S1, R1>,
    s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>, s4: S4, on4: Arm<V, S4, R4>,
    s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>, s7: S7, on7: Arm<V, S7, R7>,
    s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>, s10: S10, on10: Arm<V, S10, R10>,
    s11: S11, on11: Arm<V, S11, R11>, s12: S12, on12: Arm<V, S12, R12>,
    s13: S13, on13: Arm<V, S13, R13>, s14: S14, on14: Arm<V, S14, R14>,
    s15: S15, on15: Arm<V, S15, R15>, s16: S16, on16: Arm<V, S16, R16>,
    s17: S17, on17: Arm<V, S17, R17>, s18: S18, on18: Arm<V, S18, R18>,
    s19: S19, on19: Arm<V, S19, R19>, s20: S20, on20: Arm<V, S20, R20>,
    s21: S21, on21: Arm<V, S21, R21>, s22: S22, on22: Arm<V, S22, R22>,
    s23: S23, on23: Arm<V, S23, R23>, s24: S24, on24: Arm<V, S24, R24>,
    s25: S25, on25: Arm<V, S25, R25>, s26: S26, on26: Arm<V, S26, R26>,
    s27: S27, on27: Arm<V, S27, R27>, s28: S28, on28: Arm<V, S28, R28>,
    s29: S29, on29: Arm<V, S29, R29>, s30: S30, on30: Arm<V, S30, R30>,
    s31: S31, on31: Arm<V, S31, R31>, s32: S32, on32: Arm<V, S32, R32>,
    s33: S33, on33: Arm<V, S33, R33>, s34: S34, on34: Arm<V, S34, R34>,
    s35: S35, on35: Arm<V, S35, R35>, s36: S36, on36: Arm<V, S36, R36>,
    s37: S37, on37: Arm<V, S37, R37>, s38: S38, on38: Arm<V, S38, R38>,
    s39: S39, on39: Arm<V, S39, R39>, s40: S40, on40: Arm<V, S40, R40>, otherwise: ((value:
    Unmatched<V, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18,
    S19, S20, S21, S22, S23, S24, S25, S26, S27, S28, S29, S30, S31, S32, S33, S34, S35, S36, S37,
    S38, S39, S40]>) => R) & NoGuardOrClass,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R33 | R34 | R35 | R36 | R37 | R38 | R39 | R40 | R : never;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
    const S13 extends Spec, R13, const S14 extends Spec = never, R14 = never,
    const S15 extends Spec = never, R15 = never, const S16 extends Spec = never, R16 = never,
    const S17 extends Spec = never, R17 = never, const S18 extends Spec = never, R18 = never,
    const S19 extends Spec = never, R19 = never, const S20 extends Spec = never, R20 = never,
    const S21 extends Spec = never, R21 = never, const S22 extends Spec = never, R22 = never,
    const S23 extends Spec = never, R23 = never, const S24 extends Spec = never, R24 = never,
    const S25 extends Spec = never, R25 = never, const S26 extends Spec = never, R26 = never,
    const S27 extends Spec = never, R27 = never, const S28 extends Spec = never, R28 = never,
    const S29 extends Spec = never, R29 = never, const S30 extends Spec = never, R30 = never,
    const S31 extends Spec = never, R31 = never, const S32 extends Spec = never, R32 = never,
    const S33 extends Spec = never, R33 = never, const S34 extends Spec = never, R34 = never,
    const S35 extends Spec = never, R35 = never, const S36 extends Spec = never, R36 = never,
    const S37 extends Spec = never, R37 = never, const S38 extends Spec = never, R38 = never,
    const S39 extends Spec = never, R39 = never, const S40 extends Spec = never, R40 = never,
    Now = 0,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15,
    S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26, S27, S28, S29, S30, S31, S32, S33, S34,
    S35, S36, S37, S38, S39, S40]> & Checkable<S1 | S2 | S3 | S4 | S5 | S6 | S7 | S8 | S9 | S10 |
    S11 | S12 | S13 | S14 | S15 | S16 | S17 | S18 | S19 | S20 | S21 | S22 | S23 | S24 | S25 | S26 |
    S27 | S28 | S29 | S30 | S31 | S32 | S33 | S34 | S35 | S36 | S37 | S38 | S39 | S40, Now>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2, [S1]>,
    s3: S3, on3: Arm<V, S3, R3, [S1, S2]>, s4: S4, on4: Arm<V, S4, R4, [S1, S2, S3]>,
    s5: S5, on5: Arm<V, S5, R5, [S1, S2, S3, S4]>,
    s6: S6, on6: Arm<V, S6, R6, [S1, S2, S3, S4, S5]>,
    s7: S7, on7: Arm<V, S7, R7, [S1, S2, S3, S4, S5, S6]>,
    s8: S8, on8: Arm<V, S8, R8, [S1, S2, S3, S4, S5, S6, S7]>, s9: S9, on9: Arm<V, S9, R9, [S1, S2,
    S3, S4, S5, S6, S7, S8]>, s10: S10, on10: Arm<V, S10, R10, [S1, S2, S3, S4, S5, S6, S7, S8,
    S9]>, s11: S11, on11: Arm<V, S11, R11, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10]>, s12: S12,
    on12: Arm<V, S12, R12, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11]>, s13: S13, on13: Arm<V,
    S13, R13, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12]>, s14?: S14, on14?: Arm<V, S14,
    R14, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13]>, s15?: S15, on15?: Arm<V, S15,
    R15, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14]>, s16?: S16, on16?: Arm<V,
    S16, R16, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15]>, s17?: S17, on17?:
    Arm<V, S17, R17, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16]>, s18?:
    S18, on18?: Arm<V, S18, R18, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15,
    S16, S17]>, s19?: S19, on19?: Arm<V, S19, R19, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11,
    S12, S13, S14, S15, S16, S17, S18]>, s20?: S20, on20?: Arm<V, S20, R20, [S1, S2, S3, S4, S5, S6,
    S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19]>, s21?: S21, on21?: Arm<V, S21,
    R21, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19,
    S20]>, s22?: S22, on22?: Arm<V, S22, R22, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12,
    S13, S14, S15, S16, S17, S18, S19, S20, S21]>, s23?: S23, on23?: Arm<V, S23, R23, [S1, S2, S3,
    S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22]>, s24?:
    S24, on24?: Arm<V, S24, R24, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15,
    S16, S17, S18, S19, S20, S21, S22, S23]>, s25?: S25, on25?: Arm<V, S25, R25, [S1, S2, S3, S4,
    S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24]>,
    s26?: S26, on26?: Arm<V, S26, R26, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14,
    S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25]>, s27?: S27, on27?: Arm<V, S27, R27, [S1,
    S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22,
    S23, S24, S25, S26]>, s28?: S28, on28?: Arm<V, S28, R28, [S1, S2, S3, S4, S5, S6, S7, S8, S9,
    S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26, S27]>,
    s29?: S29, on29?: Arm<V, S29, R29, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14,
    S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26, S27, S28]>, s30?: S30, on30?: Arm<V,
    S30, R30, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19,
    S20, S21, S22, S23, S24, S25, S26, S27, S28, S29]>, s31?: S31, on31?: Arm<V, S31, R31, [S1, S2,
    S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22,
    S23, S24, S25, S26, S27, S28, S29, S30]>, s32?: S32, on32?: Arm<V, S32, R32, [S1, S2, S3, S4,
    S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24,
    S25, S26, S27, S28, S29, S30, S31]>, s33?: S33, on33?: Arm<V, S33, R33, [S1, S2, S3, S4, S5, S6,
    S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28, S29, S30, S31, S32]>, s34?: S34, on34?: Arm<V, S34, R34, [S1, S2, S3, S4, S5, S6, S7,
    S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28, S29, S30, S31, S32, S33]>, s35?: S35, on35?: Arm<V, S35, R35, [S1, S2, S3, S4, S5, S6,
    S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26,
    S27, S28, S29, S30, S31, S32, S33, S34]>, s36?: S36, on36?: Arm<V, S36, R36, [S1, S2, S3, S4,
    S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24,
    S25, S26, S27, S28, S29, S30, S31, S32, S33, S34, S35]>, s37?: S37, on37?: Arm<V, S37, R37, [S1,
    S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22,
    S23, S24, S25, S26, S27, S28, S29, S30, S31, S32, S33, S34, S35, S36]>, s38?: S38, on38?: Arm<V,
    S38, R38, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19,
    S20, S21, S22, S23, S24, S25, S26, S27, S28, S29, S30, S31, S32, S33, S34, S35, S36, S37]>,
    s39?: S39, on39?: Arm<V, S39, R39, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14,
    S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26, S27, S28, S29, S30, S31, S32, S33,
    S34, S35, S36, S37, S38]>, s40?: S40, on40?: Arm<V, S40, R40, [S1, S2, S3, S4, S5, S6, S7, S8,
    S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26, S27,
    S28, S29, S30, S31, S32, S33, S34, S35, S36, S37, S38, S39]>,
  ): Now extends 0 ? R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15
  | R16 | R17 | R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 |
  R32 | R33 | R34 | R35 | R36 | R37 | R38 | R39 | R40 | Miss<V, Throws, [S1, S2, S3, S4, S5, S6, S7,
  S8, S9, S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26, S27,
  S28, S29, S30, S31, S32, S33, S34, S35, S36, S37, S38, S39, S40]> : never;

  (
    this: Throws extends true ? 'at most 40 arms are checked: match on a tag with .by' : unknown,
    ...arms: TooMany
  ): unknown;
}
