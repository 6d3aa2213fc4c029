// Which of a user's tests are steps on a guard. They come from two places: merged into `Tests`,
// or added to one `type` by `extend` and its like, whose guards then list them in a note.
import type { IsKnown, Primitive } from './algebra/basics.js';
import type { GuardOf } from './algebra/forms.js';
import type { StepKind, Suits } from './algebra/kinds.js';
import type * as Note from './algebra/notes.js';
import type { Guard } from './plain-guard.js';
import type { BuiltInTests, Tests } from './tests.js';

export type MergedTests = keyof Tests extends keyof BuiltInTests
  ? unknown
  : Pick<Tests, Exclude<keyof Tests, keyof BuiltInTests>>;

/** The merged tests that a guard of this kind offers. */
export type MergedFor<Kind> = unknown extends MergedTests ? unknown : Suitable<MergedTests, Kind>;

/** The added tests that a guard's note lists.  */
export type AddedTestsOf<Sure> =
  Note.OwnTests<unknown> extends Sure
    ? [Extract<Sure, Note.OwnTests>] extends [Note.OwnTests<infer Added>]
      ? [Added] extends [never]
        ? unknown
        : Added
      : unknown
    : unknown;

/**
 * The note for a guard of `T` that a `type` with these tests has built. It shows in hovers and
 * declarations, so it lists only the tests that suit `T`, and is left out if none does but the
 * test `Name` that the guard already is.
 */
export type OwnTestsNote<Added, T, Name = never> = unknown extends Added
  ? never
  : IsKnown<StepKind<T>, Added> extends true
    ? Noted<Suitable<Added, StepKind<T>>, string extends Name ? never : Name>
    : never;

type Noted<Own, Name> = [keyof Own] extends [Name]
  ? never
  : Note.OwnTests<{ [Each in keyof Own]: Outline<Own[Each]> }>;

/** What a step needs of a test. It names none of the user's object types, which may be private. */
type Outline<Test> =
  Test extends GuardOf<infer T, infer C>
    ? Guard<[T] extends [Primitive] ? T : unknown, Extract<C, Primitive>>
    : Test extends (...args: infer Args) => infer Result
      ? (...args: Args) => Outline<Result>
      : never;

type Suitable<Own, Kinds> = {
  [
    Name in keyof Own as IsOffered<Kinds, Own[Name]> extends true
      ? Exclude<Name, ReleasedMember<Kinds>>
      : never
  ]: Own[Name];
};

type IsOffered<Kinds, Test> = Test extends
  GuardOf<infer T, never> | ((...args: never) => GuardOf<infer T, never>)
  ? Suits<Kinds, T>
  : false;

/**
 * Guards had these members before users' tests became steps, so they keep their meaning. Any guard of
 * objects may be a shape, and `strict` is how the types recognise one.
 */
type ReleasedMember<Kinds> =
  | ('message' | 'meta' | 'description' | 'strict')
  | (Kinds extends 'object' | 'anyObject' | 'any'
      ? 'pick' | 'omit' | 'partial' | 'required'
      : never);
