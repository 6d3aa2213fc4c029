// A library that exports these without annotations must be able to write its declarations.
import fallback, {
  compile,
  contract,
  createType,
  parse,
  type,
  typecase,
  withJSONSchema,
  type Guard,
} from 'typeglass';

export const isName = type.string;
export const isCallback = fallback.function;
export const isFilled = type.not.empty;
export const isList = type.optional.arrayof.object;
export const isCollection = type.of.number;
export const isBoth = type.and({ a: String }, { b: type.objectof.string });
export const isPair = type.tuple(String, type.maybe(Date));
export const isLike = type.like({ run() {} });
export const isFine = type.where(type.maybe.string, (s) => s !== '');
export const isBytes = type.or(type.typedArray, type.objectURL, Function);

export const User = type.shape({
  id: type.integer,
  name: String,
  home: { city: type.optional.string },
});
export const Patch = User.omit('id').partial().extend({ reason: String }).required();
export const Inline = type({ name: String });
export const Compiled = compile(User);
export const Described = withJSONSchema(User);
export const Parsed = parse('?string[]');

export const own = createType()
  .extend('user', User)
  .extendfn('equals', (wanted: number) => (v) => v === wanted)
  .modify('twice', (test) => test);
export const If = typecase({ errorHandlers: { string: () => 0 } });
export const greet = contract({ args: [User], returns: String }, (user) => user.name);

export const check = (x: unknown) => type.validate(x, User);
export const whole = (n: number) => (type.integer(n) ? n : null);
export const filled = (x: unknown) => (type.not.empty(x) ? [x] : type.exist(x) ? x : null);
export const listOf = <T>(item: Guard<T>) => type.arrayof(item);
export const pageOf = <T>(item: Guard<T>) =>
  type.shape({ items: [item], first: type.optional(item) });
export const eitherOf = <A, B>(a: Guard<A>, b: Guard<B>) => type.or(a, type.tuple(b, String));
export const read = <T>(x: unknown, guard: Guard<T>) => type.ensure(x, guard);
