import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import test from 'ava';
import { mismatches, polluted, throwsUsage } from '../support/helpers.js';
import { createType, type } from '../support/typeglass.js';

test('facts describe the first value', (t) => {
  t.is(type().is, 'undefined');
  t.is(type(null, 1).class, '[object Null]');
  t.is(type('a', 1).value, 'a');
  t.deepEqual(type(new TypeError()).lineage, ['TypeError', 'Error', 'Object']);
  t.deepEqual(type(new Readable()).lineage, ['Readable', 'Stream', 'EventEmitter', 'Object']);
  t.deepEqual(type('a').lineage, []);
  t.deepEqual(
    type(
      new (class {
        static name() {}
      })(),
    ).lineage,
    ['Object'],
  );
  t.deepEqual(
    [42, -0, true, 9n, 'secret', [1], new EventEmitter(), new Date(NaN), Symbol('secret')].map(
      (value) => type(value).description,
    ),
    [
      'number (42)',
      'number (-0)',
      'boolean (true)',
      'bigint (9n)',
      'string',
      'array (length 1)',
      'object (EventEmitter)',
      'objectDate (invalid)',
      'symbol',
    ],
  );
});

test('a prototype chain without end gives an answer', (t) => {
  const endless = new Proxy({}, { getPrototypeOf: () => endless });
  t.deepEqual(type(endless).lineage, []);
  t.false(type(endless).error);
});

test('a fact after a modifier, or on type itself, is a UsageError', (t) => {
  for (const fact of ['value', 'is', 'class', 'lineage', 'description']) {
    throwsUsage(t, () => type(1).not[fact]);
    throwsUsage(t, () => type(1).assert[fact]);
    throwsUsage(t, () => type[fact]);
  }
  t.is(type(1).named('n').value, 1);
});

test('an inspector is immutable', (t) => {
  const inspector = type('a');
  t.true(inspector.not.number);
  t.true(inspector.string);
  t.true(inspector.not.not.string);
  for (const name of ['value', 'string', 'anything']) t.throws(() => (inspector[name] = 1));
  t.throws(() => (type.string = () => true));
  t.is(inspector.value, 'a');
  inspector.named('x').message('y');
  mismatches(t, () => inspector.assert.number, 'Expected number, received string');
});

test('with several values, each must pass', (t) => {
  t.true(type('a', [1]).not.empty);
  t.false(type('a', []).not.empty);
  t.false(type('a', undefined).string);
  t.false(type(1, 9).range(0, 5));
  t.deepEqual(
    mismatches(t, () => type([1], [2, 'x']).assert.arrayof.number).issues[0].path,
    [1, 1],
  );
});

test('an unknown name suggests the nearest known one', (t) => {
  const guesses = {
    strnig: 'string',
    hsa: 'has',
    regexp: 'regExp',
    map: 'objectMap',
    set: 'objectSet',
    arrayOf: 'arrayof',
    objectOf: 'objectof',
    objectArray: 'array',
    objectRegExp: 'regExp',
    objectDATE: 'objectDate',
    objectdate: 'objectDate',
    isString: 'string',
    asert: 'assert',
    int: 'integer',
    bool: 'boolean',
  };
  for (const [typed, meant] of Object.entries(guesses)) {
    for (const start of [type, type.not, type(1), type(1).assert]) {
      throwsUsage(t, () => start[typed], new RegExp(`Did you mean "${meant}"`));
    }
  }
  throwsUsage(t, () => type(1).linage, /Did you mean "lineage"/);
  for (const name of ['', '0', '_string', 'objectObject', 'object Map', 'x'.repeat(1e6)]) {
    t.true(throwsUsage(t, () => type(1).assert[name]).message.length < 120);
  }
});

test('a polluted Object.prototype cannot answer for a test', (t) => {
  const own = createType();
  const answers = polluted({ string: true, absent: true, strnig: true }, true, () => {
    let refused = false;
    try {
      own(1).strnig;
    } catch {
      refused = true;
    }
    return [own(1).string, own.shape({ a: own.integer, b: String })({ a: 1 }), refused];
  });
  t.deepEqual(answers, [false, false, true]);
});

test('names from data keep working after the caches are full', (t) => {
  const own = createType();
  for (let n = 0; n < 3000; n++) {
    const value = { [Symbol.toStringTag]: `Tag${n}` };
    t.true(own(value)[own(value).is] && !own(value)[`objectTag${n + 1}`]);
  }
  t.true(Object.getOwnPropertyNames(Object.getPrototypeOf(own(1))).length < 1100);
  own.extend('objectTag0', () => false);
  t.false(own({ [Symbol.toStringTag]: 'Tag0' }).objectTag0);
});

test('every pairs values with tests, or takes one for all', (t) => {
  t.true(type(1, 'a').every('number', 'string'));
  t.false(type(1, 'a').every('string', 'number'));
  t.true(type(1, 2).every(type.integer));
  t.true(type(1, 'a').not.every('number'));
  t.false(type(1, 2).not.every('number'));
  mismatches(
    t,
    () => type(1, 'a').assert.every(Number),
    'Expected [1] to be number, received string',
  );
  throwsUsage(t, () => type(1, 2, 3).every('number', 'number'));
  throwsUsage(t, () => type(1).every('number', 'integer'));
});

test('some pairs equal counts, and otherwise tries everything', (t) => {
  t.true(type(1, 'a').some('number', 'number'));
  t.false(type(1, 'a').some('string', 'number'));
  t.true(type(1, 'a', null).some('array', 'string'));
  t.true(type(1).some('string', 'number'));
  t.true(type(1).named('n').some('string', 'number'));
  t.true(type(1, 2).not.some('string'));
  t.false(type(1, 'a').not.some('string'));
  t.true(type(1, 'a').not.not.assert.some('string'));
  mismatches(
    t,
    () => type(1).assert.some('string', 'null'),
    'Expected string | null, received number (1)',
  );
});

test('some and every refuse what they cannot honour', (t) => {
  throwsUsage(t, () => type(1).some());
  throwsUsage(t, () => type(1).some('number', 'strnig'), /"string"/);
  throwsUsage(t, () => type(1).every('min'));
  throwsUsage(t, () => type(1).every('not'));
  throwsUsage(t, () => type([1]).arrayof.some('number'));
  throwsUsage(t, () => type(1).ensure.every('number'));
  throwsUsage(t, () => type.some('number'));
});
