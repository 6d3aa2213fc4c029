// What a step makes of a guard's two type parameters: `T`, and `Sure` with its notes.
//
// A step goes under a leading `optional` or `nullable`, so null and undefined may skip it. An
// annotation can hide such a wrapper, so they always stay in `T`. They stay in `Sure` only where a
// note proves that the wrapper is there.
import type { Blank, Callable, IsKnown, Nullish, Primitive, Unnamed } from './basics.js';
import type { Covers, DoubtAbout, Part } from './cover.js';
import type { SideOf } from './decoding.js';
import type { Aside, ForDecoders } from './infer.js';
import type { Both } from './meet.js';
import type * as Note from './notes.js';

/** The `Sure` after a step that any value may fail. */
export type AfterStep<Sure, All = Sure> = Sure extends Note.Absent
  ? Sure | (Sure extends Note.ExactlyAbsent ? never : Extract<All, undefined>)
  : Sure extends Note.Nullable
    ? Sure | null
    : Sure extends Nullish | Note.Doubt | Note.Negation
      ? Note.Doubt
      : Note.Among<Sure, ForDecoders | Note.OwnTests>;

/** The values that a leading wrapper lets through. */
export type Skipping<Sure> = Extract<AfterStep<Sure>, Nullish>;

/** The values that a step is given. */
export type Reaching<T, Sure> = Unnamed<Exclude<T, Skipping<Sure>>>;

/** The `Defaulted` note of a guard that has it as a member, and not in its `Sure`. */
export type DefaultOf<Guard> = Guard extends Note.Defaulted ? Note.Defaulted : never;

/**
 * The `T` after a test without arguments. Only primitives are narrowed: two guards are compared
 * step by step, and each combination of object types would be a further pair to compare.
 */
export type AfterTest<T, Passes> = T extends string | number | bigint | boolean
  ? T extends Passes
    ? T
    : T & Passes
  : T;

/** The `T` after a step that passes only a `Passes`. */
export type NarrowedBy<T, Sure, Passes> = Unnamed<
  Extract<T, Nullish> | Skipping<Sure> | Both<Exclude<T, Nullish>, Passes>
>;

/** The `Sure` after a step that passes only a `Passes`, and surely passes its cover `C`. */
export type SureAfter<Sure, Passes, C> = Unnamed<
  | NarrowedOutput<AfterStep<Sure>, Passes>
  | CoveredByBoth<Part<Exclude<Sure, Aside>>, Part<C>>
  | DoubtAbout<Passes>
>;

type NarrowedOutput<Notes, Passes> =
  Notes extends Note.Decoded<infer In, infer Out>
    ? Note.Decoded<In, NarrowedBy<Out, never, Passes>>
    : Notes;

type CoveredByBoth<Before, C> = [Before] extends [never]
  ? never
  : C extends Primitive
    ? Covers<Before, C> extends true
      ? C
      : never
    : C extends Note.Doubt
      ? never
      : Note.Joint<Before, C>;

/** The notes that mean nothing on a guard that is no longer a shape. */
type ShapeOnly = Note.SureOf<Note.CoverEntry> | Note.Loose;

/** The `Sure` after `.exist`, which takes a leading wrapper away. */
export type Existing<Sure> = Sure extends
  Nullish | Note.Absent | Note.Nullable | Note.Doubt | Note.Negation | ShapeOnly
  ? never
  : Sure extends Note.Decoded<infer In, infer Out>
    ? Note.Decoded<NonNullable<In>, NonNullable<Out>>
    : Sure;

/** The `Sure` after `.optional()` or `.nullable()`, which also pass `Extra`. */
export type AlsoPassing<Sure, Extra> = Unnamed<
  | (Sure extends ShapeOnly
      ? never
      : Sure extends Note.Decoded<infer In, infer Out>
        ? Note.Decoded<In | Extra, Out | Extra>
        : Sure)
  | Extra
  | (Extra extends null ? Note.Nullable : Note.Absent)
>;

/** The notes of a leading wrapper, which stays in front of `.or`. */
export type LeadingNotes<Sure> = Unnamed<
  Extract<Sure, Note.Absent | Note.Nullable | Note.OwnTests>
>;

/** The `Sure` after `.coerce()`, which changes no check. */
export type Coerced<T, Sure> = Unnamed<
  Exclude<Sure, Note.Sides> | Note.Decoded<SideOf<Sure, T, 0> | string, SideOf<Sure, T, 1>>
>;

/** What a transform is given. */
export type TransformInput<T, Sure> = Unnamed<Reaching<SideOf<Sure, T, 1>, Sure>>;

/** What a guard gives once a transform has returned an `R`. */
export type TransformOutput<T, Sure, R> = Unnamed<
  R | Skipping<Sure> | Exclude<Extract<T, Nullish>, Sure>
>;

export type TransformNotes<T, Sure, R> = Unnamed<
  | Extract<AfterStep<Sure>, Nullish | Note.Absent | Note.Nullable | Note.Defaulted>
  | Note.Decoded<SideOf<Sure, T, 0>, TransformOutput<T, Sure, R>>
  | Note.Converts<undefined extends R ? undefined : never>
>;

/** A `T`, which may have been written `as const`. */
export type Given<T> = T | Frozen<T>;

type Frozen<T> = T extends Primitive | Callable ? T : { readonly [K in keyof T]: Frozen<T[K]> };

/** A default, or a function that gives one. Guards are compared with `any` for `Now`. */
export type DefaultFor<T, Sure, Now> = 1 extends Now
  ? unknown
  : [OrComputed<Given<IsKnown<Sure, Now> extends true ? DefaultValue<T, Sure> : T>>][Blank<Now>];

type OrComputed<Value> = Unnamed<Value | (() => Value)>;

/** The default of a shape or a list is decoded in turn, so it may leave out what has a default. */
type DefaultValue<T, Sure> = [Note.Among<Sure, Note.Sides>] extends [never]
  ? T
  : [Note.Among<Sure, Note.DecodedMembers>] extends [never]
    ? T | Exclude<SideOf<Sure, T, 0>, Primitive>
    : SideOf<Sure, T, 0>;

/** The note for a default. One that may be undefined leaves the guard without any. */
export type DefaultNote<Default, Now> =
  IsKnown<Default, Now> extends true
    ? undefined extends Default | ComputedBy<Default>
      ? never
      : Note.Defaulted
    : never;

type ComputedBy<Default> = Default extends () => infer Result ? Result : never;

/** As `DefaultNote`, to be intersected with the guard. */
export type DefaultMember<Default, Now> = [DefaultNote<Default, Now>] extends [never]
  ? unknown
  : Note.Defaulted;

/** A value for `.oneof`. A list there would be compared as one value, which is never meant. */
export type Comparable<T, Now> = 1 extends Now
  ? unknown
  : IsKnown<T, Now> extends true
    ? [T] extends [Primitive]
      ? Primitive
      : unknown
    : unknown;

/** Adds the values that skip a step to both sides of a `Decoded` note. */
export type WithSkipping<Notes, Skipped> =
  Notes extends Note.Decoded<infer In, infer Out>
    ? Note.Decoded<In | Skipped, Out | Skipped>
    : Notes;
