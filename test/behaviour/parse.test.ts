import { readFileSync } from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { SEEDED } from '../support/arbitraries.js';
import { messagesOf, nest, placesOf, throwsUsage, passesOnly } from '../support/helpers.js';
import { createType, parse, type, UsageError } from '../support/typeglass.js';

// Users store definitions, so rows may be added to this file but never changed.
const STORED = JSON.parse(
  readFileSync(new URL('../../test/support/stored-definitions.json', import.meta.url), 'utf8'),
);

test('stored definitions keep their meaning', (t) => {
  for (const { definition, types, good, bad } of STORED)
    passesOnly(t, parse(definition, { types }), good, bad);
});

test('spacing and the sort of quote make no difference', (t) => {
  const plain = parse("?not.empty[2]|tuple('a',range(-1,2))");
  const spaced = parse(' ? not . empty [ 2 ]\n|\ttuple ( "a" , range ( -1 , 2 ) ) ');
  t.is(spaced.description, plain.description);
  passesOnly(t, spaced, [null, [1, 2], ['a', 0]], [[1], ['', 1]]);
});

test('a literal is read whole', (t) => {
  const literals = [
    ['12', 12],
    ['1.25', 1.25],
    ['.25', 0.25],
    ['1e10', 1e10],
    ['1e+2', 100],
    ['1e-2', 0.01],
    ["'\\\\'", '\\'],
    ['true', true],
    ['false', false],
    ['NaN', NaN],
    ['undefined', undefined],
  ];
  const values = literals.map(([, value]) => value);
  for (const [source, value] of literals) {
    t.deepEqual(values.filter(parse(`oneof(${source})`)), [value], source);
  }
  passesOnly(t, parse({ 'why?not': 'null' }), [{ 'why?not': null }], [{}]);
});

test("a type's lazy may point to what does not exist yet", (t) => {
  const guard = parse('A', { types: { A: 'B | null', B: type.lazy(() => Later) } });
  const Later = type.integer;
  passesOnly(t, guard, [1, null], ['a']);
});

test('types may hold specs, and issues use their names', (t) => {
  const types = { When: Date, Id: /^a/, Row: { id: 'Id', at: 'When', n: type.integer } };
  passesOnly(
    t,
    parse('Row[]', { types }),
    [[{ id: 'a', at: new Date(), n: 1 }]],
    [[{ id: 'b', at: new Date(), n: 1 }]],
  );
  t.deepEqual(messagesOf([5], parse('Row[]', { types })), [
    'Expected [0] to be Row, received number (5)',
  ]);
  passesOnly(
    t,
    parse({ a: { b: 'string' } }).strict(),
    [{ a: { b: '' } }],
    [{ a: { b: '', c: 1 } }],
  );
});

test("a user's test takes literals as values and the rest as guards", (t) => {
  const own = createType().extendfn('repeated', (spec, count) =>
    type.tuple(...Array(count).fill(spec)),
  );
  passesOnly(t, parse('repeated(integer | null, 2)', { type: own }), [[1, null]], [[1], [1, 'a']]);
  throwsUsage(t, () => parse('repeated(integer, -1)', { type: own }), /column 1/);
});

test('a bad definition names its column', (t) => {
  const columns = {
    '': 1,
    'string |': 9,
    'string number': 8,
    '(string': 8,
    'string]': 7,
    "'open": 1,
    'number[-1]': 8,
    'number[1.5]': 8,
    min: 4,
    'string()': 7,
    not: 4,
    'null | range(5, 1)': 8,
    'string?': 7,
    'a$ @': 4,
    "'\\x'": 2,
    'not.oneof(string)': 5,
    'not.oneof(1, string)': 5,
    'not.like(string)': 5,
    "'ab\\x'": 4,
    'and()': 1,
    'tuple(string,)': 14,
  };
  for (const [definition, column] of Object.entries(columns)) {
    throwsUsage(t, () => parse(definition), new RegExp(`column ${column} `));
  }
  throwsUsage(t, () => parse('Number'), /Did you mean "number"/);
  throwsUsage(t, () => parse('?Date'), /Did you mean "date"/);
  throwsUsage(t, () => parse({ a: ['strnig'] }), /"string".*column 1 of a\[0\]/);
  throwsUsage(t, () => parse('string', { types: { Unused: 'nope' } }), /types\.Unused/);
});

test('a definition reaches tests and wrappers only', (t) => {
  for (const name of [
    'assert.string',
    'ensure.string',
    'extend',
    "extend('a', any)",
    'constructor',
    '__proto__',
    'toString',
    'value',
    'on',
    'call',
    'lazy(string)',
    'shape(any)',
    'process.exit(1)',
  ]) {
    throwsUsage(t, () => parse(name, { types: {} }));
  }
  for (const definition of [
    undefined,
    null,
    1,
    () => true,
    ['string', 'number'],
    { a: 1 },
    { a: 'any', 'a?': 'any' },
  ])
    throwsUsage(t, () => parse(definition));
  for (const options of [
    { typs: {} },
    { type: {} },
    { type: null },
    { types: [] },
    { types: { 'a b': 'any' } },
  ])
    throwsUsage(t, () => parse('any', options));
});

test('a type that reaches itself without going into the value is refused', (t) => {
  for (const types of [
    { A: 'A | string' },
    { A: 'B', B: '?A' },
    { A: 'not.A' },
    { A: 'any', B: 'B' },
  ]) {
    throwsUsage(t, () => parse('A', { types }), /of types\.[AB]/);
  }
  const loop = { next: null };
  loop.next = loop;
  passesOnly(t, parse('A', { types: { A: { next: '?A' } } }), [loop], [{ next: 1 }]);
  t.deepEqual(
    placesOf(
      nest(1e4, (value) => [value], []),
      parse('A', { types: { A: 'A[]' } }),
    ),
    [['too_deep']],
  );
});

test('the limits are 10,000 characters and 100 levels', (t) => {
  const forms = [
    (n) => '('.repeat(n) + 'any' + ')'.repeat(n),
    (n) => '?'.repeat(n) + 'any',
    (n) => 'not.'.repeat(n) + 'any',
    (n) => 'any' + '[]'.repeat(n),
    (n) => 'tuple('.repeat(n) + 'any' + ')'.repeat(n),
    (n) => `(any${'[]'.repeat(50)})${'[]'.repeat(n - 51)}`,
    (n) => nest(n, (a) => ({ a }), 'any'),
    ...[(inner) => [inner], (a) => ({ a, b: 'any' })].map((wrap) => (n) => {
      const shared = nest(50, wrap, 'any');
      return { first: shared, again: nest(n - 51, wrap, shared) };
    }),
    (n) => nest(n - 50, (inner) => [inner], 'any' + '[]'.repeat(50)),
  ];
  for (const form of forms) {
    t.is(typeof parse(form(100)), 'function');
    t.is(typeof parse('A', { types: { A: form(100) } }), 'function');
    throwsUsage(t, () => parse(form(101)), /100 levels/);
    throwsUsage(t, () => parse(form(1400)));
  }
  t.true(parse(Array(101).fill('(any)').join('&'))(1));
  t.true(parse('any'.padEnd(10_000))(1));
  throwsUsage(t, () => parse('any'.padEnd(10_001)), /10000 characters/);
  const cyclic = {};
  cyclic.a = cyclic;
  throwsUsage(t, () => parse(cyclic), /100 levels/);
});

test('a small definition cannot ask for exponential work', (t) => {
  let calls = 0;
  const types = { T0: () => void calls++ };
  for (let n = 1; n <= 200; n++) types[`T${n}`] = `T${n - 1} | T${n - 1}`;
  for (const value of [1, {}]) t.is(placesOf(value, parse('T200', { types })).length, 1);
  t.true(calls < 1e4);
  for (let n = 1; n <= 200; n++)
    types[`T${n}`] = Array(2)
      .fill(`T${n - 1} | lengthof(T${n - 1})`)
      .join('|');
  t.false(parse('T200', { types })('abc'));
  t.false(parse(nest(90, (inner) => ({ a: inner, b: inner }), 'any')).strict()({}));
  const chain = Object.fromEntries(
    Array.from({ length: 5000 }, (_, n) => [`T${n}`, { next: `?T${(n + 1) % 5000}` }]),
  );
  t.true(parse('T0', { types: chain })({ next: { next: null } }));
});

test('any string gives a guard or a UsageError', (t) => {
  const pieces =
    "string number A not arrayof range tuple oneof lengthof has like where or instanceof objectX null ( ( ) ) [ ] [] | & ? . , 1 -2.5 1e999 'a' \" \\ __proto__".split(
      ' ',
    );
  const soup = fc
    .array(fc.constantFrom(...pieces, ' '), { maxLength: 7 })
    .map((parts) => parts.join(''));
  let guards = 0;
  fc.assert(
    fc.property(
      fc.oneof({ weight: 9, arbitrary: soup }, fc.string({ unit: 'binary' })),
      fc.jsonValue({ maxDepth: 2 }),
      (source, value) => {
        let guard;
        try {
          guard = parse(source, { types: { A: 'A[]' } });
        } catch (error) {
          return error instanceof UsageError;
        }
        guards++;
        return guard(value) === type.validate(value, guard).ok;
      },
    ),
    { ...SEEDED, numRuns: 10_000 },
  );
  t.true(guards > 200);
});

test('the later tests are in definitions too, but for enum', (t) => {
  passesOnly(t, parse('text(1, 2) | above(0) & below(1)'), ['😀😀', 0.5], ['', 0, 1]);
  passesOnly(
    t,
    parse('tuple(string, rest.lengthof(1, 2))'),
    [['a'], ['a', [1], 'bb']],
    [['a', []]],
  );
  passesOnly(
    t,
    parse('record(Id, null)', { types: { Id: 'integer' } }),
    [{ 1: null }],
    [{ a: null }],
  );
  throwsUsage(t, () => parse("enum('a')"), /oneof/);
  for (const definition of [
    'rest.number',
    'rest(number)[]',
    { a: 'rest.number' },
    'tuple(rest.any, rest.any)',
  ]) {
    throwsUsage(t, () => parse(definition), /rest stands only/);
  }
});
