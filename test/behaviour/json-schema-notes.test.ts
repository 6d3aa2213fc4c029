import test from 'ava';
import { throwsUsage } from '../support/helpers.js';
import {
  compile,
  createType,
  parse,
  toJSONSchema,
  type,
  withJSONSchema,
} from '../support/typeglass.js';
import { agree, isShort, schemaOf } from '../support/validators.js';

const string = { type: 'string' };
const User = type.shape({ name: String }).meta({ id: 'User', description: 'A user' });
const user = { type: 'object', properties: { name: string }, required: ['name'] };
const $ref = '#/$defs/User';

test('annotations are written, also through wrappers and joins', (t) => {
  const notes = { title: 'T', description: 'D', examples: ['a'], default: 'b', deprecated: true };
  const Noted = type.string.meta(notes);
  t.deepEqual(schemaOf(Noted), { ...string, ...notes });
  t.deepEqual(schemaOf(type.maybe(Noted)), { type: ['string', 'null'], ...notes });
  t.deepEqual(schemaOf(type.and(type.not.empty, Noted)), { ...string, minLength: 1, ...notes });
  t.is(schemaOf(type.optional(Noted).meta({ title: 'Outer' })).title, 'Outer');
  t.deepEqual(schemaOf(type.or(type.matches('a').meta({ title: 'A' }), 'b')).anyOf, [
    { ...string, const: 'a', title: 'A' },
    { ...string, const: 'b' },
  ]);
});

test('defaults and examples are copies, and JSON', (t) => {
  const given = { at: new Date(0), list: [1n], gone: undefined };
  const schema = toJSONSchema(type.any.meta({ default: given, examples: [given, null] }));
  const json = { at: '1970-01-01T00:00:00.000Z', list: ['1'] };
  t.deepEqual([schema.default, schema.examples], [json, [json, null]]);
  t.not(schema.default.list, given.list);
  t.is(toJSONSchema(type.any.meta({ default: null })).default, null);

  const cycle = [];
  cycle.push(cycle);
  for (const bad of [new Map(), NaN, () => 1, new Date(NaN), [undefined], cycle]) {
    throwsUsage(
      t,
      () => toJSONSchema({ a: type.any.meta({ default: bad }) }),
      /the default .* at a$/,
    );
  }
});

test('partial leaves no default, wherever its parts had one', (t) => {
  const Port = type.integer.meta({ default: 80 });
  const Named = Port.meta({ id: 'Port' });
  for (const port of [
    Port,
    Named,
    type.or(Named, /a/),
    type.and(Port, 80),
    type.lazy(() => Named),
  ]) {
    const Server = type.shape({ port });
    t.is(toJSONSchema(Server).properties.port.default, 80);
    t.notRegex(JSON.stringify(toJSONSchema(Server.partial())), /default/);
    const both = toJSONSchema({ whole: Server, patch: Server.partial() });
    t.notRegex(JSON.stringify([both.properties.patch, both.$defs]), /default/);
  }
});

test('a format stands for the predicates of its own guard', (t) => {
  const Short = type.where(String, isShort).meta({ format: 'short' });
  const own = createType().extend('short', Short);
  t.deepEqual(schemaOf(own.short), { ...string, format: 'short' });
  t.deepEqual(schemaOf(own.nullable.short), { type: ['string', 'null'], format: 'short' });
  t.deepEqual(schemaOf(type.nullable(isShort).meta({ format: 'email' })), {
    type: ['string', 'null'],
    format: 'email',
  });
  const Int = type.where(Number, Number.isInteger).meta({ format: 'int32' });
  t.deepEqual(schemaOf(Int), { type: 'number', format: 'int32' });
  const inner = type.lazy(() => type.where(String, isShort).meta({ id: 'Inner' }));
  agree(t, type.or(inner, 'none').meta({ format: 'short' }), ['a', 'ab', 'none', 1]);

  throwsUsage(t, () => toJSONSchema(type.where(Short, isShort)));
  throwsUsage(t, () => toJSONSchema(type.arrayof(isShort).meta({ format: 'short' })));
});

test('a format goes to the branches that can have one, and two are both kept', (t) => {
  const object = { type: 'object', properties: {} };
  t.deepEqual(schemaOf(type.or(String, {}).meta({ format: 'short' })), {
    anyOf: [{ ...string, format: 'short' }, object],
  });
  const formats = ['short', 'date-time'].map((format) => ({ ...string, format }));
  const joined = type.and(...formats.map(({ format }) => type.string.meta({ format })));
  t.deepEqual(schemaOf(joined), { allOf: formats });
});

test('a definition has a default or a format only if every use has it', (t) => {
  const Id = type.string.meta({ id: 'Id' });
  for (const notes of [{ default: 'a' }, { format: 'short' }]) {
    const { properties, $defs } = toJSONSchema({ a: Id.meta(notes), b: Id });
    t.deepEqual([properties.a, $defs.Id], [{ $ref: '#/$defs/Id', ...notes }, string]);
  }
});

test('under not, a format may not stand for a predicate, and any other is left out', (t) => {
  const Short = type.where(String, isShort).meta({ format: 'short', id: 'Short' });
  for (const part of [Short, { a: [Short] }, type.lazy(() => Short)]) {
    throwsUsage(t, () => toJSONSchema([type.or(part, type.not(part))]), /under not/);
  }
  throwsUsage(t, () => toJSONSchema(type.not(isShort).meta({ format: 'short' })), /under not/);
  const Hinted = type.string.meta({ format: 'short', id: 'Hinted' });
  agree(
    t,
    type.tuple(
      Hinted,
      type.not.lazy(() => Hinted),
    ),
    [
      ['a', 'abc'],
      ['a', 1],
    ],
  );
});

test('an id is the key of one definition, for a guard and all its copies', (t) => {
  const twin = type.shape({ name: String }).meta({ id: 'User', description: 'A user' });
  const copies = [User, User.message('No'), compile(User), withJSONSchema(User), twin];
  const schema = toJSONSchema(type.tuple(...copies));
  t.deepEqual(schema.prefixItems, Array(5).fill({ $ref }));
  t.deepEqual(schema.$defs, { User: { ...user, description: 'A user' } });
  t.deepEqual(schemaOf(User), { ...user, description: 'A user' });
});

test('what one use says of itself stays with that use', (t) => {
  const spec = { boss: User.meta({ description: 'The boss' }), other: User };
  const { properties, $defs } = toJSONSchema(spec);
  t.deepEqual(properties, {
    boss: { $ref, description: 'The boss' },
    other: { $ref, description: 'A user' },
  });
  t.deepEqual($defs, { User: user });
  t.deepEqual(schemaOf(spec, 'draft-07').properties.boss, {
    allOf: [{ $ref: '#/definitions/User' }],
    description: 'The boss',
  });
});

test('two different specs with one id are a UsageError', (t) => {
  const Other = type.shape({ name: Number }).meta({ id: 'User' });
  const holding = (types) => parse({ a: 'A' }, { types }).meta({ id: 'User' });
  for (const spec of [
    { a: User, b: Other },
    type.and(User, Other),
    type.shape({ inner: User }).meta({ id: 'User' }),
    { a: holding({ A: 'string' }), b: holding({ A: 'number' }) },
  ]) {
    throwsUsage(t, () => toJSONSchema(spec), /Two different specs have the id "User"/);
  }
});

test('any id can be referred to, and numbered definitions keep out of its way', (t) => {
  for (const id of ['__proto__', 'constructor', 'a/b~0', '100% é#?', 'type1']) {
    const spec = type.tuple(
      type.lazy(() => Number),
      type.string.meta({ id }),
    );
    t.deepEqual(Object.entries(toJSONSchema(spec).$defs)[1], [id, string]);
    agree(t, spec, [
      [1, 'a'],
      [1, 1],
      ['a', 'a'],
    ]);
  }
});

test('a name from types is a key too, and gives way where it clashes', (t) => {
  const types = {
    Item: { parts: 'Item[]', owner: 'Person', tag: 'Tag' },
    Person: User,
    Tag: 'string',
  };
  const schema = toJSONSchema(parse('Item[]', { types }));
  t.deepEqual(schema.items, { $ref: '#/$defs/Item' });
  t.deepEqual(Object.keys(schema.$defs), ['Item', 'User', 'Tag']);

  const named = (definition) => parse('User', { types: { User: definition } });
  const spec = type.tuple(named('string'), named('number'), named('string'), User);
  t.deepEqual(
    toJSONSchema(spec).prefixItems.map((item) => item.$ref),
    [$ref + 2, $ref + 3, $ref + 2, $ref],
  );
});

test('a root that refers to itself is written once', (t) => {
  const Lazy = type.lazy(() => ({ kids: [Lazy] }));
  const Shape = type.shape({ kids: [type.lazy(() => Shape)] });
  const Parsed = parse('Tree', { types: { Tree: { kids: 'Tree[]' } } });
  const tree = ($ref) => ({
    type: 'object',
    properties: { kids: { type: 'array', items: { $ref } } },
    required: ['kids'],
  });
  for (const Tree of [Lazy, Shape, Parsed]) {
    for (const root of [Tree, compile(Tree), type.optional(Tree), Tree.meta({ id: 'Tree' })]) {
      t.deepEqual(schemaOf(root), tree('#'));
    }
    const Named = withJSONSchema(Tree.meta({ id: 'Tree' }));
    t.like(
      Named['~standard'].jsonSchema.input({ target: 'draft-07' }).properties,
      tree('#').properties,
    );
    t.deepEqual(schemaOf(Named, 'draft-07'), {
      allOf: [{ $ref: '#/definitions/Tree' }],
      definitions: { Tree: tree('#/definitions/Tree') },
    });
    t.deepEqual(schemaOf([Tree.meta({ id: 'Tree' })]).$defs, { Tree: tree('#/$defs/Tree') });
  }
});

test('recursive definitions can be joined and negated', (t) => {
  const A = type.lazy(() => ({ a: 1, next: type.optional(A) }));
  const B = type.lazy(() => ({ b: 1, next: type.optional.and(B, { c: 1 }) }));
  const Odd = type.lazy(() => ({ next: type.optional.not(Odd) }));
  const last = [{ a: 1, b: 1, c: 1 }, { a: 1, b: 1 }, { b: 1, c: 1 }, { next: {} }];
  const values = [...last, ...last.map((next) => ({ a: 1, b: 1, next }))];
  for (const spec of [type.and(A, B), B, Odd]) agree(t, spec, values);
  t.false('$defs' in toJSONSchema(Odd));
});
