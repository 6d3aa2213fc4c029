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
