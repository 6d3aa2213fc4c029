// How an editor shows the types of shapes and their fields, asked of the service that editors use.
import test from 'ava';
import { open } from '../support/editor.js';

const PRELUDE = `import * as typeglass from 'typeglass';
import { compile, decoder, deepPartial, deepStrict, type, withJSONSchema } from 'typeglass';
declare const x: unknown;
`;

const SHAPES = {
  'type.shape({ id: type.integer, tags: [String], email: type.optional.string })':
    '{ id: number; tags: string[]; email?: string | undefined; }',
  'type.shape({ name: type.and(String, type.not.empty), home: { city: String }, at: Date })':
    '{ name: string; home: { city: string; }; at: Date; }',
  'type.shape({ port: type.integer.meta({ default: 80 }), age: type.optional.min(0) })':
    '{ port: number; age?: number | undefined; }',
  'type.shape({ user: type.shape({ id: Number }), all: type.arrayof({ id: type.integer }) })':
    '{ user: { id: number; }; all: { id: number; }[]; }',
  "type.shape({ id: type.integer, a: 1 }).omit('a').extend({ b: String }).pick('b').partial()":
    '{ b?: string | undefined; }',
};

for (const [shape, own] of Object.entries(SHAPES)) {
  test(`a shape reads as ${own}`, (t) => {
    const file = open(`${PRELUDE}const User = ${shape};\ntype Own = typeglass.Infer<typeof User>;`);
    t.is(file.hover('type Own'), `type Own = ${own}`);
    const start = `const User: typeglass.Shape<${own}, typeglass.SureOf<`;
    t.is(file.hover('const User').slice(0, start.length), start);
    t.notRegex(file.hover('const User'), /~|: never|\.\.\./);
  });
}

const DOCUMENTED = `const Base = type.shape({
  /** Where to connect. */
  host: String,
  /** What to connect to. */
  port: type.optional.integer,
  other: 1,
});`;

/** Specs that are made from `Base`, and still have its two documented fields. */
const DERIVED = [
  'Base',
  "Base.pick('host', 'port')",
  "Base.omit('other')",
  'Base.partial()',
  "Base.partial('host')",
  "Base.partial('other')",
  'Base.required()',
  "Base.required('port')",
  'Base.extend({ more: 1 })',
  'Base.extend({ other: 2 })',
  'type.shape({ more: 1 }).extend(Base)',
  'type.shape({ host: 1 }).extend(Base)',
  'type.shape({ more: 1 }).extend(Base.members)',
  'Base.strict()',
  'Base.loose()',
  "Base.loose().extend({ more: 1 }).omit('other').strict()",
  "Base.describe('A server').message('No server')",
  "Base.extend({ a: 1 }).omit('a').partial().required().extend({ b: 1 }).pick('host', 'port')",
  'Base.extend({ tries: type.integer.default(3) })',
  'type.and(Base, { more: 1 })',
  'compile(Base)',
  'deepStrict(Base)',
  'deepPartial(Base)',
  'withJSONSchema(Base)',
];

for (const spec of DERIVED) {
  test(`a field keeps its comment and its definition through ${spec}`, (t) => {
    t.timeout(60_000);
    const file = open(`${PRELUDE}${DOCUMENTED}
      const Derived = ${spec};
      const checked = type.ensure(x, Derived), decoded = decoder(Derived)(x);
      checked.host; checked.port; decoded.host; decoded.port;`);
    t.deepEqual(file.errors(), []);
    for (const value of ['checked', 'decoded']) {
      t.is(file.documentation(`${value}.host`), 'Where to connect.', value);
      t.is(file.documentation(`${value}.port`), 'What to connect to.', value);
      t.deepEqual(file.definitions(`${value}.host`), ['host: String,'], value);
      t.deepEqual(file.definitions(`${value}.port`), ['port: type.optional.integer,'], value);
    }
  });
}

test('a narrowed value shows a marker only where one is needed', (t) => {
  const file = open(`${PRELUDE}declare const n: number, id: string | number;
    if (type.integer(n)) { const same = n; }
    if (type.integer(id)) { const part = id; }`);
  t.is(file.hover('const same'), 'const same: number');
  t.is(file.hover('const part'), 'const part: number & typeglass.Checked<string | number>');
});

test('declarations grow as the types in them do', (t) => {
  const levels = [1, 2, 3, 4, 5, 6].map(
    (n) =>
      `export const S${n} = type.shape({ a: S${n - 1}, b: [S${n - 1}], c: type.optional(S${n - 1}) });`,
  );
  const source = [
    PRELUDE,
    'export const S0 = type.shape({ id: Number, age: type.optional.integer });',
    ...levels,
  ].join('\n');
  const shapes = open(source).declarations();
  const values = open(
    source.replaceAll('export ', '') +
      levels.map((_, n) => `export const v${n} = type.ensure(x, S${n + 1});`).join(''),
  ).declarations();
  t.true(shapes.length < values.length * 1.1, `${shapes.length} against ${values.length}`);
  t.notRegex(shapes, /\bany\b|~/);
});
