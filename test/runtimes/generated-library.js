// Writes the source of a library that exports random specs, made of every builder, step and shape
// method nested in each other. The same seed always gives the same source.
import fc from 'fast-check';
import * as is from '../../dist/is.js';

const IMPORTS = `import { compile, createType, decoder, deepPartial, deepStrict } from 'typeglass';
import { contract, parse, type, withJSONSchema } from 'typeglass';
import * as formats from 'typeglass/formats';
import * as is from 'typeglass/is';
import { en, withMessages } from 'typeglass/messages';

export class Point { x = 0 }
export enum Colour { Red = 'red', Blue = 'blue' }
const own = createType().extend('slug', /^[a-z]+$/).extendfn('near', (n: number) => type.min(n));
`;

// A spec is `{ code, kind, sample, converts, keys, size }`:
// - `kind` says which steps may follow. It is 'other' for a guard that takes only the general steps,
//   'output' after a transform, and 'plain' for a spec that is no guard, such as a literal.
// - `sample` is the source of a value that could be its default, if one is known.
// - `converts` is true if it holds a transform or a decoder, and so cannot be run as a check.
// - `keys` lists the keys of a shape.
// - `size` counts its parts, to keep the types readable when a test fails.

const leaves = (kind, sample, codes) => codes.map((code) => ({ code, kind, sample }));

const LEAVES = [
  ...leaves('string', "'a'", ['type.string', 'type.text(1, 9)', "type.startsWith('a')"]),
  ...leaves('string', "'a'", ["type.endsWith('a')", 'formats.email', 'formats.uuid']),
  ...leaves('number', '2', ['type.number', 'type.integer', 'type.min(0)', 'type.max(9)']),
  ...leaves('number', '2', ['type.range(1, 9)', 'type.above(0)', 'type.below(9)']),
  ...leaves('bigint', '2n', ['type.bigint']),
  ...leaves('date', 'new Date()', ['type.date']),
  ...leaves('boolean', 'true', ['type.boolean']),
  ...leaves('other', "'a'", ["type.oneof('a', 'b', 3)", "type.enum(['a', 'b'])", 'own.slug']),
  ...leaves('other', '2', ['type.multipleOf(2)', 'own.near(1)', 'type.optional.integer']),
  ...leaves(
    'other',
    undefined,
    [
      ...[
        'any',
        'exist',
        'truthy',
        'null',
        'array',
        'object',
        'function',
        'objectMap',
        'typedArray',
      ],
      ...['not.empty', 'not.null', 'maybe.string', 'arrayof.integer', 'of.number', 'enum(Colour)'],
      ...["has('id')", 'instanceof(Point)', 'like({ a: 1 })', 'implements({ run() {} })'],
      ...['lengthof(1, 2)', "includes('a')"],
    ].map((name) => `type.${name}`),
  ),
  ...leaves('other', undefined, ["parse('?string[]')"]),
  ...leaves('plain', undefined, ['String', 'Number', 'Date', 'Point', '/a/', "'a'", '1', 'null']),
  ...leaves('plain', undefined, ['is.integer', 'Colour.Red', '(v: unknown) => v !== 1']),
];

const TEST_NAMES = Object.keys(is).filter((name) => name !== 'kindOf');

/** The steps that suit one kind, and keep it. */
const STEPS = {
  string: [
    ...['min(1)', 'max(9)', 'range(1, 9)', 'text(1)', 'lengthof(1, 9)', "startsWith('a')"],
    ...["endsWith('a')", "includes('a')", 'matches(/a/)', 'not.empty', 'not.blank'],
    ...['trim()', 'lowercase()', 'uppercase()'],
  ],
  number: [
    ...['min(1)', 'max(9)', 'range(1, 9)', 'above(0)', 'below(9)', 'multipleOf(2)', 'positive'],
    ...['integer', 'not.negative', 'not.oneof(3)', 'coerce()'],
  ],
  bigint: ['min(1n)', 'multipleOf(2n)', 'coerce()'],
  date: ['min(new Date(0))', 'instanceof(Date)', 'coerce()'],
  boolean: ['coerce()'],
  list: ['min(1)', 'max(9)', 'not.empty', 'lengthof(0, 9)'],
};

/** Steps that narrow the type, after which the kind's steps are no longer tried. */
const NARROWING_STEPS = {
  string: ["oneof('a', 'b')", "enum(['a'])"],
  number: ['oneof(1, 2)'],
  shape: ["has('id')", "where(() => true, { path: ['a'], message: 'No' })"],
};

const NOTES = ["message('No')", "meta({ title: 'T' })", "describe('D')", "expecting('it')"];
const TRANSFORMS = ['(v) => [v]', '(v) => ({ was: v })', 'String', '() => new Point()'];
const KEYS = ['a', 'b', 'c', 'd'];

/** A module that exports `spec0`, `spec1` and so on, and something made from each: `use0`, `use1`. */
export function generateLibrary(seed, count) {
  const [numbers] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  const below = (limit) => numbers.next().value % limit;
  const pick = (list) => list[below(list.length)];
  const exported = [];

  /** A spec whose code is `code`, and which converts if one of its parts does. */
  const from = (parts, code, kind = 'other', more = {}) => ({
    code,
    kind,
    converts: parts.some((part) => part.converts),
    size: parts.reduce((sum, part) => sum + (part.size ?? 1), 1),
    ...more,
  });

  /** Tries again until the spec suits. Every caller's condition is met by some leaf or shape. */
  function such(make, suits) {
    for (;;) {
      const made = make();
      if (suits(made)) return made;
    }
  }

  function spec(depth) {
    // Small earlier exports are used by name, as a real file's are.
    const earlier = exported.filter(({ size = 1 }) => size < 12);
    if (earlier.length && below(8) === 0) return pick(earlier);
    if (depth <= 0) return pick(LEAVES);
    return pick([built, built, shape, shape, stepped, stepped, tool, literal])(depth - 1);
  }

  const guard = (depth) =>
    such(
      () => spec(depth),
      ({ kind }) => kind !== 'plain',
    );
  const check = (depth) =>
    such(
      () => spec(depth),
      ({ converts }) => !converts,
    );

  function fields(depth) {
    const keys = KEYS.filter(() => below(2)).concat(below(4) ? [] : ['e']);
    if (!keys.length) keys.push('a');
    const parts = keys.map(() => spec(depth));
    const code = `{ ${keys.map((key, index) => `${key}: ${parts[index].code}`).join(', ')} }`;
    return from(parts, code, 'plain', { keys });
  }

  function literal(depth) {
    if (below(3)) return fields(depth);
    const element = spec(depth);
    return from([element], `[${element.code}]`, 'plain');
  }

  function built(depth) {
    const one =
      (name, kind, make = spec, more) =>
      () => {
        const part = make(depth);
        return from([part], `type.${name}(${part.code})`, kind, more);
      };
    const some = (write, makers) => () => {
      const parts = makers.map((make) => make(depth));
      return from(parts, `type.${write(...parts.map(({ code }) => code))}`);
    };
    return pick([
      ...['optional', 'nullable', 'maybe', 'exactOptional', 'objectof', 'matches'].map((name) =>
        one(name),
      ),
      one('arrayof', 'list', spec, { sample: '[]' }),
      one('setof', 'list'),
      one('of', 'other', check),
      one('not', 'other', check),
      one('optional.arrayof'),
      some((a, b) => `or(${a}, ${b})`, [spec, spec]),
      some((a, b) => `and(${a}, { z: ${b} })`, [shape, spec]),
      some((a, b) => `tuple(${a}, ${b})`, [spec, spec]),
      some((a, b) => `tuple(${a}, type.rest(${b}))`, [spec, spec]),
      some((a) => `record(String, ${a})`, [spec]),
      some((a) => `record(type.oneof('x', 'y'), ${a})`, [spec]),
      some((a) => `mapof(String, ${a})`, [spec]),
      some((a) => `lazy(() => (${a}))`, [spec]),
      some((a) => `where(${a}, (v) => v !== undefined)`, [spec]),
      some((a) => `nullable.shape(${a})`, [fields]),
    ])();
  }

  function shape(depth) {
    const definition = fields(depth);
    let made = { ...definition, code: `type.shape(${definition.code})`, kind: 'shape' };
    for (let methods = below(4); methods > 0; methods--) made = derived(made, depth - 1);
    return made;
  }

  function derived(base, depth) {
    const key = pick(base.keys);
    const call = (code, keys = base.keys, ...parts) =>
      from([base, ...parts], `${base.code}.${code}`, 'shape', { keys });
    const extend = (other) =>
      call(`extend(${other.code})`, [...new Set([...base.keys, ...other.keys])], other);
    const loose = (other) => call(`loose(${other.code})`, base.keys, other);
    const others = base.keys.filter((other) => other !== key);
    return pick([
      () => call(`pick('${key}')`, [key]),
      () => (others.length ? call(`omit('${key}')`, others) : base),
      () => call(pick(['partial()', `partial('${key}')`, 'required()', `required('${key}')`])),
      () => call(pick(['strict()', 'loose()', ...NOTES])),
      () => loose(spec(0)),
      () => extend(fields(depth)),
      () => extend(shape(depth)),
    ])();
  }

  function stepped(depth) {
    let made = guard(depth);
    for (let steps = 1 + below(3); steps > 0; steps--) made = step(made, depth);
    return made;
  }

  function step(base, depth) {
    const keep = (code) => () => ({ ...base, code: `${base.code}.${code}` });
    const change = (code, kind, ...parts) => from([base, ...parts], `${base.code}.${code}`, kind);
    const wrap = () => {
      const kind = base.kind === 'output' ? 'output' : 'other';
      return { ...change(pick(['optional()', 'nullable()']), kind), sample: base.sample };
    };
    const transform = () => ({
      ...change(`transform(${pick(TRANSFORMS)})`, 'output'),
      converts: true,
    });
    const defaults = base.sample
      ? [
          `default(${base.sample})`,
          `default(() => ${base.sample})`,
          `meta({ default: ${base.sample} })`,
        ]
      : [];
    const always = [wrap, transform, ...defaults.map(keep)];
    if (base.kind === 'output') return pick([...always, keep("describe('D')")])();

    const ofKind = STEPS[base.kind] ? Array(5).fill(keep(pick(STEPS[base.kind]))) : [];
    const other = spec(depth - 1);
    return pick([
      ...always,
      ...ofKind,
      ...(NARROWING_STEPS[base.kind] ?? []).map((code) => () => change(code, 'other')),
      keep(pick(NOTES)),
      () => change('where((v) => v !== undefined)', 'other'),
      () => change(`or(${other.code})`, 'other', other),
      () => (base.kind === 'shape' ? change(`and({ z: ${other.code} })`, 'other', other) : base),
      () => (base.kind === 'shape' ? change(`members.${pick(base.keys)}`, 'output') : base),
      () => (base.kind === 'shape' ? derived(base, depth - 1) : base),
    ])();
  }

  function tool(depth) {
    const name = pick([
      'compile',
      'deepStrict',
      'deepPartial',
      'withJSONSchema',
      'withMessages',
      'decoder',
    ]);
    // `compile` takes a converting spec only inside a decoder.
    const part = name === 'compile' ? check(depth) : spec(depth);
    if (name === 'decoder') {
      const options = pick(['', ", { from: 'text' }", ", { from: 'form' }"]);
      const made = `decoder(${part.code}${options})`;
      const code = pick([
        made,
        `compile(${made})`,
        `withJSONSchema(${made})`,
        `withMessages(${made}, en)`,
      ]);
      return from([part], code, 'plain', { converts: true });
    }
    const code = `${name}(${part.code}${name === 'withMessages' ? ', en' : ''})`;
    if (part.kind === 'shape') return from([part], code, 'shape', { keys: part.keys });
    // A decoder stays a decoder, and what follows a transform is limited.
    return from([part], code, part.converts ? 'plain' : 'other');
  }

  // Any one test may have a type that cannot be named, so each is tried in a few places as well.
  const lines = TEST_NAMES.map(
    (name) =>
      `export const ${name}Uses = [type.${name}, type.not.${name}, type.${name}.optional(), ` +
      `type.shape({ a: type.${name} }).members, decoder([type.${name}])] as const;`,
  );
  const guards = LEAVES.filter(({ kind }) => kind !== 'plain').map(({ code }) => code);
  lines.push(`export const leaves = [${guards}] as const;`);
  for (const [kind, steps] of Object.entries(STEPS)) {
    const start = LEAVES.find((leaf) => leaf.kind === kind)?.code ?? 'type.arrayof(String)';
    lines.push(`export const ${kind}Steps = [${steps.map((one) => `${start}.${one}`)}] as const;`);
  }
  for (let index = 0; index < count; index++) {
    const made = such(
      () => spec(1 + below(3)),
      ({ code, size = 1 }) => size < 40 && /^[\w.]+\(|^type\./.test(code),
    );
    const name = `spec${index}`;
    const uses = [
      `decoder(${name})`,
      ...(made.converts
        ? []
        : [
            `(x: unknown) => type.validate(x, ${name})`,
            `(x: string | { a: unknown } | null) => (type.matches(${name})(x) ? x : undefined)`,
            `contract({ args: [${name}] }, (value) => value)`,
            `createType().extend('own', ${name})`,
          ]),
    ];
    lines.push(`export const ${name} = ${made.code};`, `export const use${index} = ${pick(uses)};`);
    exported.push({ ...made, code: name });
  }
  return IMPORTS + lines.join('\n') + '\n';
}
