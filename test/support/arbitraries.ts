// Generated specs, each with values made to fit it. Random values alone would nearly all fail at
// the first step, and so never reach the code inside.
import fc from 'fast-check';
import { FORMAT_SAMPLES } from './format-samples.js';
import { FORMATS } from './formats.js';
import { type } from './typeglass.js';

export const SEEDED = { seed: 20_240_607, numRuns: 400 };

const HOSTILE_KEYS = [
  '__proto__',
  'constructor',
  'toString',
  '"]; throw 1; //',
  "`${x}`'",
  '\u2028',
  '',
  '0',
];

function createCases(json) {
  // ajv itself is wrong about the empty key and those of Object.prototype.
  const key = fc.constantFrom('a', 'b', 'c', 'kind', ...(json ? ['"q"'] : HOSTILE_KEYS));
  const text = fc.constantFrom('', ' ', 'a', 'ab', 'abc', '12', '😀', 'a😀😀', '\u2028`${x}`"');
  const number = fc.constantFrom(
    0,
    1,
    2,
    -3,
    1.5,
    7,
    2 ** 53,
    1e22,
    ...(json ? [] : [-0, NaN, Infinity]),
  );
  const primitive = fc.oneof(text, number, fc.boolean(), fc.constant(null));
  const stray = fc.oneof(
    primitive,
    fc.array(primitive, { maxLength: 3 }),
    fc.dictionary(key, primitive, { maxKeys: 2, noNullPrototype: json }),
    ...(json
      ? []
      : [
          fc.constantFrom(
            undefined,
            1n,
            [1, , 2],
            new Date(0),
            new Map([[1, 'a']]),
            new Set([1]),
            Math.max,
          ),
        ]),
  );
  // Now and then a part is swapped for something else.
  const mostly = (values) =>
    fc.oneof({ weight: 7, arbitrary: values }, { weight: 1, arbitrary: stray });
  const make = (spec, values) => ({ spec, values: mostly(values) });

  const list = (values) => fc.array(values, { maxLength: 3 });

  const names = `any string number boolean null array object exist empty zero true false truthy falsy
    primitive integer safeInteger finite float positive negative even odd blank objectLike
    plainObject iterable arrayLike ${json ? '' : 'undefined NaN bigint numeric date objectMap'}`;
  const count = fc.constantFrom(
    0,
    2,
    type.range(1, 2),
    type.not(1),
    type.or(0, type.min(2.5)),
    type.positive,
  );
  const leaf = fc.oneof(
    fc.constantFrom(...names.trim().split(/\s+/)).map((name) => make(type[name], stray)),
    primitive.map((value) => make(value, fc.constant(value))),
    fc.constantFrom(
      make(String, text),
      make(Number, number),
      make(/^a/g, text),
      make(type.min(1), number),
      make(type.range(-3, 1.5), number),
      make(type.above(1), number),
      make(type.below(1.5), number),
      make(type.text(1), text),
      make(type.text(2, 3), text),
      make(type.lengthof(1, 2), stray),
      make(type.enum({ 1: 'ab', ab: 1, c: 'a' }), fc.oneof(text, number)),
      make(type.enum([2, '12', null]), primitive),
      make(type.has('a'), stray),
      make(type.like({ a: 1 }), stray),
    ),
    fc
      .array(primitive, { minLength: 1, maxLength: 30, size: 'max' })
      .map((values) => make(type.oneof(...values), fc.constantFrom(...values))),
    // A validator has its own idea of a `format`, and only `hex` is written without one.
    fc.constantFrom(...(json ? ['hex'] : Object.keys(FORMATS))).map((name) => {
      const { good, bad } = FORMAT_SAMPLES[name];
      return make(FORMATS[name], fc.oneof(fc.constantFrom(...good), fc.constantFrom(...bad)));
    }),
    count.map((n) => make(type.lengthof(n), stray)),
    ...(json ? [] : [fc.constant(make((value) => value === 1, number))]),
  );

  const specs = (parts) => parts.map(({ spec }) => spec);
  const values = (parts) => parts.map((part) => part.values);

  function shape([members, method]) {
    const unique = [...new Map(members)];
    const definition = Object.fromEntries(unique.map(([name, { spec }]) => [name, spec]));
    const entries = fc.tuple(
      ...unique.map(([name, part]) =>
        fc.option(
          part.values.map((value) => [name, value]),
          { freq: 8 },
        ),
      ),
    );
    const extra = fc.array(fc.tuple(key, primitive), { maxLength: 1 });
    const objects = fc
      .tuple(entries, extra)
      .map(([own, more]) => Object.fromEntries([...more, ...own.filter(Boolean)]));
    return make(method ? type.shape(definition)[method]() : definition, objects);
  }

  const numberLike = fc.constantFrom('0', '1', '-3', '01', '1.5', '1.0', '-0', 'a', 'b');

  // Branches may share a tag, take several, make it optional, or have none.
  const tag = fc.constantFrom(
    ...['a', 'ab', 1, true].map((kind) => ({ kind })),
    { kind: type.oneof('a', 'abc', null) },
    { kind: type.optional('12') },
    { kind: String },
    {},
  );
  const spellings = [(spec) => spec, (spec) => type.lazy(() => spec), type.and, type.nullable];
  function taggedUnion(branches) {
    const spell = ([tag, { spec }], index) => spellings[index % 4]({ b: spec, ...tag });
    const objects = fc.record(
      {
        kind: fc.constantFrom('a', 'ab', 'abc', '12', 1, true, null),
        b: fc.oneof(...branches.map(([, part]) => part.values)),
      },
      { requiredKeys: ['b'], noNullPrototype: true },
    );
    return make(type.or(...branches.map(spell)), objects);
  }

  return fc
    .letrec((tie) => {
      const part = tie('any');
      const parts = fc.array(part, { minLength: 1, maxLength: 3 });
      const pairs = (values) => list(fc.tuple(key, values));
      return {
        any: fc.oneof(
          { maxDepth: 3, depthIdentifier: 'spec' },
          leaf,
          fc
            .tuple(fc.constantFrom('not', 'optional', 'nullable', 'maybe', 'exactOptional'), part)
            .map(([name, { spec, values }]) => make(type[name](spec), values)),
          part.map(({ spec, values }) => make([spec], list(values))),
          part.map(({ spec, values }) => make(type.of(spec), list(values))),
          part.map(({ spec, values }) =>
            make(
              type.lazy(() => spec),
              values,
            ),
          ),
          fc
            .tuple(fc.boolean(), part)
            .map(([keyed, { spec, values }]) =>
              make(
                keyed ? type.record(/^[ab]/, spec) : type.objectof(spec),
                pairs(values).map(Object.fromEntries),
              ),
            ),
          fc
            .tuple(fc.constantFrom('and', 'or'), parts)
            .map(([name, all]) => make(type[name](...specs(all)), fc.oneof(...values(all)))),
          parts.map((all) => make(type.tuple(...specs(all)), fc.tuple(...values(all)))),
          fc
            .tuple(list(part), part, json ? fc.constant([]) : list(part))
            .map(([head, rest, tail]) =>
              make(
                type.tuple(...specs(head), type.rest(rest.spec), ...specs(tail)),
                fc
                  .tuple(fc.tuple(...values(head)), list(rest.values), fc.tuple(...values(tail)))
                  .map((pieces) => pieces.flat()),
              ),
            ),
          fc
            .tuple(fc.constantFrom(type.integer, type.oneof(1, 'a'), type.or(0, /^b/)), part)
            .map(([keySpec, { spec, values }]) =>
              make(
                type.record(keySpec, spec),
                list(fc.tuple(numberLike, values)).map(Object.fromEntries),
              ),
            ),
          part.map(({ spec, values }) =>
            make(type.matches(spec).message('Worded').meta({ title: 'Noted' }), values),
          ),
          fc.array(fc.tuple(tag, part), { minLength: 2, maxLength: 9 }).map(taggedUnion),
          {
            weight: 3,
            arbitrary: fc
              .tuple(
                list(fc.tuple(key, part)),
                fc.constantFrom('', '', 'strict', 'partial', 'required'),
              )
              .map(shape),
          },
          ...(json
            ? []
            : [
                part.map(({ spec, values }) =>
                  make(
                    type.setof(spec),
                    list(values).map((items) => new Set(items)),
                  ),
                ),
                part.map(({ spec, values }) =>
                  make(
                    type.mapof(/^[ab]/, spec),
                    pairs(values).map((items) => new Map(items)),
                  ),
                ),
              ]),
        ),
      };
    })
    .any.chain(({ spec, values }) =>
      fc.array(values, { minLength: 8, maxLength: 8 }).map((samples) => ({ spec, samples })),
    );
}

export const specWithValues = createCases(false);
export const specWithJson = createCases(true);

/** A small graph of `{ good, left, right }` nodes, with cycles and sharing. */
export const graph = fc
  .array(fc.tuple(fc.integer({ min: 0, max: 5 }), fc.nat(8), fc.nat(8)), {
    minLength: 1,
    maxLength: 8,
  })
  .map((rows) => {
    const nodes = rows.map(([luck]) => ({ good: luck > 0 }));
    rows.forEach(([, left, right], index) =>
      Object.assign(nodes[index], { left: nodes[left], right: nodes[right] }),
    );
    return nodes;
  });
