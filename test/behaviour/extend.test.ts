import test from 'ava';
import { mismatches, throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, createType, loadScript, parse, type, typecase } from '../support/typeglass.js';

test('a new test works wherever a built-in does', (t) => {
  const own = createType();
  const earlier = own(3).not;
  throwsUsage(t, () => earlier.isthree);
  t.is(
    own.extend('isthree', (v) => v === 3 || v === 'three'),
    own,
  );
  t.false(earlier.isthree);
  t.true(own(['three', null]).assert.arrayof.maybe.isthree);
  t.true(own(1, 3).some('isthree'));
  t.is(
    own(3).on(own.isthree, () => 'yes'),
    'yes',
  );
  passesOnly(t, parse('isthree[]', { type: own }), [[3]], [[4]]);
  passesOnly(t, compile({ a: own.isthree }), [{ a: 3 }], [{ a: 4 }]);
  type.extend('everywhere', 1);
  t.is(typecase()(1).everywhere, 1);
});

test('messages use the name, or the own message except under not', (t) => {
  const own = createType()
    .extend('port', type.and(type.integer, type.range(1, 65535)))
    .extend('user', { id: Number })
    .extend('isthree', 3, 'Expected three')
    .extendfn(
      'equals',
      (wanted) => (v) => v === wanted,
      (v, wanted) => `${v} is not ${wanted}`,
    )
    .extendfn('pair', (spec) => type.tuple(spec, spec));
  mismatches(t, () => own(0).assert.port, 'Expected port, received number (0)');
  mismatches(t, () => own({}).assert.user, 'Expected id to be number, but it is missing');
  mismatches(t, () => own([4]).assert.arrayof.optional.isthree, 'Expected three');
  mismatches(t, () => own(3).assert.not.isthree, 'Expected not isthree, received number (3)');
  mismatches(t, () => own(1).assert.equals(2), '1 is not 2');
  mismatches(
    t,
    () => own(1).assert.pair(type.string),
    'Expected pair(string), received number (1)',
  );
});

test('modify adds a wrapper', (t) => {
  const own = createType().modify(
    'trimmed',
    (test) => (v) => typeof v === 'string' && test(v.trim()),
  );
  t.true(own(' ').trimmed.empty);
  passesOnly(t, own.arrayof.trimmed.not.empty, [[' a ']], [[' '], [1]]);
  passesOnly(t, own.trimmed('a'), [' a'], ['b']);
  passesOnly(t, parse('trimmed.numeric', { type: own }), [' 1 '], ['a']);
  mismatches(
    t,
    () => own(' ').assert.trimmed.not.empty,
    'Expected trimmed not empty, received string',
  );
  throwsUsage(t, () => own.modify('broken', () => true).broken.string);
  throwsUsage(t, () => own.modify('sloppy', () => () => 'yes').sloppy.string(1));
});

test("strict reaches through a user's modifier", (t) => {
  const own = createType().modify('same', (test) => test);
  const Strict = own.shape({ a: own.same({ b: 1 }) }).strict();
  passesOnly(t, Strict, [{ a: { b: 1 } }], [{ a: { b: 1, c: 1 } }]);
});

test('a modifier may call its test after a check has ended', (t) => {
  let kept;
  const own = createType().modify('keeping', (test) => (kept = test));
  const value = { n: 1 };
  t.true(own.keeping.lazy(() => ({ n: Number }))(value));
  value.n = 'a';
  t.false(kept(value));
});

test('a factory may be given fewer arguments than it takes', (t) => {
  const own = createType().extendfn('from', (low, high) => type.range(low, high ?? 9));
  passesOnly(t, own.from(1), [1, 9], [0, 10]);
});

test('a taken name is a UsageError, but the same definition twice is not', (t) => {
  const own = createType();
  const isOne = (v) => v === 1;
  own.extend('one', isOne).extend('one', isOne);
  for (const name of [
    'one',
    'string',
    'min',
    'not',
    'assert',
    'value',
    'on',
    'use',
    'extend',
    'extendfn',
    'modify',
    'then',
    'name',
    'toString',
    '__proto__',
    'objectDate',
    'two words',
    '',
    5,
  ]) {
    throwsUsage(t, () => own.extend(name, (v) => v === 1));
  }
  throwsUsage(t, () => own.extendfn('one', isOne));
  for (const method of ['extendfn', 'modify']) {
    const name = method + 'ed';
    own[method](name, isOne)[method](name, isOne);
    throwsUsage(t, () => own[method](name, (v) => v === 1), /taken/);
  }
  throwsUsage(t, () => own.extend(['listed'], 1));
  t.true(own.extend('my__mark', 1)(1).my__mark);
  throwsUsage(t, () => own.extend('bad', undefined));
  throwsUsage(t, () => own.extendfn('nothing', () => undefined).nothing());
});

test('a plugin runs once, unless it threw', (t) => {
  const own = createType();
  let runs = 0;
  const plugin = (instance) => {
    if (runs++ === 0) throw new Error('first try');
    instance.use(plugin).extend('port', (v) => v === 80);
  };
  t.throws(() => own.use(plugin));
  t.is(own.use(plugin).use(plugin), own);
  t.is(runs, 2);
  t.true(own(80).port);
});

test('instances share nothing', (t) => {
  const [first, second] = [createType().extend('mine', 1), createType().extend('mine', 2)];
  t.deepEqual([first(1).mine, second(1).mine], [true, false]);
  throwsUsage(t, () => type.mine);
});

test("a tag that spells a user's test gives kind object, in that instance only", (t) => {
  const own = createType();
  const tagged = { [Symbol.toStringTag]: 'Id' };
  t.true(own(tagged).objectId && own.objectId(tagged));
  own.extend('objectId', /^[\da-f]{24}$/);
  t.deepEqual(
    [own(tagged).is, own(tagged).object, own(tagged).objectId, own.objectId(tagged)],
    ['object', true, false, false],
  );
  throwsUsage(t, () => own.objectID, /"objectId"/);
  t.is(type(tagged).is, 'objectId');
});

test("no other kind gives way to a user's test", (t) => {
  const own = createType().extend('objectId', 1).extend('objectdate', 1).extend('Array', 1);
  t.deepEqual(
    [new Date(), [], new URL('https://example.com')].map((value) => own(value).is),
    ['objectDate', 'array', 'objectURL'],
  );
});

test('guards pass between copies of the package', (t) => {
  const other = loadScript().type;
  const Node = other.shape({ name: other.optional.string, next: type.lazy(() => Node) });
  const loop = {};
  loop.next = loop;
  passesOnly(t, { node: Node }, [{ node: loop }], [{ node: { name: 1, next: loop } }]);
  t.deepEqual(type.validate({ node: { next: 1 } }, { node: Node }).issues[0].path, [
    'node',
    'next',
  ]);
  throwsUsage(t, () => type.shape({ a: other.optional }));
  t.true(parse('only', { type: other.extend('only', 1) })(1));
});

test("a later name gives way to a user's, wherever it has been read already", (t) => {
  for (const name of ['text', 'above', 'below', 'enum', 'rest', 'by']) {
    const own = createType();
    const earlier = own('mine');
    const reads = () => [earlier[name], earlier.assert[name]];
    t.not(reads()[0], true);
    if (name !== 'by') t.is(typeof own.not[name === 'rest' ? 'string' : name], typeof own[name]);
    own.extend(name, 'mine').extend(name, 'mine');
    t.deepEqual(reads(), [true, true]);
    passesOnly(t, own[name], ['mine'], ['other']);
    passesOnly(t, own.not[name], ['other'], ['mine']);
    passesOnly(t, parse(`${name}[]`, { type: own }), [['mine']], [['other']]);
    throwsUsage(t, () => own.extend(name, 'again'), /taken/);

    const withArguments = createType().extendfn(name, (n) => n);
    t.deepEqual([withArguments(1)[name](1), withArguments('ab').not[name](1)], [true, true]);
    t.true(createType().modify(name, (test) => (value) => test(+value))('1')[name].integer);
    passesOnly(t, parse(name, { types: { [name]: 'null' } }), [null], ['a']);
  }
  t.true(type('a').text(1));
});
