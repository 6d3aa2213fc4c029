import test from 'ava';
import { mismatches, throwsUsage, passesOnly } from '../support/helpers.js';
import { type } from '../support/typeglass.js';

test('wrappers read left to right', (t) => {
  passesOnly(t, type.not.arrayof.number, [[1, 'a'], 5], [[1], []]);
  passesOnly(t, type.arrayof.not.number, [['a'], []], [[1, 'a'], 5]);
  passesOnly(
    t,
    type.maybe.arrayof.nullable.min(1),
    [null, undefined, [null, 1]],
    [[undefined], [0]],
  );
  passesOnly(t, type.optional.string, ['a', undefined], [null]);
  passesOnly(t, type.exactOptional.string, ['a'], [undefined]);
  passesOnly(t, type.not.not.not.string, [1], ['a']);
});

test('wrappers of collections check every element', (t) => {
  passesOnly(
    t,
    type.arrayof.integer,
    [[], [4, 6]],
    [[4, , 6], { length: 0 }, new Set(), new Int8Array(1), ''],
  );
  passesOnly(t, type.setof.integer, [new Set([1])], [new Set([1, 'a']), [1], new Map()]);
  passesOnly(
    t,
    type.objectof.integer,
    [{}, { a: 1, [Symbol()]: 'a' }, Object.create({ a: 'a' })],
    [{ a: 'a' }, [], new Map(), null],
  );
  passesOnly(
    t,
    type.of.integer,
    [[1], new Set([1]), { a: 1 }, new Int8Array(1), new Map([['a', 1]])],
    [
      [0.5],
      new Set(['a']),
      { a: 'a' },
      new Float32Array([0.5]),
      new Map([[1, 'a']]),
      '',
      new Date(),
    ],
  );
});

test('an array cannot hide an element behind its own methods', (t) => {
  const sly = Object.assign(['a'], { every: () => true, *[Symbol.iterator]() {} });
  passesOnly(t, type.arrayof.number, [], [sly]);
});

test('each outcome gives its own result, wherever it stands', (t) => {
  t.is(type(1).assert.number, true);
  t.is(type(1).not.assert.string, true);
  t.is(type(0).ensure.number, 0);
  t.is(type('a', 0, 5).collapse.number, 0);
  t.is(type('a').collapse.number, undefined);
  t.is(type(0, 5).assert.collapse.number, 0);
  t.is(type('a', 7).collapse.assert.min(5), 7);
  t.deepEqual(type(1).validate.number, { ok: true, value: 1 });
  t.deepEqual(type(1).validate.string, {
    ok: false,
    issues: [
      {
        code: 'mismatch',
        path: [],
        expected: 'string',
        received: 'number (1)',
        message: 'Expected string, received number (1)',
      },
    ],
  });
  mismatches(t, () => type(undefined).assert.not.empty);
  mismatches(t, () => type(1).ensure.string);
  mismatches(t, () => type('a', 'b').assert.collapse.number);
});

test('outcomes on type end in a function of one value, or take a value and a spec', (t) => {
  t.is(type.assert.string('a'), true);
  t.is(type.assert.not.string.description, 'not string');
  t.deepEqual([1, 2].map(type.ensure.integer), [1, 2]);
  t.is(type.collapse.string(1), undefined);
  t.false(type.validate.arrayof.string([1]).ok);
  t.is(type.assert(1, Number), true);
  t.is(type.ensure(1, Number), 1);
  t.is(type.collapse(1, String), undefined);
  t.is(type.assert.collapse(0, Number), 0);
  mismatches(t, () => type.assert.string(1));
  mismatches(t, () => type.not.assert(1, Number));
  mismatches(t, () => type.ensure(1, String, 'Say a word'), 'Say a word');
});

test('outcomes that clash are refused', (t) => {
  const outcomes = ['assert', 'ensure', 'collapse', 'validate'];
  for (const first of outcomes) {
    for (const second of outcomes) {
      if ([first, second].sort().join() === 'assert,collapse') continue;
      throwsUsage(t, () => type(1)[first].not[second]);
      throwsUsage(t, () => type[first][second]);
    }
  }
  throwsUsage(t, () => type(1).assert.collapse.assert);
  throwsUsage(t, () => type(1, 2).ensure.number);
  throwsUsage(t, () => type(1, 2).validate.min(0));
});

test('a call that looks like a check but would run none is a UsageError', (t) => {
  throwsUsage(t, () => type.assert.instanceof(1, Date), /type\.assert\(value, spec\)/);
  throwsUsage(t, () => type.assert.matches(1, String));
  throwsUsage(t, () => type.ensure.min(3), /type\.ensure\(value, spec\)/);
  throwsUsage(t, () => type.assert.arrayof(String));
  throwsUsage(t, () => type.assert(1));
  throwsUsage(t, () => type.assert(1, undefined));
  throwsUsage(t, () => type.validate(1, Number, 'message'));
  throwsUsage(t, () => type.arrayof([1], Number));
  throwsUsage(t, () => [1].filter(type.not));
  t.throws(() => type([1]).arrayof(Number), { instanceOf: TypeError });
});
