// A library that exports these without annotations must be able to write its declarations.
import fallback, {
  compile,
  contract,
  createType,
  decoder,
  deepStrict,
  parse,
  toJSONSchema,
  type,
  typecase,
  withJSONSchema,
  type Guard,
  type BuiltGuard,
} from 'typeglass';
import { email, formats } from 'typeglass/formats';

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

export const root = fallback;
export const fresh = createType();
export const isText = type.text(1, 9).message('Text').meta({ default: 'a' });
export const isTruthy = type.truthy;
export const isArray = type.array;
export const isAbsent = type.not.exist;
export const gaps = (xs: (string | null | undefined)[]) => xs.filter(type.not.exist);
export const isPrimitive = type.not.objectLike;
export const isPresent = type.not.null;
export const numbers = type.rest.number;
export const isRow = type.tuple(String, numbers);
export const isTable = type.record(type.integer, type.enum(['a', 'b']));
export const isEither = type.or({ kind: 'a', n: Number }, type.shape({ kind: 'b' }), null);
export const Server = type.shape({ host: isText, up: isTruthy, age: type.optional.integer });
export const Servers = type.optional.arrayof(Server.extend(User).partial('id'));
export const Strict = deepStrict(Server);
export const Settings = decoder({ servers: [Server] });
export const Shown = withJSONSchema(Settings);
export const Kept = compile(Described.omit('id'));
export const schema = toJSONSchema(User);
export const answer = User['~standard'].validate(1);
export const decoded = Settings['~standard'].validate(1);

export const integers = (xs: unknown[]) => xs.filter(type.integer);
export const pair = (x: [number] | null) => (type.tuple(type.integer)(x) ? x : undefined);
export const items = (x: { items: unknown[] }) => type.ensure(x, { items: [{ id: Number }] });
export const users = <V>(x: V) => (User(x) ? x : undefined);
export const passed = <T>(x: T | Error, guard: Guard<T>) => (guard(x) ? x : undefined);
export const mixed = <T>(item: Guard<T>) => type.shape({ a: { b: type.or(item, String) } });
export const picked = (x: { k: 'a' | 'b' }) => type(x).by('k', { a: (a) => a }, (other) => other);

export const address = email;
export const withFormats = createType().use(formats);
export const isHost = withFormats.string.min(1).hostname;
export const orNothing = <T>(item: BuiltGuard<T>) => item.optional().where((v) => v !== 0);
export const filledIn = <T>(item: BuiltGuard<T>, value: T) => item.meta({ default: value });
export const boxed = <T>(item: BuiltGuard<T>) => item.transform((value) => [value]);
export const refined = <T>(item: Guard<T>) => type.where(item, () => true);
export const queryOf = <T>(item: Guard<T>) => decoder({ item, all: [item] }, { from: 'text' });
