// Mistakes that must not pass, and messages that must name their cause.
import test from 'ava';
import { z } from 'zod';
import { issuesOf, messagesOf, mismatches, nest, throwsUsage } from '../support/helpers.js';
import { compile, contract, createType, decoder, match, type } from '../support/typeglass.js';

test('under not, has refuses a collection that holds the element', (t) => {
  const Lacks = type.not.or(type.has('id', 'a'), 5);
  for (const value of [new Set(['a']), new Map([['a', 1]]), ['a']]) {
    throwsUsage(t, () => type(value).not.has('a'), /includes/);
    t.true(compile(type.not.has('b'))(value));
    throwsUsage(t, () => type([value]).assert.arrayof.not.has('a'), /includes/);
    for (const guard of [
      type.not.has('a'),
      Lacks,
      compile(Lacks),
      compile(type.not.has('a')),
      compile(type.any.not.has('a')),
      type.not(compile(type.has('a'))),
    ])
      throwsUsage(t, () => guard(value), /includes/);
    t.deepEqual(
      [type(value).has('a'), type(value).not.has('b'), type(value).not.has('keys')],
      [false, true, false],
    );
  }
});

test('swapped arguments do not print the data', (t) => {
  const fields = { password: String };
  for (const spec of [
    type.shape(fields),
    decoder(fields),
    z.object({ id: z.string() }),
    fields,
    String,
  ]) {
    for (const body of [{ password: 'hunter2' }, 'hunter2', [{ a: 'hunter2' }]]) {
      const { issues } = mismatches(t, () => type.ensure(spec, body), /order/);
      t.notRegex(JSON.stringify([issues, issues[0].args, type.validate(spec, body)]), /hunter2/);
    }
  }
});

test('an untagged union adds the first issue of its closest branch', (t) => {
  const Payment = type.or({ iban: String }, { card: String, month: Number }, null);
  t.regex(
    messagesOf({ pay: { card: 'a', month: 'b' } }, { pay: Payment })[0],
    /received object \(closest match: Expected pay\.month to be number, received string\)$/,
  );
  t.regex(messagesOf({ other: 1 }, Payment)[0], /received object$/);
  t.deepEqual(messagesOf({ card: 1 }, Payment.message('Pay')), ['Pay']);
  t.regex(
    messagesOf({ a: 1 }, type.or({ a: type.string.message('Text') }, { b: 1 }))[0],
    /a: Text\)$/,
  );

  const Tree = type.lazy(() => type.or({ next: Tree }, { next: Tree, n: 1 }, { end: String }));
  const [message] = messagesOf(
    nest(500, (next) => ({ next }), { end: 1 }),
    Tree,
  );
  t.regex(message, /next\.end to be string, received number \(1\)\)$/);
});

test('a message names a likely mistake', (t) => {
  t.regex(messagesOf(1, type.oneof(Number, String))[0], /or\(…\) takes specs\)$/);
  for (const spec of [
    type.or(type.optional.string, Number),
    type.undefined,
    type.nullable.optional.string,
  ]) {
    t.regex(messagesOf({}, { u: spec })[0], /missing \(.*must start with optional\)$/);
  }
  t.regex(messagesOf({}, { u: type.not.undefined })[0], /missing$/);
  t.regex(
    messagesOf({ ID: 1 }, { id: Number })[0],
    /missing \(the key ID differs only in letter case\)$/,
  );
  t.regex(messagesOf({ ID: 1 }, { id: Number, ID: Number })[0], /missing$/);
});

test('a suggestion is right, or there is none', (t) => {
  const hints = {
    nonEmpty: /"not\.empty"/,
    notNull: /"not\.null"/,
    between: /"range"/,
    buffer: /Buffer/,
    strng: /"string"/,
    banana: /^Unknown name "banana"\.$/,
  };
  for (const [name, hint] of Object.entries(hints)) throwsUsage(t, () => type[name], hint);
});

test('a terminal escape never reaches a message', (t) => {
  const red = '\u001b[31m';
  for (const action of [
    () => type(1).named(red).assert.string,
    () => type.assert(1, String, { name: red }),
    () => type.assert(1, new RegExp(red[0])),
    () => type.assert(1, type.string.expecting(red)),
    () => type.assert(1, type.startsWith(red)),
    () => contract({ args: [[red, String]] }, () => {})(1),
  ]) {
    t.false(mismatches(t, action, /\\u/).message.includes(red[0]));
  }
});

test('assert and ensure take a name and a message', (t) => {
  mismatches(
    t,
    () => type.assert('a', Number, { name: 'port' }),
    'Expected port to be number, received string',
  );
  mismatches(t, () => type.ensure({}, { a: 1 }, { name: 'options' }), /^Expected options\.a /);
  mismatches(t, () => type.ensure(1, String, { name: 'a', message: 'No' }), 'No');
  t.is(type.ensure(1, Number, { name: 'a' }), 1);
  for (const third of [{ nme: 'a' }, { name: String }, { message: type.string }, [], z.string()])
    throwsUsage(t, () => type.assert(1, Number, third));
});

test('a last lone function is called when no arm matches', (t) => {
  const arms = [String, () => 'text', (value) => value + 1];
  t.deepEqual(
    [type('a').on(...arms), type(1).on(...arms), type(1).assert.on(...arms), match(1)(...arms)],
    ['text', 2, 2, 2],
  );
  for (const last of [type.number, Number, class {}, 5, {}])
    throwsUsage(t, () => type('a').on(String, () => 1, last));
  throwsUsage(t, () => type(1).on(() => true));
});

test('an issue carries its test and arguments, and still compares by five fields', (t) => {
  const own = createType()
    .extend('port', type.integer.min(1))
    .extendfn('near', (n) => type.range(n - 1, n + 1));
  const day = new Date(5);
  for (const [value, spec, ...origin] of [
    [1, type.optional.min(18), 'min', 18],
    ['a', type.string.min(2), 'text', 2],
    ['ab', type.string.max(1), 'text', 0, 1],
    [[], type.array.min(1), 'lengthof', 1, Infinity],
    [new Date(9), type.date.max(day), 'max', day],
    [1n, type.range(2n, 3n), 'range', 2n, 3n],
    [1, type.enum({ A: 'a' }), 'enum', ['a']],
    [1, /a/, 'matches', /a/],
    [1, () => false, 'where'],
    [1, type.not.oneof(1, 2), 'not', 'oneof', 1, 2],
    [1, Error, 'instanceof', Error],
    [0, own.optional.port, 'port'],
    [0, own.near(5), 'near', 5],
    [{}, { a: type.nullable.string.min(1) }, 'string'],
    [{ a: 1 }, type.shape({}).strict(), 'absent'],
  ]) {
    const [issue] = issuesOf(value, spec);
    t.deepEqual([issue.test, ...issue.args], origin);
    t.deepEqual(Object.keys(issue), ['code', 'path', 'expected', 'received', 'message']);
    t.is(type.matches(spec)['~standard'].validate(value).issues[0].test, origin[0]);
  }
  const checked = contract({ args: [['id', Number], String] }, () => {});
  t.is(mismatches(t, () => checked('a')).issues[0].argument, 'id');
  t.is(mismatches(t, () => checked(1, 1)).issues[0].argument, 2);
});

test('a contract passes this on as it is', (t) => {
  const checked = contract({ args: [] }, function () {
    return this;
  });
  t.deepEqual([checked(), checked.call('a')], [undefined, 'a']);
});
