import {
  compile,
  contract,
  parse,
  toJSONSchema,
  type,
  withJSONSchema,
  type Infer,
} from 'typeglass';
import { some, typeOf, type Person } from './expect.js';

declare function inferred<S>(spec: S): Infer<S>;

// contract.
const add = contract(
  {
    args: [
      ['x', Number],
      ['y', type.optional.number],
    ],
    returns: Number,
  },
  (x, y = 1) => x + y,
);
typeOf(add).is<(x: number, y?: number | undefined) => number>();
typeOf(contract({ args: [[String]], rest: Number }, (names, ...ns) => names.length + ns[0]!)).is<
  (names: string[], ...ns: number[]) => number
>();
// Guards that are built in place, which TypeScript leaves out of its first try at a call.
typeOf(contract({ args: [type.shape({ id: Number })] }, (user) => user.id)).is<
  (user: { id: number }) => number
>();
typeOf(
  contract({ rest: type.or(1, 2), returns: type.arrayof(Number) }, (...ns) => ns.map(Number)),
).is<(...ns: (1 | 2)[]) => number[]>();
typeOf(contract({ resolves: type.or(String, null) }, async () => some<unknown>())).is<
  () => Promise<string | null>
>();
typeOf(contract({ rest: String }, (...parts) => parts)).is<(...parts: string[]) => string[]>();
typeOf(contract({ args: [String], returns: { id: Number } }, (text) => JSON.parse(text))).is<
  (text: string) => { id: number }
>();
typeOf(contract({ args: [], resolves: String }, async () => some<unknown>())).is<
  () => Promise<string>
>();
typeOf(contract({ args: [], resolves: Number }, () => some<number>())).is<() => Promise<number>>();
typeOf(contract({ returns: type.integer }, (p: Person) => p.age)).is<(p: Person) => number>();
typeOf(contract({ args: [], returns: type.undefined }, () => {})).is<() => undefined>();
typeOf(
  contract({ returns: type.or(String, null), onMismatch: (issue) => issue.received }, () => null),
).is<() => string | null>();
typeOf(
  contract({ args: [String], enabled: false }, function (this: Person, title) {
    return title + this.name;
  }),
).is<(this: Person, title: string) => string>();
// @ts-expect-error -- an argument of the wrong type
add(null);
// @ts-expect-error -- a parameter of the wrong type
contract({ args: [String] }, (n: number) => n);
// @ts-expect-error -- a result of the wrong type
contract({ args: [String], returns: Number }, (s) => s);
// @ts-expect-error -- a misspelt option
contract({ args: [], retruns: Number }, () => 1);
// @ts-expect-error -- an unfinished chain
contract({ args: [['x', type.optional]] }, () => 1);

// parse.
typeOf(inferred(parse('string | number[]'))).is<string | number[]>();
typeOf(inferred(parse('?integer'))).is<number | null | undefined>();
typeOf(inferred(parse(' ?date[][]|true '))).is<Date[][] | true | null | undefined>();
typeOf(inferred(parse('number[3]'))).is<unknown>();
typeOf(inferred(parse("'a|string|b'"))).is<unknown>();
typeOf(inferred(parse('string | range(0, 5)'))).is<unknown>();
typeOf(inferred(parse(some<string>()))).is<unknown>();
typeOf(inferred(parse({ id: 'integer' }))).is<unknown>();
typeOf(inferred(parse('Item[]', { types: { Item: { id: 'integer' } } }))).is<unknown>();
typeOf(inferred(parse('date', { types: { date: 'string' } }))).is<unknown>();
typeOf(inferred(parse<Person>({ name: 'string', 'age?': 'number' }))).is<Person>();
typeOf(inferred(parse<string>('string & not.empty'))).is<string>();
{
  const x = some<string | number>();
  if (!parse('string | integer')(x)) typeOf(x).is<number>();
}
// @ts-expect-error -- no definition
parse(5);

// compile and JSON Schema.
const User = type.shape({ id: Number, name: String });
typeOf(compile(User)).is<typeof User>();
typeOf(inferred(compile([{ a: compile(type.optional.string) }]))).is<
  { a?: string | undefined }[]
>();
typeOf(inferred(withJSONSchema(User).pick('id'))).is<{ id: number }>();
typeOf(inferred(type.shape({ a: withJSONSchema(type.maybe(1)) }))).is<{
  a?: 1 | null | undefined;
}>();
toJSONSchema(User, { target: 'draft-07' }) satisfies Record<string, unknown>;
{
  const x = some<string | number>();
  if (!withJSONSchema(String)(x)) typeOf(x).is<number>();
}
// @ts-expect-error -- not a dialect that is written
toJSONSchema(User, { target: 'draft-04' });
// @ts-expect-error -- an unfinished chain
compile(type.arrayof);
