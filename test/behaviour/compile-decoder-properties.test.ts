import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import { graph, SEEDED, specWithValues } from '../support/arbitraries.js';
import { decoderCases, decoderOptions, show } from '../support/decoder-cases.js';
import { countGeneratedReads } from '../support/generated-code.js';
import { compile, decoder, type, UsageError } from '../support/typeglass.js';

/** All that can be seen of decoding each input: the result or the error, and the user's calls. */
function observe(finish, build, options, inputs) {
  const log = [];
  let decode;
  try {
    decode = decoder(build(log), options);
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
  // Building a decoder tries its defaults, and compiling builds a second one.
  decode = finish(decode);
  log.length = 0;
  return inputs.map((input) => {
    try {
      const { ok, value, issues } = decode.validate(input);
      const tests = issues?.map(({ test, args }) => [test, args]);
      return { ok, shown: show([value, issues, tests]), calls: log.splice(0) };
    } catch (error) {
      return { shown: String(error), calls: log.splice(0) };
    }
  });
}

function agree(build, options, inputs) {
  const expected = observe((decode) => decode, build, options, inputs);
  assert.deepEqual(observe(compile, build, options, inputs), expected);
  return expected;
}

test('values, issues and calls are those of the ordinary decoder', (t) => {
  const seen = [];
  const reads = countGeneratedReads(() =>
    fc.assert(
      fc.property(decoderCases, decoderOptions, ({ build, samples }, options) => {
        seen.push(...agree(build, options, samples));
      }),
      SEEDED,
    ),
  );
  // A decoder that generated nothing, or inputs that all failed, would agree too.
  t.is(reads.refused, 0);
  for (const sort of ['object', 'array', 'string']) t.true(reads[sort] > 200, sort);
  t.true(seen.filter(({ ok, calls }) => ok && calls.length).length > 200);
  t.true(seen.filter(({ ok, calls }) => !ok && calls.length).length > 200);
});

test('and on the specs that guards are tested with', (t) => {
  const reads = countGeneratedReads(() =>
    fc.assert(
      fc.property(specWithValues, decoderOptions, ({ spec, samples }, options) => {
        agree(
          () => ({ a: spec }),
          options,
          samples.map((a) => ({ a })),
        );
      }),
      SEEDED,
    ),
  );
  t.is(reads.refused, 0);
  t.true(reads.object > 2000);
});

test('and on cycles and shared objects', (t) => {
  function build(log) {
    const good = type.boolean.transform((value) => (log.push(value), +value));
    const Link = type.optional.lazy(() => Node);
    const Node = type.shape({ left: Link, right: type.or(Link, { good: false }), good });
    return Node;
  }
  fc.assert(
    fc.property(graph, decoderOptions, (nodes, options) => {
      t.is(agree(build, options, nodes).length, nodes.length);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test('and on numbers that are written in many ways', (t) => {
  const written = fc.string({
    unit: fc.constantFrom(...'01234567890999.-'),
    maxLength: 18,
    size: 'max',
  });
  const decimal = fc.stringMatching(/^-?\d{1,9}(\.\d{0,9})?$/);
  const texts = fc.sample(fc.oneof(written, decimal), { ...SEEDED, numRuns: 1500 });
  for (const spec of [Number, type.integer]) {
    const seen = agree(() => spec, { from: 'text' }, texts);
    t.true(seen.filter(({ ok }) => ok).length > 200);
  }
});

test('and on unions that a tag tells apart', (t) => {
  const member = fc.constantFrom(Number, Date, type.string.trim(), type.integer.default(1), [
    String,
  ]);
  const tag = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'A', 'a ', 1, type.oneof(...'fghijklmn'));
  const value = fc.constantFrom(1, 1.5, ' x', '2024-01-01', ['x'], undefined);
  const input = fc.record({ kind: fc.constantFrom(...'abcdAfn', 'a ', 1), x: value, y: value });
  const branches = fc.array(
    fc.record({ kind: tag, x: member, y: fc.constant(type.any) }, { requiredKeys: ['kind'] }),
    { minLength: 2, maxLength: 4 },
  );
  const inputs = fc.array(input, { minLength: 20, maxLength: 20 });
  let passed = 0;
  fc.assert(
    fc.property(branches, decoderOptions, inputs, (all, options, samples) => {
      passed += agree(() => type.or(...all), options, samples).filter(({ ok }) => ok).length;
    }),
    { ...SEEDED, numRuns: 150 },
  );
  t.true(passed > 150, `${passed} passed`);
});

test('and on arrays with holes', (t) => {
  const inputs = [[, 'a'], ['a', undefined], [, ,], new Array(3)];
  for (const element of [type.optional.string, type.string.default('x'), String, type.any])
    t.is(agree(() => [element], {}, inputs).length, inputs.length);
});
