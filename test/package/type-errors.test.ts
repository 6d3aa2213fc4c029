// What the compiler says first about a common mistake, and what the editor strikes through.
import test from 'ava';
import { open } from '../support/editor.js';

const PRELUDE = `import { decoder, type, type Guard } from 'typeglass';
type Figure = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
type Flags = Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'y' | 'z', boolean>;
declare const x: unknown, figure: Figure, flags: Flags, job: { state: 'idle' | 'busy' };
declare const name: string, names: string[] | undefined, id: string | number, untyped: any;
const User = type.shape({ id: type.integer });
const f = () => 1;
export {};
`;

/** Each mistake, and what the first two lines of its error must hold. */
const ERRORS = {
  "type(figure).assert.on({ kind: 'circle' }, (c) => c.radius)":
    '{ missingCase: { kind: "square"; side: number; }; }',
  "type(job).assert.on({ state: 'idle' }, f)": '{ missingCase: { state: "busy"; }; }',
  'type(flags).assert.on({ z: true }, f, { z: false, y: true }, f)':
    /missingCase: { (y: false; z: false|z: false; y: false);/,
  'type([flags.a, flags.b]).assert.on(type.tuple(true, Boolean), f, type.tuple(false, true), f)':
    '{ missingCase: [false, false]; }',
  'type(id).assert.on(String, f, type.integer, f)': '{ missingCase: number; }',
  "type(figure).assert.by('kind', { circle: f })": "Property 'square' is missing",
  "type(figure).assert.by('kind', { circle: f, sqare: f })": "Did you mean to write 'square'?",
  "type(figure).by('kind', { circle: f, sqare: f })": 'no case is called sqare',
  "type(figure).by('knid', { circle: f })": /'"knid"' is not assignable .*"kind"/,
  'type(x).assert.strnig': "Did you mean 'string'?",
  'type.shape({ a: undefined })': "Type 'undefined' is not assignable to type 'Spec'.",
  'type.shape({ a: type.rest.number })': 'rest belongs in a tuple',

  'type.string.positive': "Property 'positive' does not exist on type 'BuiltGuard<string, string>'",
  'type.string.minLength(1)': "Property 'minLength' does not exist",
  'type.number.min(1n)':
    "Argument of type 'bigint' is not assignable to parameter of type 'number'",
  'type.arrayof.integer.min(1)': 'write arrayof(spec).min(1) or arrayof(spec.min(1))',
  'type(x).matches(type.string.transform(Number))': 'use decoder(spec)',
  'type(x).assert.integer.positive': "Property 'positive' does not exist on type 'true'",
  'User.where(() => true, { key: [] })': "'key' does not exist",
  'type.or()': 'needs at least one argument',
  "type.oneof(['a', 'b'])": 'write enum(list)',
  "User.pick('name')": `'"name"' is not assignable to parameter of type '"id"'`,
  'User satisfies Guard<{ id: number; name: string }>': /does not satisfy .*name: string/,
  "type.string.meta({ descripton: '' })": "Did you mean to write 'description'?",
  'type.string.meta({ default: 1 })': "Type 'number' is not assignable to type 'string",
  'type.string.default(1)': "is not assignable to parameter of type 'string",
  'type.ensure.object(x, User)': 'Expected 1 arguments, but got 2.',
};

test('an error names its cause in two short lines', (t) => {
  t.timeout(60_000);
  const errors = open(PRELUDE + Object.keys(ERRORS).join(';\n') + ';').errors();
  t.deepEqual([...new Set(errors.map(({ line }) => line.slice(0, -1)))], Object.keys(ERRORS));
  for (const [code, wanted] of Object.entries(ERRORS)) {
    const { message } = errors.find(({ line }) => line === `${code};`);
    const start = message.split('\n').slice(0, 2).join('\n');
    t.true(typeof wanted === 'string' ? start.includes(wanted) : wanted.test(start), message);
    t.true(message.split('\n')[0].length < 350, message);
  }
});

/** Each mistake that still compiles, and the right form that the editor must name. */
const MISTAKES = {
  'type.array(User)': 'type.arrayof(spec)',
  'type.array(String)': 'type.arrayof(spec)',
  'type.array(type.text(1))': 'type.arrayof(spec)',
  'type.array({ id: Number })': 'type.arrayof(spec)',
  'type.optional.array(type.string)': 'type.arrayof(spec)',
  'type.objectSet(Number)': 'type.setof(spec)',
  'type.objectMap(User)': 'type.mapof(key, value)',
  'type.object({ a: String })': 'type.shape({ … })',
  "type.object({ kind: 'a', at: { tags: [String] } })": 'type.shape({ … })',
  'type.object(type.string)': 'type.objectof(spec)',
  'type.plainObject({ a: type.string })': 'type.shape({ … })',
  'type.not.object({ a: String })': 'type.shape({ … })',
  'type.oneof(type.string, type.number)': 'or(…)',
  'type.oneof(Number, String)': 'or(…)',
  'type.oneof(null, String)': 'or(…)',
  "type(x).not.oneof(new Set(['a']))": 'enum(set)',
  'type.like({ a: String })': 'shape({ … })',
  'type.and(String, type.min(1))': 'type.string.min(1)',
  'type.and([Number], type.range(1, 5), (v) => !!v)': 'type.arrayof(spec).min(1)',
  'type.and(String, Number)': 'or(…)',
  'type(name).assert.min(3)': 'text(min)',
  'type(name).not.max(3)': 'text(0, max)',
  'type(names).optional.range(1, 3)': 'lengthof(min, max)',
  "type(new Set(names)).assert.not.has('root')": 'value.has(key)',
  'type(new Map([[name, 1]])).has(name)': 'value.has(key)',
  "type(names).not.has('root')": '.includes(element)',
};

test('a mistake that compiles is struck through, with the right form', (t) => {
  t.timeout(60_000);
  const file = open(PRELUDE + Object.keys(MISTAKES).join(';\n') + ';');
  t.deepEqual(file.errors(), []);
  for (const [code, form] of Object.entries(MISTAKES)) {
    const reports = file.struckThrough().filter(({ line }) => line === `${code};`);
    t.true(
      reports.some(({ advice }) => advice.includes(form)),
      code,
    );
  }
});

const RIGHT = `
declare const spec: Guard | Guard[], options: { logger?: typeof Date; n: number }, no: never;
declare const classes: (typeof Date)[], table: Record<string, Guard>, loose: { a: any };
for (const value of [x]) type.array(value) || type.object(value) || type.objectSet(value);
type.array(untyped); type.object(untyped); type.object(loose); type.array(no); type.object(no);
type.array(spec); type.array(classes); type.object(table); type.object(options);
type.array([]); type.array([1]); type.object({}); type.object({ a: 1, run() {} });
type.function(String); type.exist(User); type.native(Date); type.not.array(names);
[x].filter(type.array); type.shape({ a: type.array, b: type.object });
<V>(value: V) => type.array(value) || type.object(value) || type.like({ value }) || type.oneof(value);
type.oneof(Date, RegExp); type.oneof('a', 1); type.oneof(untyped); type.oneof(...classes);
type.like({ n: 1, at: new Date() }); type.like(untyped); type.like(String);
type.and(String, type.not.empty); type.and(Number, type.min(1), (v) => !!v); type.and(untyped, 1);
type.and(type.or(1, 2), type.or(2, 3)); type.and(String, type.lengthof(1, 2)); type.and(User, Object);
type.and(Function, type.has('id')); type.and(Array, type.has('id')); type.and(type.iterable, String);
<T>(guard: Guard<T>) => type.and(guard, String);
type(id).min(1); type(x).max(1); type(untyped).range(1, 2); type([1]).arrayof.min(1); type.min(1);
type(undefined).optional.min(1); type(name).lengthof(type.min(1));
type(names).has(0); type(names).has('0'); type(names).has('at'); type(x).has('a'); type(untyped).has('a');
type(name.match(/a/)).has('groups'); type([options]).arrayof.has('id'); type(options).has('id');
`;

test('right code is not struck through', (t) => {
  t.timeout(60_000);
  const file = open(PRELUDE + RIGHT);
  t.deepEqual(file.errors(), []);
  t.deepEqual(file.struckThrough(), []);
});

test('no name is struck through where it is offered', (t) => {
  for (const start of ['type', 'type(x)', 'type.not']) {
    const offered = open(`${PRELUDE}${start}.`).completions();
    t.true(offered.some(({ name }) => name === 'oneof'));
    const struck = offered.filter(({ kindModifiers }) => kindModifiers?.includes('deprecated'));
    t.deepEqual(struck, []);
  }
});

/** For each guard, steps that the editor must offer after it, and steps that it must not. */
const OFFERS = {
  'type.string': ['min trim startsWith includes blank not optional', 'positive above coerce has'],
  'type.optional.integer': ['min above positive multipleOf coerce', 'trim includes empty lengthof'],
  'type.bigint': ['range multipleOf zero coerce', 'positive even text'],
  'type.boolean': ['true coerce default', 'min empty zero'],
  'type.date': ['min below coerce', 'multipleOf lengthof empty'],
  'type.arrayof(String)': ['min includes empty lengthof', 'above trim pick positive'],
  'type.mapof(String, Number)': ['max empty', 'includes coerce'],
  User: ['pick loose members where has', 'min trim includes'],
  'type.any': ['exist oneof matches where transform', 'min positive string assert shape'],
  'type.string.not': ['empty includes oneof min', 'trim optional where not positive'],
  'type.string.transform(Number)': ['transform optional default describe', 'min where not or'],
  'type.ensure.integer': ['positive not', 'min optional blank'],
};

test('a guard offers only the steps that suit its kind', (t) => {
  t.timeout(60_000);
  for (const [start, lists] of Object.entries(OFFERS)) {
    const offered = open(`${PRELUDE}${start}.`)
      .completions()
      .map(({ name }) => name);
    const [wanted, unwanted] = lists.map((list) => list.split(' '));
    t.deepEqual(
      [...wanted, ...unwanted].filter((name) => offered.includes(name)),
      wanted,
      start,
    );
  }
});
