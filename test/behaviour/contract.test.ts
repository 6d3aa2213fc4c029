import test from 'ava';
import { mismatches, polluted, throwsUsage } from '../support/helpers.js';
import { contract, type } from '../support/typeglass.js';

test('arguments and results are checked', (t) => {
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
  t.deepEqual([add(1), add(1, 2), add(1, 2, 'ignored')], [2, 3, 3]);
  t.is(
    mismatches(t, () => add(null), 'Expected argument x to be number, received null').code,
    'ERR_INVALID_ARG_TYPE',
  );
  mismatches(t, () => add(), 'Expected argument x to be number, received undefined');
  t.is(
    mismatches(t, () => add(Infinity, -Infinity), 'Expected result to be number, received NaN')
      .code,
    'ERR_INVALID_RETURN_VALUE',
  );
});

test('rest checks each further argument, and [spec] is no pair', (t) => {
  const count = contract(
    { args: [['a'], type.exactOptional.number], rest: { id: Number } },
    (...args) => args.length,
  );
  t.deepEqual([count(['a']), count([], 1, { id: 1 }, { id: 2 })], [1, 4]);
  mismatches(t, () => count(['b']), 'Expected argument 1[0] to be "a", received string');
  mismatches(t, () => count([], undefined));
  t.deepEqual(mismatches(t, () => count([], 1, { id: 1 }, {}), /argument 4\.id/).issues[0].path, [
    'id',
  ]);
});

test('resolves checks the awaited result', async (t) => {
  const load = contract({ resolves: String }, async (value) => value);
  t.is(await load('a'), 'a');
  await t.throwsAsync(load(1), { code: 'ERR_INVALID_RETURN_VALUE' });
  await t.throwsAsync(contract({ resolves: String }, () => 1)(), {
    code: 'ERR_INVALID_RETURN_VALUE',
  });
  await t.throwsAsync(contract({ resolves: String }, () => Promise.reject(new Error('own')))(), {
    message: 'own',
  });
});

test('a replacement from onMismatch is checked in turn', (t) => {
  const repaired = (onMismatch) => contract({ args: [Number], onMismatch }, (x) => x);
  t.is(repaired((issue, value) => issue.expected === 'number' && Number(value))('0'), 0);
  mismatches(t, () => repaired(() => null)('a'), /received null/);
  mismatches(t, () => repaired(() => undefined)('a'), /received string/);
  t.is(contract({ returns: String, onMismatch: () => '' }, () => 1)(), '');
});

test('this, name, length and new are kept', (t) => {
  const object = {
    n: 2,
    scale: contract({ args: [Number] }, function scale(by) {
      return this.n * by;
    }),
  };
  t.deepEqual([object.scale(3), object.scale.name, object.scale.length], [6, 'scale', 1]);
  class Point {
    constructor(x) {
      this.x = x;
    }
  }
  const Checked = contract({ args: [Number] }, Point);
  t.true(new Checked(1) instanceof Point && new Checked(1) instanceof Checked);
  mismatches(t, () => new Checked('1'));
});

test('only an own enabled: false switches it off', (t) => {
  const fn = () => {};
  t.is(contract({ args: [Number], enabled: false }, fn), fn);
  t.not(contract({ args: [Number], enabled: undefined }, fn), fn);
  t.not(
    polluted({ enabled: false }, true, () => contract({ args: [Number] }, fn)),
    fn,
  );
});

test('a mistake in the terms never leaves a check out', (t) => {
  const terms = [
    { return: Number },
    { returns: undefined },
    { args: Number },
    { args: { id: Number } },
    { args: [undefined] },
    { args: [, Number] },
    { args: [[Number, String]] },
    { rest: type.optional },
    { enabled: 0 },
    Object.create({ args: [Number] }),
    { onMismatch: 1 },
    { args: [undefined], enabled: false },
    undefined,
  ];
  for (const options of terms) throwsUsage(t, () => contract(options, () => {}));
  throwsUsage(t, () => contract({}, 'no function'));
});
