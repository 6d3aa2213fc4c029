import test from 'ava';
import fc from 'fast-check';
import { SEEDED } from '../support/arbitraries.js';
import { chainCases } from '../support/chains.js';
import { compile, decoder, deepStrict, type } from '../support/typeglass.js';

const FORMS = [
  (spec) => spec,
  (spec) => compile(spec),
  (spec) => (value) => type(value).not.matches(spec),
  (spec) => (value) => type([value]).arrayof.matches(spec),
  (spec) => (value) =>
    type(value).on(
      spec,
      () => 1,
      () => 2,
    ),
  (spec) => (value) => [deepStrict({ a: spec })({ a: value }), type({}).shape({ a: spec })],
  (spec) => (value) => type.validate(value, spec).issues?.[0].expected,
  (spec) => (value) => decoder(spec).validate(value).ok,
  (spec) => (value) => decoder({ a: spec }, { from: 'text' }).validate({ a: String(value) }).value,
];

test('a chain answers as the and that it is short for, in every form', (t) => {
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(chainCases, ({ chain, joined, values }) => {
      const samples = [...values, undefined, null, {}, NaN];
      for (const value of samples) seen[chain(value)]++;
      FORMS.forEach((form, index) => {
        // A bound on an array's size is worded in a shorter way.
        if (index === 6 && Array.isArray(values[0])) return;
        const answers = (spec) => samples.map((value) => form(spec)(value));
        t.deepEqual(answers(chain), answers(joined), `${chain.description}, in form ${index}`);
      });
    }),
    { ...SEEDED, numRuns: 200 },
  );
  t.true(seen.true > 300 && seen.false > 300, JSON.stringify(seen));
});
