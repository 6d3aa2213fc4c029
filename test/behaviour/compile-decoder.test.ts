import test from 'ava';
import { spy } from '../support/decoding.js';
import { countGeneratedReads, sourcesOf, withFunction } from '../support/generated-code.js';
import { mismatches, nest, polluted, revoked } from '../support/helpers.js';
import { TABLES, withMessages } from '../support/messages.js';
import { compile, decoder, loadScript, toJSONSchema } from '../support/typeglass.js';
import { type, UsageError, withJSONSchema } from '../support/typeglass.js';

const { de } = TABLES;
const compiled = (spec, options?) => compile(decoder(spec, options));

const User = type.shape({
  name: type.string.trim().min(1),
  age: type.integer.optional(),
  role: type.string.default('member'),
});

test('a compiled decoder converts, fills in defaults and drops undeclared keys', (t) => {
  const reads = countGeneratedReads(() => {
    const decode = compiled({ users: [User] }, { from: 'text' });
    t.deepEqual(decode({ users: [{ name: ' Ada ', age: '36', admin: 'true' }] }), {
      users: [{ name: 'Ada', age: 36, role: 'member' }],
    });
  });
  t.true(reads.object > 0 && reads.array > 0 && reads.string > 0);
  mismatches(t, () => compiled(User)({ name: ' ', age: 'old' }), /^Found 2 issues/);
});

test('it is a decoder wherever one is taken, and stays compiled', (t) => {
  const ordinary = decoder(User);
  const input = { name: 1 };
  const reads = countGeneratedReads(() => {
    const decode = compile(ordinary);
    t.deepEqual(decode['~standard'].validate(input), ordinary['~standard'].validate(input));
    t.deepEqual(withJSONSchema(decode).validate(input), ordinary.validate(input));
    t.deepEqual(
      withMessages(decode, de).validate(input),
      withMessages(ordinary, de).validate(input),
    );
    t.deepEqual(compile(decode).validate(input), ordinary.validate(input));
  });
  t.is(reads.object, 4);
  const decode = compile(ordinary);
  t.is(decode.name, ordinary.name);
  t.deepEqual(toJSONSchema(decode), toJSONSchema(ordinary));
  t.deepEqual(decoder({ user: decode })({ user: { name: 'a' } }).user, {
    name: 'a',
    role: 'member',
  });
  t.throws(() => type.validate({}, decode), { instanceOf: UsageError });
});

test('it keeps what was added to the decoder before', (t) => {
  const ordinary = withJSONSchema(withMessages(decoder(User), de));
  const decode = compile(ordinary);
  const schemaOf = (one) => one['~standard'].jsonSchema.input({ target: 'draft-07' });
  t.deepEqual(schemaOf(decode), schemaOf(ordinary));
  t.deepEqual(decode.validate({}), ordinary.validate({}));
  t.notDeepEqual(decode.validate({}), decoder(User).validate({}));
});

test('a transform runs once when a later member fails', (t) => {
  const convert = spy();
  t.false(compiled({ a: type.string.transform(convert), b: Number }).validate({ a: 'x' }).ok);
  t.deepEqual(convert.calls, ['x']);
});

test('nothing is inherited from a prototype that is polluted after it has run', (t) => {
  const decode = compiled({ admin: type.boolean.default(false), list: [type.optional.string] });
  const input = { list: [, 'b'] };
  for (let round = 0; round < 20_000; round++) decode(input);
  for (const enumerable of [true, false]) {
    const output = polluted({ admin: true, 0: 'a' }, enumerable, () => decode(input));
    t.deepEqual(Object.entries(output), [
      ['admin', false],
      ['list', [, 'b']],
    ]);
  }
});

test('a key is stored even where the prototype has a setter for it', (t) => {
  const decode = compiled({ ['__proto__']: { a: Number }, late: Number });
  const input = JSON.parse('{ "__proto__": { "a": 1 }, "late": 2 }');
  const outputs = [decode(input)];
  Object.defineProperty(Object.prototype, 'late', { set() {}, configurable: true });
  try {
    outputs.push(decode(input));
  } finally {
    delete Object.prototype.late;
  }
  for (const output of outputs) {
    t.is(Object.getPrototypeOf(output), Object.prototype);
    t.deepEqual(Object.entries(output), Object.entries(input));
  }
});

test('it agrees on inputs that are deep, huge or unreadable', (t) => {
  const List = type.shape({ next: type.optional.lazy(() => List) });
  const Nested = type.arrayof(type.lazy(() => Nested));
  const depths = [999, 1000, 1001, 5000];
  const cases = [
    [List, depths.map((depth) => nest(depth, (next) => ({ next }), {}))],
    [Nested, depths.map((depth) => nest(depth, (inner) => [inner], []))],
    [[Number], [revoked([]), new Array(2 ** 31), new Array(500).fill('a')]],
    [{ a: type.optional.string }, [new Map(), Promise.resolve(), new URL('a:b')]],
  ];
  for (const [spec, inputs] of cases) {
    for (const options of [{}, { from: 'text' }]) {
      const [ordinary, decode] = [decoder(spec, options), compiled(spec, options)];
      for (const input of inputs)
        t.deepEqual(decode.validate(input).issues, ordinary.validate(input).issues);
    }
  }
});

test('a lazy may point to something that is defined after compiling', (t) => {
  const decode = compiled({ later: type.optional.lazy(() => Later) });
  const Later = type.shape({ at: Date });
  t.deepEqual(decode({ later: { at: '1970-01-01' } }), { later: { at: new Date(0) } });
});

test('a union of many branches gets code for only some of them at first', (t) => {
  const kinds = Array.from({ length: 200 }, (_, index) => `kind${index}`);
  const sources = sourcesOf(() => {
    const decode = compiled(type.or(...kinds.map((kind) => ({ kind, [kind]: Number }))));
    for (const kind of kinds) t.deepEqual(decode({ kind, [kind]: 1, b: 2 }), { kind, [kind]: 1 });
  });
  t.true(sources.length > 1 && sources.length < 60, `${sources.length} programs`);
});

test('keys, literals and defaults never reach the source', (t) => {
  const text = '"); throw `${HOSTILE}`; /*\u2028';
  const member = type.string.trim().startsWith(text[0]).default(text.trim());
  const sources = sourcesOf(() => {
    const decode = compiled(type.shape({ [text]: member, b: [type.oneof(text)] }).strict());
    t.deepEqual(decode({ b: [text] }), { [text]: text.trim(), b: [text] });
    t.is(decode({ [text]: ' "', b: [] })[text], '"');
  });
  t.is(sources.length, 3);
  t.notRegex(sources.join(), /HOSTILE/);
});

test('where code is forbidden, it tries once and decodes in the ordinary way', (t) => {
  const copy = loadScript();
  let attempts = 0;
  withFunction(
    () => {
      attempts++;
      throw new EvalError('forbidden');
    },
    () => {
      for (const key of ['a', 'b']) {
        const decode = copy.compile(copy.decoder({ [key]: [Number] }, { from: 'text' }));
        t.deepEqual(decode({ [key]: '1' }), { [key]: [1] });
      }
    },
  );
  t.is(attempts, 1);
});

test('the decoder of another copy of the package is given back as it is', (t) => {
  const theirs = loadScript().decoder({ a: Number });
  t.is(compile(theirs), theirs);
});
