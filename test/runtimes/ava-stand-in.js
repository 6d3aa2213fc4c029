// ava runs on Node only. This is the part of it that the behaviour tests use, for other engines.
import assert from 'node:assert';

const tests = [];

export default function test(title, body) {
  tests.push([title, body]);
}
test.serial = test;

function like(actual, wanted) {
  if (typeof wanted !== 'object') assert.strictEqual(actual, wanted);
  else for (const [key, part] of Object.entries(wanted)) like(actual[key], part);
}

function expectError(
  error,
  { instanceOf = Error, is = error, code = error.code, message = /^/ } = {},
) {
  if (!(error instanceof instanceOf) || error !== is || error.code !== code) throw error;
  (typeof message === 'string' ? assert.strictEqual : assert.match)(error.message, message);
  return error;
}

const t = {
  is: assert.strictEqual,
  not: assert.notStrictEqual,
  true: (value, label) => assert.strictEqual(value, true, label),
  false: (value, label) => assert.strictEqual(value, false, label),
  deepEqual: assert.deepStrictEqual,
  notDeepEqual: assert.notDeepStrictEqual,
  regex: assert.match,
  notRegex: assert.doesNotMatch,
  like,
  pass() {},
  fail(label) {
    // The code under test may catch what is thrown here.
    process.exitCode = 1;
    assert.fail(label);
  },
  throws(action, expected, label) {
    try {
      action();
    } catch (error) {
      return expectError(error, expected);
    }
    assert.fail(`Did not throw: ${label ?? action}`);
  },
  throwsAsync: (promise, expected) =>
    promise.then(
      () => assert.fail('Did not reject'),
      (error) => expectError(error, expected),
    ),
};

export async function runAll() {
  for (const [title, body] of tests) {
    try {
      await body(t);
    } catch (error) {
      process.exitCode = 1;
      console.log(`Failed: ${title}\n${error.stack}`);
    }
  }
  console.log(`Ran ${tests.length} tests`);
}
