// Loose shapes, `members`, `deepPartial`, and rules across the fields of a shape.
import test from 'ava';
import { messagesOf, placesOf, throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, deepPartial, deepStrict, type } from '../support/typeglass.js';

const User = type.shape({ id: Number, name: type.string.min(1) });

test('the other keys of a loose shape must pass its spec', (t) => {
  const Tagged = User.loose(Boolean);
  for (const guard of [
    Tagged,
    compile(Tagged),
    deepStrict(Tagged),
    Tagged.extend({}),
    Tagged.required(),
  ]) {
    passesOnly(
      t,
      guard,
      [{ id: 1, name: 'a', x: true }],
      [{ id: 1, name: 'a', x: 1 }, { x: true }],
    );
  }
  t.deepEqual(placesOf({ id: 1, x: 1 }, Tagged), [
    ['missing', 'name'],
    ['mismatch', 'x'],
  ]);
  passesOnly(t, Tagged.pick('id'), [{ id: 1, x: true }], [{ id: 1, name: 'a' }]);
  passesOnly(t, Tagged.partial(), [{}], [{ x: 1 }, Promise.resolve()]);
  passesOnly(
    t,
    type.shape({}).extend(Tagged),
    [{ id: 1, name: 'a' }],
    [{ id: 1, name: 'a', x: 1 }],
  );
  passesOnly(t, Tagged.strict(), [{ id: 1, name: 'a' }], [{ id: 1, name: 'a', x: true }]);
  passesOnly(t, User.strict().loose(), [{ id: 1, name: 'a', x: 1 }], [{}]);
  throwsUsage(t, () => User.loose(undefined));
});

test('deepStrict closes what is inside a loose shape, and not the shape', (t) => {
  const Closed = deepStrict(type.shape({ a: { b: 1 } }).loose({ c: 1 }));
  passesOnly(
    t,
    Closed,
    [{ a: { b: 1 }, x: { c: 1 } }],
    [{ a: { b: 1, y: 1 } }, { a: { b: 1 }, x: { c: 1, y: 1 } }],
  );
  passesOnly(
    t,
    deepStrict(type.and({ a: 1 }, type.shape({ b: 1 }).loose())),
    [{ a: 1, b: 1, c: 1 }],
    [{ a: 1 }],
  );
});

test("members holds each member's guard", (t) => {
  t.deepEqual(Object.keys(User.members), ['id', 'name']);
  passesOnly(t, User.members.name.max(1), ['a'], ['', 'ab']);
  passesOnly(t, { ...User.partial().members, x: 1 }, [{ x: 1 }], [{ x: 1, id: 'a' }]);
  t.true(Object.isFrozen(User.members));
});

test('a shape method still works when it is taken off its shape', (t) => {
  const { pick } = User;
  passesOnly(t, pick('id'), [{ id: 1 }], [{}]);
});

test('deepPartial makes every key optional, at any depth', (t) => {
  const Patch = deepPartial({
    owner: User,
    rows: type.arrayof({ n: Number }).max(1),
    pair: type.tuple({ n: Number }),
    byName: type.record(String, { n: Number }),
    both: type.and({ a: 1 }, type.nullable({ b: 2 })),
    sample: type.like({ n: 1 }),
  });
  passesOnly(
    t,
    Patch,
    [{}, { owner: {}, rows: [{}], pair: [{}], byName: { a: {} }, both: {} }],
    [
      { owner: { name: '' } },
      { rows: [{}, {}] },
      { pair: [] },
      { sample: {} },
      { both: { b: 1 } },
      null,
    ],
  );
  passesOnly(t, deepPartial(User.strict()), [{}], [{ x: 1 }]);
  passesOnly(t, deepPartial(User.loose({ n: 1 })), [{ x: {} }], [{ x: { n: 2 } }]);
  passesOnly(t, deepPartial(type.shape({ a: { b: 1 } })).strict(), [{ a: {} }], [{ a: { x: 1 } }]);
});

test("deepPartial keeps a union's tag, also through recursion", (t) => {
  const Node = type.or(
    type.lazy(() => Leaf),
    { kind: 'pair', v: 1, left: type.lazy(() => Node) },
    null,
  );
  const Patch = deepPartial(Node);
  const Leaf = type.shape({ kind: 'leaf', v: 1, n: Number });
  passesOnly(
    t,
    Patch,
    [{ kind: 'leaf' }, { kind: 'pair', left: { kind: 'pair', left: { kind: 'leaf' } } }, null],
    [{}, { kind: 'pair', left: {} }, { kind: 'leaf', n: 'a' }],
  );
  passesOnly(
    t,
    deepPartial(type.or(type.or({ k: 1 }, { k: 2 }), { k: 3, a: 1 })),
    [{ k: 3 }],
    [{}],
  );
  const Self = deepPartial({ n: Number, next: type.lazy(() => Self) });
  passesOnly(t, Self, [{ next: { next: {} } }], [{ next: { next: { n: 'a' } } }]);
});

test('a rule with keys runs as soon as those pass, and each such rule reports', (t) => {
  const Form = type
    .shape({ name: String, low: Number, high: Number, a: String, b: String })
    .where(({ low, high }) => low < high, { keys: ['low', 'high'], path: ['high'], message: 'Low' })
    .where(({ a, b }) => a.length === b.length, { keys: ['a', 'b'], message: 'Differ' })
    .where(() => t.fail());
  const form = { low: 2, high: 1, a: 'a', b: '' };
  t.deepEqual(messagesOf(form, Form).slice(1), ['Low', 'Differ']);
  t.deepEqual(placesOf({ ...form, low: '2' }, Form), [
    ['missing', 'name'],
    ['mismatch', 'low'],
    ['mismatch'],
  ]);
  t.deepEqual(placesOf(null, Form), [['mismatch']]);
  throwsUsage(t, () => User.where(() => true, { keys: ['nme'] }), /no key "nme"/);
  throwsUsage(t, () => type.where(User, () => true, { keys: 'id' }));
});

test('a path may be worked out from the value', (t) => {
  const repeatAt = (ids) => ids.findIndex((id, index) => ids.indexOf(id) < index);
  const unique = (path) => type.where([Number], (ids) => repeatAt(ids) < 0, { path });
  t.deepEqual(
    placesOf(
      [1, 2, 1],
      unique((ids) => [repeatAt(ids)]),
    ),
    [['mismatch', 2]],
  );
  t.deepEqual(
    placesOf(
      [1, 1],
      unique(() => null.key),
    ),
    [['mismatch']],
  );
});
