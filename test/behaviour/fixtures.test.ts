import test from 'ava';
import { CALLS, FIXTURES, TEST_NAMES } from '../support/fixtures.js';
import { compile, type, TypeMismatchError } from '../support/typeglass.js';

test('each test passes its own rows and rejects all the others, in every form', (t) => {
  const wrong = [];
  for (const name of TEST_NAMES) {
    const compiled = compile(type[name]);
    for (const { label, value, passes } of FIXTURES) {
      const answers = [
        type(value)[name],
        type[name](value),
        compiled(value),
        !type(value).not[name],
      ];
      if (answers.some((answer) => answer !== passes.includes(name)))
        wrong.push(`${name} on ${label}`);
    }
  }
  t.deepEqual(wrong, []);
});

test('each row has its kind, and facts and messages never throw', (t) => {
  for (const { label, value, kind } of FIXTURES) {
    const inspector = type(value);
    t.is(inspector.is, kind, label);
    t.true(Object.is(inspector.value, value), label);
    t.regex(inspector.class, /^\[object .*\]$/, label);
    t.true(Array.isArray(inspector.lineage), label);
    t.true(inspector.description.startsWith(kind), label);
    t.throws(() => inspector.assert.not.any, { instanceOf: TypeMismatchError }, label);
  }
});

test('so does each test with arguments', (t) => {
  for (const [name, args, labels] of CALLS) {
    const guard = type[name](...args);
    const forms = [
      guard,
      compile(guard),
      (value) => type(value)[name](...args),
      (value) => !type(value).not[name](...args),
    ];
    for (const passes of forms) {
      const passing = FIXTURES.filter(({ value }) => passes(value));
      t.deepEqual(
        [...new Set(passing.map(({ label }) => label.replace(' from another realm', '')))].sort(),
        [...labels].sort(),
        guard.description,
      );
    }
  }
});
