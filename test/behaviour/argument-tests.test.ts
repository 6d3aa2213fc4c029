import test from 'ava';
import { throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, createType, parse, type } from '../support/typeglass.js';

const ROWS = [
  ['multipleOf', 5, [0, -10, 1e21], [7, 2.5, '10', 10n, NaN, Infinity]],
  ['multipleOf', 0.01, [19.99, 0.07, 1e300, 4.35], [19.999, 0.1 + 0.2, 5e-324]],
  ['multipleOf', 0.1, [0.3, -0.7], [0.35]],
  ['multipleOf', 1e-7, [3e-7], [1.5e-7]],
  ['multipleOf', 3n, [9n, 0n], [10n, 9]],
  ['startsWith', 'ab', ['ab', 'abc'], ['cab', ['ab'], new String('ab')]],
  ['endsWith', 'ab', ['cab'], ['abc', ['ab']]],
  [
    'includes',
    'b',
    ['abc', ['b'], new Set(['b'])],
    ['a', ['abc'], new Map([['b', 'b']]), { b: 1 }],
  ],
  ['includes', 1, [[1], new Set([1])], ['1', ['1'], 1]],
  ['includes', NaN, [[NaN]], [[0]]],
];

test('each works as a guard, a method, under not and compiled', (t) => {
  for (const [name, argument, good, bad] of ROWS) {
    passesOnly(t, type[name](argument), good, bad);
    passesOnly(t, compile(type.not[name](argument)), bad, good);
    passesOnly(t, type.any[name](argument), good, bad);
    t.true(good.every((value) => type(value)[name](argument)));
    t.true(bad.every((value) => type(value).not[name](argument)));
  }
});

test("each works in a definition, and as a record's key", (t) => {
  passesOnly(t, parse("startsWith('a') & includes('b') | multipleOf(5)"), ['ab', 10], ['a', 1]);
  throwsUsage(t, () => parse('includes(string)'), /literals only/);
  passesOnly(t, type.record(type.multipleOf(5), String), [{ 10: 'a' }], [{ 11: 'a' }]);
});

test('a bad argument is refused, whatever the value', (t) => {
  for (const step of [0, -1, NaN, Infinity, '5', 0n, undefined])
    throwsUsage(t, () => type(1).not.multipleOf(step));
  for (const text of [/a/, 1, ['a'], undefined])
    throwsUsage(t, () => type('a').not.startsWith(text));
  throwsUsage(t, () => type('a').not.includes('a', 'b'));
});

test('under not, includes refuses a list, a pattern or a spec that was meant as one', (t) => {
  for (const [value, argument] of [
    ['abc', /b/],
    ['abc', ['b']],
    [['a'], String],
    [['a'], ['a', 'b']],
    [new Set(['a']), /a/],
  ]) {
    throwsUsage(t, () => type(value).not.includes(argument), /identity/);
  }
  const item = { id: 1 };
  t.deepEqual([type([item]).includes(item), type([{ id: 1 }]).not.includes(item)], [true, true]);
});

test("a user's test of the same name replaces ours", (t) => {
  const own = createType();
  t.true(own('ab').includes('a'));
  own.extendfn('includes', (n) => (value) => value === n);
  t.deepEqual(
    [
      own('ab').includes('a'),
      own.string.includes('a')('ab'),
      parse('includes(1)', { type: own })(1),
    ],
    [false, false, true],
  );
});
