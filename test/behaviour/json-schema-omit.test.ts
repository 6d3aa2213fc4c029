// `unsupported: 'omit'` and `profile: 'llm'`.
import test from 'ava';
import fc from 'fast-check';
import * as z from 'zod';
import { SEEDED, specWithJson } from '../support/arbitraries.js';
import { FORMATS } from '../support/formats.js';
import { throwsUsage } from '../support/helpers.js';
import { joinedSpec } from '../support/joined-specs.js';
import { LOSSY_POOL, lossySpec } from '../support/lossy-specs.js';
import { compile, toJSONSchema, type, withJSONSchema } from '../support/typeglass.js';
import { schemaOf, TARGETS, validatorFor } from '../support/validators.js';

const OMIT = { unsupported: 'omit' };
const LLM = { profile: 'llm' };
const string = { type: 'string' };
const isOdd = (value) => value % 2 === 1;

function refusesNothingGood(t, spec, values, target, options) {
  const guard = type.matches(spec);
  const validate = validatorFor(spec, target, options);
  const refused = values.filter((value) => guard(value) && !validate(value));
  t.deepEqual(refused, [], guard.description);
}

for (const target of [...TARGETS, 'openapi-3.0']) {
  for (const [name, options] of Object.entries({ omit: OMIT, llm: LLM })) {
    test(`${name} refuses nothing that the guard passes, for ${target}`, (t) => {
      const cases = fc.oneof(
        { weight: 3, arbitrary: lossySpec.map((spec) => ({ spec, samples: LOSSY_POOL })) },
        joinedSpec.map((spec) => ({ spec, samples: LOSSY_POOL })),
        specWithJson,
      );
      fc.assert(
        fc.property(cases, ({ spec, samples }) => {
          refusesNothingGood(t, spec, samples, target, options);
          refusesNothingGood(t, type.not(spec), samples, target, options);
        }),
        { ...SEEDED, numRuns: 200 },
      );
    });
  }
}

test('omit leaves out only the part that cannot be written', (t) => {
  for (const [spec, schema] of [
    [type.where(type.text(2), isOdd), { ...string, minLength: 2 }],
    [/a/i, string],
    [type.or(Number, type.undefined), { type: 'number' }],
    [[isOdd], { type: 'array', items: {} }],
    [{ at: Date }, { type: 'object', properties: { at: {} }, required: ['at'] }],
    [type.and(String, type.not(isOdd)), string],
    [type.and(String, type.not.or(isOdd, '')), { ...string, minLength: 1 }],
    [type.oneof('a', 1n), { ...string, const: 'a' }],
    [type.record(Number, String), { type: 'object', additionalProperties: string }],
    [type.string.meta({ title: 'T', default: NaN, examples: [NaN] }), { ...string, title: 'T' }],
  ]) {
    t.deepEqual(schemaOf(spec, undefined, OMIT), schema, type.matches(spec).description);
    throwsUsage(t, () => toJSONSchema(spec), /cannot express/);
  }
});

test('omit keeps a pattern unless an emoji would count differently in it', (t) => {
  const isKept = (pattern) => 'pattern' in toJSONSchema(pattern, OMIT);
  const kept = [/^\d{3}[a-z.]$/, /^\S+@\S+\.\S+$/, /\S/, /^(?=.*\d)a/, /^[^.].*$/, /^.{8,}$/u];
  t.deepEqual(kept.filter(isKept), kept);
  t.deepEqual([/^.{8,}$/, /^.$/, /^.+.+$/, /^[^a]+b?\S+$/, /\B/].filter(isKept), []);

  const atom = fc.constantFrom(
    '.',
    '\\S',
    '[^a]',
    '[\\Wb]',
    'a',
    '(.)',
    '(?!a)',
    '(?=.)',
    '|',
    '\\b',
  );
  const piece = fc.tuple(atom, fc.constantFrom('', '', '+', '*', '?', '{2}', '+?'));
  const toSource = ([item, count]) => (/^(\(\?|\||\\b)/.test(item) ? item : item + count);
  const texts = ['😀', 'a😀', '😀a', 'a😀a', '😀😀', '😀a😀'];
  fc.assert(
    fc.property(
      fc.boolean(),
      fc.array(piece, { maxLength: 3 }),
      fc.boolean(),
      (start, all, end) => {
        const pattern = new RegExp(
          (start ? '^' : '') + all.map(toSource).join('') + (end ? '$' : ''),
        );
        if (!isKept(pattern)) return;
        const unicode = new RegExp(pattern, 'u');
        const disputed = texts.filter((text) => pattern.test(text) !== unicode.test(text));
        t.deepEqual(disputed, [], String(pattern));
      },
    ),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('llm leaves out the formats, patterns and keywords that providers refuse', (t) => {
  const number = { type: 'number' };
  for (const [spec, schema] of [
    [FORMATS.email, { ...string, format: 'email' }],
    [FORMATS.uri, string],
    [FORMATS.base64, { ...string, pattern: '^[A-Za-z0-9+/]*={0,2}$' }],
    [type.integer.meta({ format: 'int32' }), { type: 'integer' }],
    [type.and(/^a/, /b$/), { ...string, pattern: '^a' }],
    [type.and(/^(?!b)/, /(a)\1/), string],
    [type.and(/^(?=a)/, /[(?=]\(?=/), { ...string, pattern: '[(?=]\\(?=' }],
    [z.string().regex(/(?<=a)b/), string],
    [type.string.startsWith('a').endsWith('b'), { ...string, pattern: '^a' }],
    [type.string.lowercase(), { ...string, pattern: '^[^A-Z]*$' }],
    [type.shape({}).loose(String), { type: 'object', properties: {} }],
    [type.even, { type: 'integer' }],
    [type.and(String, type.not('a')), string],
    [type.tuple(Number, Number), { type: 'array', items: number, minItems: 2, maxItems: 2 }],
    [
      type.tuple(String, type.rest.number),
      { type: 'array', items: { anyOf: [string, number] }, minItems: 1 },
    ],
  ]) {
    for (const target of TARGETS) {
      t.deepEqual(schemaOf(spec, target, LLM), schema, type.matches(spec).description);
    }
  }
});

test('withJSONSchema keeps its options through methods and compile', (t) => {
  const spec = type.shape({ n: type.where(Number, isOdd), link: FORMATS.uri });
  const Tool = withJSONSchema(spec, LLM);
  t.false(Tool({ n: 2, link: 'a:b' }));
  for (const guard of [Tool, Tool.strict(), Tool.meta({ title: 'T' }), compile(Tool)]) {
    const { properties } = guard['~standard'].jsonSchema.input({ target: 'draft-07' });
    t.deepEqual(properties, { n: { type: 'number' }, link: string });
  }
  const { jsonSchema } = withJSONSchema(type.nullable.string, { target: 'openapi-3.0' })[
    '~standard'
  ];
  t.deepEqual(jsonSchema.input(), { ...string, nullable: true });
  t.deepEqual(jsonSchema.input({ target: 'draft-07' }).type, ['string', 'null']);
});

test('a wrong option is a UsageError', (t) => {
  for (const write of [toJSONSchema, withJSONSchema]) {
    throwsUsage(
      t,
      () => write(String, { unsupported: 'any' }),
      /unsupported takes "omit", not "any"/,
    );
    throwsUsage(t, () => write(String, { profile: 'openai' }), /profile takes "llm"/);
    throwsUsage(
      t,
      () => write(String, { target: 'openapi-3.1' }),
      /"openapi-3.0", not "openapi-3.1"/,
    );
    throwsUsage(t, () => write(String, { omit: true }), /has no option "omit"/);
  }
});
