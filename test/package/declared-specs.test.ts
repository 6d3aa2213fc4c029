// As declared-types.test.ts does for the simple tests, for guards that are built: each spec is run
// on each value, and the compiler is then asked about the same pair.
import test from 'ava';
import { deepPartial, deepStrict, type } from 'typeglass';
import { open } from '../support/editor.js';

const SPECS = [
  ...['text(1, 2)', 'above(1)', 'below(1)', 'range(1, 2)', 'lengthof(1, 2)', 'has("a")'],
  ...['enum(["a", 1])', 'enum({ one: 1 })', 'enum(new Set(["a"]))', 'not.enum(["a", 1])'],
  ...['tuple(Number)', 'tuple(type.integer, String)', 'tuple(Number, type.optional.string)'],
  ...['tuple(Number, type.exactOptional.string)', 'tuple(type.rest.integer)', 'tuple()'],
  ...['tuple(Number, type.rest.string)', 'tuple(type.rest.number, String)', 'arrayof.integer'],
  ...['record(String, Number)', 'record(type.integer, Number)', 'record(/b/, Number)'],
  ...['objectof.string', 'or(String, type.integer)', 'and(Object, { a: Number })'],
  ...['like({ a: 1 })', 'implements({ a: [Number] })', 'not({ a: Number })', 'not.truthy'],
  ...[
    'string.min(1)',
    'integer.positive',
    'number.oneof(1, 0)',
    'string.not.oneof("a")',
    'string.trim()',
  ],
  ...[
    'optional.number.min(1)',
    'nullable.string.not.empty',
    'maybe.number.truthy',
    'maybe.string.exist',
  ],
  ...['or(String, null).truthy', 'or(Number, type.undefined).where((v) => !!v)', 'any.falsy'],
  ...['nullable.optional.number.positive', 'optional.any.oneof(1)', 'number.optional().or("a")'],
  ...[
    'exactOptional.number.zero',
    'exactOptional.any.truthy',
    'number.min(1).nullable().optional()',
  ],
  ...[
    'arrayof(Number).includes(1)',
    'object.has("a")',
    'object.and({ a: Number })',
    'includes("a")',
  ],
  ...[
    'not.null.where((v) => v !== undefined)',
    'exist.not.empty',
    'multipleOf(1)',
    'number.coerce()',
  ],
].map((chain) => `type.${chain}`);

const MEMBERS = [
  ...['Number', 'type.integer', 'type.optional.number', 'type.exactOptional.number', 'Object'],
  ...[
    'type.maybe.integer',
    'type.not.null',
    'type.truthy',
    '[Number]',
    '{ b: Number }',
    'Function',
  ],
  ...['type.or(String, type.integer)', 'type.shape({ b: type.optional.integer })', 'type.any'],
  ...['type.number.positive.optional()', 'type.nullable.number.min(1)'],
];
const METHODS = ['', '.partial()', '.required()', '.strict()', '.extend({ c: type.optional(1) })'];
METHODS.push('.loose()', '.loose(String)');
for (const member of MEMBERS) {
  SPECS.push(...METHODS.map((method) => `type.shape({ a: ${member} })${method}`));
  SPECS.push(`deepStrict({ a: ${member} })`, `deepPartial({ a: ${member} })`);
  SPECS.push(`type.matches(type.shape({ a: ${member} }).members.a)`);
}

const INNER = ['1', '1.5', '0', '"a"', '""', 'null', 'undefined', '[1]', '["a"]', 'new Date()'];
const VALUES = [
  ...INNER,
  ...['[1, "a"]', '[1.5, "a"]', '[1, undefined]', '[1, 2, "a"]', '{ 1: 1 }', '{ a: 1, c: 2 }'],
  ...[...INNER, '{ b: 1 }', '{ b: 1.5 }', '{ b: 1, c: 1 }', '() => 1'].map((a) => `{ a: ${a} }`),
];

const evaluate = (source) =>
  new Function('type', 'deepStrict', 'deepPartial', `return ${source}`)(
    type,
    deepStrict,
    deepPartial,
  );

const program = (claims) => `import { deepPartial, deepStrict, type } from 'typeglass';
  declare function inhabited<V>(value: V, ...no: [V] extends [never] ? [never] : []): void;
  declare function exact<const V>(value: V): V;
  declare function wide<V>(value: V): V;
  ${SPECS.map((spec, s) => `const spec${s} = ${spec};`).join('\n')}
  ${VALUES.map((value, v) => `const exact${v} = exact(${value}), wide${v} = wide(${value});`).join('\n')}
  ${claims.join('\n')}`;

const pairs = SPECS.flatMap((spec, s) => {
  const guard = evaluate(spec);
  return VALUES.map((value, v) => ({
    s,
    v,
    about: `${spec} on ${value}`,
    passes: guard(evaluate(value)),
  }));
})
  // A shape of `a` refuses the other values for one and the same reason.
  .filter(({ s, v }) => !/^(type.shape|deep)/.test(SPECS[s]) || VALUES[v].startsWith('{ a:'));

function check(t, claims) {
  t.timeout(180_000);
  t.true(claims.length > 200);
  const errors = open(program(claims)).errors();
  t.deepEqual(
    errors.map(({ line }) => line.split(' // ').at(-1)),
    [],
  );
}

test('a value that passes a spec has a place in its true branch', (t) =>
  check(
    t,
    pairs
      .filter(({ passes }) => passes)
      .map(({ s, v, about }) => `inhabited(type.ensure(exact${v}, spec${s})); // ${about}`),
  ));

test('a value that fails a spec stays in its false branch', (t) =>
  check(
    t,
    pairs
      .filter(({ passes }) => !passes)
      .flatMap(({ s, v, about }) =>
        [`exact${v}`, `wide${v}`].map(
          (given) =>
            `(x: typeof ${given}) => spec${s}(x) || inhabited(x); // ${about}, as ${given}`,
        ),
      ),
  ));
