// What a test declares about itself must be true, since chains and tools rely on it.
import test from 'ava';
import { type } from '../../src/index.js';
import { kindOfValue, kindsOf } from '../../src/rules/kinds.js';
import { RULE } from '../../src/rules/rule.js';
import { SIMPLE_RULES } from '../../src/rules/simple-rules.js';
import { FACTORIES } from '../../src/specs/factories.js';
import { CALLS, FIXTURES } from '../support/fixtures.js';

test('no test passes a kind that it does not declare', (t) => {
  const called = CALLS.map(([name, args]) => type[name](...args)[RULE]).filter(({ deep }) => !deep);
  const wrong = [...SIMPLE_RULES.values(), ...called].flatMap((rule) =>
    FIXTURES.filter(({ value }) => rule.test(value) && !(kindsOf(rule) & kindOfValue(value))).map(
      ({ label }) => `${rule.tag} on ${label}`,
    ),
  );
  t.deepEqual(wrong, []);
});

test('every step with arguments has a row in CALLS, in test/support/fixtures.ts', (t) => {
  // These two read the value as the operators do, and so throw on a revoked Proxy.
  const exempt = ['instanceof', 'has'];
  const steps = Object.keys(FACTORIES).filter(
    (name) => FACTORIES[name].isStep && !exempt.includes(name),
  );
  t.deepEqual(
    steps.filter((name) => !CALLS.some(([called]) => called === name)),
    [],
  );
});
