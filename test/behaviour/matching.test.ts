import test from 'ava';
import { mismatches, polluted, throwsUsage } from '../support/helpers.js';
import { match, type, typecase } from '../support/typeglass.js';

const arms = [
  type.string,
  (s) => s.length,
  { kind: 'circle' },
  (c) => c.radius,
  Number,
  () => undefined,
];

test("on and match give the first matching handler's result, or false", (t) => {
  const values = [
    'abc',
    { kind: 'circle', radius: 2 },
    1,
    { kind: 'square' },
    null,
    Object.assign([], { kind: 'circle' }),
  ];
  const expected = [3, 2, undefined, false, false, false];
  t.deepEqual(
    values.map((value) => type(value).on(...arms)),
    expected,
  );
  t.deepEqual(
    values.map((value) => match(value)(...arms)),
    expected,
  );
  t.is(
    type('a').on(
      String,
      () => 1,
      type.any,
      () => t.fail(),
    ),
    1,
  );
});

test('an inline pattern means what the same shape means', (t) => {
  const matches = (value, pattern) => type(value).on(pattern, () => true);
  const key = Symbol();
  t.false(polluted({ kind: 'circle' }, true, () => matches({}, { kind: 'circle' })));
  t.false(matches({ a: 1 }, { a: 1, [key]: 2 }));
  t.false(matches(new Date(), {}));
  t.true(matches({ a: NaN, b: -0 }, { a: NaN, b: 0 }));
  t.true(matches(new Error('x'), { message: 'x' }));
  throwsUsage(t, () => matches({ a: 1 }, { a: 2, b: undefined }));
  throwsUsage(t, () => matches({ a: 1 }, Object.assign(new (class {})(), { a: 1 })));
  throwsUsage(t, () => matches({ a: 1 }, { a: 1, [Symbol.toStringTag]: 'Tagged' }));
});

test('assert.on throws when nothing matches', (t) => {
  t.is(type('a').assert.on(...arms), 1);
  mismatches(
    t,
    () =>
      type(true)
        .named('x')
        .assert.on(...arms),
    'Expected x to be string | { kind: "circle" } | number, received boolean (true)',
  );
});

test('a mistake in any arm shows, whatever the value', (t) => {
  const ok = () => 1;
  for (const bad of [
    [],
    [String],
    [String, 1],
    [String, ok, Number],
    [String, ok, undefined, ok],
    [String, ok, type.not, ok],
    [String, ok, { a: undefined }, ok],
  ]) {
    throwsUsage(t, () => type('a').on(...bad));
    throwsUsage(t, () => match('a')(...bad));
  }
  throwsUsage(t, () => type(1).not.on(Number, ok));
  throwsUsage(t, () => type(1).ensure.on(Number, ok));
  throwsUsage(t, () => type(1, 'a').on(Number, ok));
  throwsUsage(t, () => match(1, 'a'));
});

test('a typecase inspector gives back the value, or what the handler returns', (t) => {
  const report = (value, name) => [value, name];
  const If = typecase({ errorHandlers: { objectDate: report, 'not.empty': report, min: report } });
  const date = new Date();
  t.is(If(date).objectDate, date);
  t.is(If(0).number, 0);
  t.is(If(3).some('string', 'number'), 3);
  t.deepEqual(If(1).objectDate, [1, 'objectDate']);
  t.deepEqual(If('').not.empty, ['', 'not.empty']);
  t.deepEqual(If(1).min(2), [1, 'min']);
  mismatches(t, () => If(1).string);
  t.is(If(1).is, 'number');
});

test('silence calls nothing, and debug: false runs no test', (t) => {
  const never = () => t.fail();
  t.is(typecase({ silence: true, errorHandlers: { string: never } })(1).string, undefined);
  t.is(typecase({ silence: true })('a').string, 'a');
  t.is(typecase({ debug: false })(1).not.matches(never), 1);
  t.is(typecase({ debug: false })(1).min(5), 1);
  mismatches(t, () => typecase({ debug: undefined })(1).string);
});

test('typecase refuses options and chains that it cannot honour', (t) => {
  for (const options of [{ debug: 0 }, { slience: true }, { errorHandlers: { a: 1 } }, null]) {
    throwsUsage(t, () => typecase(options));
  }
  throwsUsage(t, () => typecase()(1).assert);
  throwsUsage(t, () => typecase()(1, 'a').number);
  throwsUsage(t, () => typecase({ debug: false })(1).strnig);
});

const HANDLERS = { add: (action) => action.item, 7: () => 'seven', ['__proto__']: () => 'own' };

test('by calls the handler that the tag names', (t) => {
  const by = (value) => type(value).by('kind', HANDLERS);
  t.deepEqual([{ kind: 'add', item: 1 }, { kind: 7 }, { kind: '__proto__' }].map(by), [
    1,
    'seven',
    'own',
  ]);
  t.is(type(['add']).by(0, { add: (list) => list.length }), 1);
  t.is(typecase()({ kind: 7 }).by('kind', HANDLERS), 'seven');
  t.is(type(new TypeError()).by('name', { TypeError: () => 'inherited' }), 'inherited');
});

test("only a string or a number is a tag, and only the table's own keys count", (t) => {
  const table = { ...HANDLERS, undefined: t.fail, null: t.fail, true: t.fail };
  const tags = [
    'constructor',
    'toString',
    'other',
    ['add'],
    Object('add'),
    7n,
    undefined,
    null,
    true,
  ];
  for (const value of [...tags.map((kind) => ({ kind })), {}, null, 'add']) {
    t.false(type(value).by('kind', table));
    t.deepEqual(
      type(value).assert.by('kind', table, (other) => [other]),
      [value],
    );
    mismatches(t, () => type(value).assert.by('kind', table));
  }
  t.false(polluted({ kind: 'add' }, false, () => type({}).by('kind', table)));
  t.false(polluted({ other: t.fail }, false, () => type({ kind: 'other' }).by('kind', table)));
});

test('assert.by names the tag and the cases', (t) => {
  const by = (value) => () =>
    type(value)
      .named('action')
      .assert.by('kind', { add() {}, drop() {} });
  mismatches(
    t,
    by({ kind: 'x' }),
    'Expected action.kind to be one of "add", "drop", received string',
  );
  mismatches(t, () => type({ n: 1 }).assert.by('n', { 2() {} }), /^Expected n to be 2,/);
  t.like(mismatches(t, by({})).issues, [{ code: 'missing', path: ['kind'] }]);
  mismatches(t, () => type({}).message('No').assert.by('kind', HANDLERS), 'No');
});

test('by refuses what it cannot honour', (t) => {
  const add = { kind: 'add' };
  for (const args of [
    [],
    ['kind'],
    [HANDLERS],
    [null, HANDLERS],
    ['kind', null],
    ['kind', { add: 1 }],
    ['kind', new Map([['add', () => 1]])],
    ['kind', HANDLERS, 1],
    ['kind', HANDLERS, () => 1, 1],
  ]) {
    throwsUsage(t, () => type(add).by(...args));
  }
  throwsUsage(t, () => type(add).not.by('kind', HANDLERS));
  throwsUsage(t, () => type(add, add).by('kind', HANDLERS));
  throwsUsage(t, () => type.by, /needs a value/);
});
