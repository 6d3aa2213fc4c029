// The values that are timed. All have been through JSON.parse where they can, as real data has.
import { createRequire } from 'node:module';

export const BATCH = 1024;

const fromJson = (value) => JSON.parse(JSON.stringify(value));

/** A fixed shuffle, so that the sorts of value do not come in a short repeating cycle. */
function batch(makers) {
  let seed = 1;
  return Array.from({ length: BATCH }, (_, index) => {
    seed = (seed * 48271) % 2147483647;
    return makers[seed % makers.length](index);
  });
}

export const FIELDS = {
  id: 'number',
  name: 'string',
  email: 'string',
  age: 'number',
  active: 'boolean',
  score: 'number',
  role: 'string',
  note: 'string',
  verified: 'boolean',
  address: { street: 'string', city: 'string', zip: 'number' },
};

export const user = (n) =>
  fromJson({
    id: n,
    name: `user ${n}`,
    email: `user${n}@example.com`,
    age: 18 + (n % 60),
    active: n % 2 === 0,
    score: n / 7 + 0.5,
    role: n % 5 ? 'member' : 'owner',
    note: 'x'.repeat(n % 20),
    verified: n % 3 === 0,
    address: { street: `${n} Main Street`, city: `City ${n % 50}`, zip: 10000 + n },
  });

function userWithOneWrongField(n) {
  const wrong = user(n);
  const key = Object.keys(FIELDS)[n % 10];
  if (key === 'address') wrong.address.city = n;
  else wrong[key] = FIELDS[key] === 'string' ? n : 'wrong';
  return fromJson(wrong);
}

const text = (n) => `text ${n}`;
const integers = (n) => Array.from({ length: 16 }, (_, index) => n + index);
const anything = [
  text,
  text,
  (n) => n,
  (n) => n + 0.5,
  () => null,
  () => true,
  (n) => ({ n }),
  integers,
];

export class Cat {}
export class Dog {}
export class Parrot {}

export const KINDS = Array.from({ length: 200 }, (_, index) => `event/${index}`);

const actions = (count) => () =>
  batch(KINDS.slice(0, count).map((kind) => (n) => fromJson({ kind, amount: n, note: text(n) })));

// Loaded only when it is wanted, so that the other rows run without it.
const reactive = (value) => createRequire(import.meta.url)('vue').reactive(value);

export const INPUTS = {
  colours: () => batch([() => 'red', () => 'blue', () => 'black', (n) => n, () => undefined]),
  sized: () => batch([() => 'abc', text, (n) => [n, n, n], integers, (n) => n]),
  pets: () => batch([() => new Cat(), () => new Dog(), () => new Parrot(), text]),
  records: () => batch([(n) => ({ id: n }), (n) => ({ n }), text, () => undefined]),
  pairs: () =>
    batch([text, text, (n) => n].map((make) => (n) => ({ first: text(n), last: make(n) }))),
  texts: () => batch([text, (n) => 'x'.repeat(n % 60)]),
  actions2: actions(2),
  actions50: actions(50),
  actions200: actions(200),
  maps: () => batch([() => new Map()]),
  reactiveMaps: () => batch([() => reactive(new Map())]),
  mixed: () => batch(anything),
  filled: () => batch([text, text, (n) => n, () => true, integers]),
  numbers: () => batch([(n) => n, (n) => n / 3, (n) => -n, text]),
  integerArrays: () => batch([integers]),
  ports: () => batch([(n) => 1 + n * 61]),
  objects: () => batch([(n) => new Date(n), (n) => ({ n }), integers, () => new Map(), text]),
  figures: () =>
    batch([
      text,
      (n) => ({ kind: 'circle', radius: n }),
      (n) => ({ kind: 'square', side: n }),
      (n) => n,
    ]),
  users: () => batch([user]),
  goodUsers: () => batch([user]),
  wrongUsers: () => batch([userWithOneWrongField]),
};

/** Values that must get the same answer from every library, beside the timed ones. */
export const CONTROLS = {
  integerArrays: () => [[1, 2.5], [1, '2'], 'text', []],
  ports: () => [0, 1, 65535, 65536, 80.5, '80', null],
  users: () => [
    ...INPUTS.wrongUsers().slice(0, 20),
    { ...user(1), extra: 1 },
    { ...user(2), address: { ...user(2).address, extra: 1 } },
    { ...user(3), id: undefined },
    null,
    'text',
  ],
};

/** Forty other shapes with a good and a bad value each, to be used before the timed one. */
export function otherShapes() {
  const samples = { string: 'text', number: 1.5, boolean: true };
  const sorts = Object.keys(samples);
  const sample = (fields) =>
    Object.fromEntries(
      Object.entries(fields).map(([key, sort]) => [key, samples[sort] ?? sample(sort)]),
    );
  return Array.from({ length: 40 }, (_, n) => {
    const fields = {};
    for (let index = 0; index < 2 + (n % 9); index++) {
      fields[`field${n}_${index}`] = sorts[(n + index) % 3];
    }
    if (n % 3 === 0) fields[`nested${n}`] = { [`inner${n}`]: sorts[n % 2] };
    const good = fromJson(sample(fields));
    return { fields, good, bad: { ...good, [`field${n}_1`]: null } };
  });
}
