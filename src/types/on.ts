// Written by scripts/write-arms.js: change that, and not this.
//
// `.on` and `match`. A handler's parameter can be typed from the argument before it only in a
// signature that spells both out.
import type { Arm, Complete, Miss, TooMany } from './arms.js';
import type { Spec } from './spec.js';

// prettier-ignore
export interface On<in out V, in out Throws> {
  <
    const S1 extends Spec, R1,
  >(
    this: Complete<V, Throws, [S1]>,
    s1: S1, on1: Arm<V, S1, R1>,
  ): R1 | Miss<V, Throws, [S1]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2,
  >(
    this: Complete<V, Throws, [S1, S2]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>,
  ): R1 | R2 | Miss<V, Throws, [S1, S2]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
  >(
    this: Complete<V, Throws, [S1, S2, S3]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
  ): R1 | R2 | R3 | Miss<V, Throws, [S1, S2, S3]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>,
  ): R1 | R2 | R3 | R4 | Miss<V, Throws, [S1, S2, S3, S4]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>,
  ): R1 | R2 | R3 | R4 | R5 | Miss<V, Throws, [S1, S2, S3, S4, S5]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
  ): R1 | R2 | R3 | R4 | R5 | R6 | Miss<V, Throws, [S1, S2, S3, S4, S5, S6]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>,
  ): R1 | R2 | R3 | R4 | R5 | R6 | R7 | Miss<V, Throws, [S1, S2, S3, S4, S5, S6, S7]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>,
  ): R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | Miss<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
  ): R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | Miss<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8,
  S9]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>,
  ): R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | Miss<V, Throws, [S1, S2, S3, S4, S5, S6, S7,
  S8, S9, S10]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
  ): R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | Miss<V, Throws, [S1, S2, S3, S4, S5,
  S6, S7, S8, S9, S10, S11]>;

  <
    const S1 extends Spec, R1, const S2 extends Spec, R2, const S3 extends Spec, R3,
    const S4 extends Spec, R4, const S5 extends Spec, R5, const S6 extends Spec, R6,
    const S7 extends Spec, R7, const S8 extends Spec, R8, const S9 extends Spec, R9,
    const S10 extends Spec, R10, const S11 extends Spec, R11, const S12 extends Spec, R12,
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>,
  ): R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | Miss<V, Throws, [S1, S2, S3, S4,
  S5, S6, S7, S8, S9, S10, S11, S12]>;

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
  >(
    this: Complete<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15,
    S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26, S27, S28, S29, S30, S31, S32, S33, S34,
    S35, S36, S37, S38, S39, S40]>,
    s1: S1, on1: Arm<V, S1, R1>, s2: S2, on2: Arm<V, S2, R2>, s3: S3, on3: Arm<V, S3, R3>,
    s4: S4, on4: Arm<V, S4, R4>, s5: S5, on5: Arm<V, S5, R5>, s6: S6, on6: Arm<V, S6, R6>,
    s7: S7, on7: Arm<V, S7, R7>, s8: S8, on8: Arm<V, S8, R8>, s9: S9, on9: Arm<V, S9, R9>,
    s10: S10, on10: Arm<V, S10, R10>, s11: S11, on11: Arm<V, S11, R11>,
    s12: S12, on12: Arm<V, S12, R12>, s13: S13, on13: Arm<V, S13, R13>,
    s14?: S14, on14?: Arm<V, S14, R14>, s15?: S15, on15?: Arm<V, S15, R15>,
    s16?: S16, on16?: Arm<V, S16, R16>, s17?: S17, on17?: Arm<V, S17, R17>,
    s18?: S18, on18?: Arm<V, S18, R18>, s19?: S19, on19?: Arm<V, S19, R19>,
    s20?: S20, on20?: Arm<V, S20, R20>, s21?: S21, on21?: Arm<V, S21, R21>,
    s22?: S22, on22?: Arm<V, S22, R22>, s23?: S23, on23?: Arm<V, S23, R23>,
    s24?: S24, on24?: Arm<V, S24, R24>, s25?: S25, on25?: Arm<V, S25, R25>,
    s26?: S26, on26?: Arm<V, S26, R26>, s27?: S27, on27?: Arm<V, S27, R27>,
    s28?: S28, on28?: Arm<V, S28, R28>, s29?: S29, on29?: Arm<V, S29, R29>,
    s30?: S30, on30?: Arm<V, S30, R30>, s31?: S31, on31?: Arm<V, S31, R31>,
    s32?: S32, on32?: Arm<V, S32, R32>, s33?: S33, on33?: Arm<V, S33, R33>,
    s34?: S34, on34?: Arm<V, S34, R34>, s35?: S35, on35?: Arm<V, S35, R35>,
    s36?: S36, on36?: Arm<V, S36, R36>, s37?: S37, on37?: Arm<V, S37, R37>,
    s38?: S38, on38?: Arm<V, S38, R38>, s39?: S39, on39?: Arm<V, S39, R39>,
    s40?: S40, on40?: Arm<V, S40, R40>,
  ): R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 | R12 | R13 | R14 | R15 | R16 | R17 |
  R18 | R19 | R20 | R21 | R22 | R23 | R24 | R25 | R26 | R27 | R28 | R29 | R30 | R31 | R32 | R33 |
  R34 | R35 | R36 | R37 | R38 | R39 | R40 | Miss<V, Throws, [S1, S2, S3, S4, S5, S6, S7, S8, S9,
  S10, S11, S12, S13, S14, S15, S16, S17, S18, S19, S20, S21, S22, S23, S24, S25, S26, S27, S28,
  S29, S30, S31, S32, S33, S34, S35, S36, S37, S38, S39, S40]>;

  (
    this: Throws extends true ? 'at most 40 arms are checked: match on a tag with .by' : unknown,
    ...arms: TooMany
  ): unknown;
}
