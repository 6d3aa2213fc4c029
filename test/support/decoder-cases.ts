// Generated specs that convert, with inputs that mostly fit them. A spec is given as a function of a
// log, in which its predicates, transforms and default functions note each call.
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { z } from 'zod';
import { FORMATS } from './formats.js';
import { decoder, type } from './typeglass.js';

/** Shows key order, holes, prototypes, cycles and -0. */
export const show = (value) => inspect(value, { depth: null, maxArrayLength: null });

const logged = (log, name, fn) => (value) => (log.push(`${name} ${show(value)}`), fn(value));
const computed = (log, value) => () => (log.push('default'), value);

export const decoderOptions = fc.constantFrom(
  {},
  {},
  { trim: true },
  { from: 'text' },
  { from: 'text', trim: true, separator: ',' },
  { from: 'form' },
);

const texts = fc.constantFrom('a', 'ab', 'Ab', ' ab ', 'a,b', 'a\r\nb', '', ' ', '\u00a0', 'é😀');
const digits = ['1', '7', '0', '-0', '007', ' 2 ', '1.5', '1.0', '1e3', '0x1', '1,5', '+3', '.5'];
const numbers = fc.constantFrom(1, 2, 7, 0, -0, 1.5, NaN, ...digits, '9007199254740993', '', '-');
const booleans = fc.constantFrom(true, false, 'true', 'false', 'ON', ' no', '0', 'maybe');
const dates = fc.constantFrom('2024-02-29', '2023-02-29', ' 2024-01-01T10:00Z', new Date(0));
const stray = fc.oneof(
  texts,
  numbers,
  fc.constantFrom(undefined, null, true, 1n, [], ['a'], ['1', '2'], {}, { a: 1 }, new Map()),
);

const make = (build, inputs) => ({
  build,
  inputs: fc.oneof({ weight: 14, arbitrary: inputs }, { weight: 1, arbitrary: stray }),
});

const isShort = (text) => String(text).length < 3;
const refuseLong = (text) => type.ensure(text, type.string.max(2));
const tags = fc.constantFrom('a', 'b', 'A', ' b', 1, '1');

const leaf = fc.constantFrom(
  make(() => String, texts),
  make(() => Number, numbers),
  make(() => Boolean, booleans),
  make(() => BigInt, numbers),
  make(() => Date, dates),
  make(() => type.any, stray),
  make(() => type.array, fc.oneof(texts, fc.array(texts, { maxLength: 2 }))),
  make(() => type.integer.range(0, 7), numbers),
  make(() => type.number.coerce().multipleOf(0.5), numbers),
  make(() => type.integer.coerce().default(3), numbers),
  make(() => type.number.default(-0), numbers),
  make(() => type.boolean.default(true), booleans),
  make(() => type.date.default(new Date(5)), dates),
  make(() => type.string.min(1).max(2).message('Worded'), texts),
  make(() => type.string.trim().lowercase().startsWith('a'), texts),
  make(() => type.string.uppercase().default('NO'), texts),
  make(() => type.oneof('a', 'b', 1), tags),
  make(() => type.or(Number, String), fc.oneof(texts, numbers)),
  make(() => type.or(Boolean, type.integer), fc.oneof(booleans, numbers)),
  make(() => FORMATS.email.trim(), fc.constantFrom('a@b.example', ' a@b.example', 'a')),
  make(() => z.string().default('foreign'), texts),
  make((log) => logged(log, 'test', isShort), fc.oneof(texts, numbers)),
  make((log) => type.string.trim().where(logged(log, 'where', isShort)), texts),
  make((log) => type.number.where(logged(log, 'where', (n) => n > 0)).default(1), numbers),
  make((log) => type.string.default(computed(log, 'made')), texts),
  make((log) => type.matches(logged(log, 'test', isShort)).default(computed(log, 'm')), texts),
  make((log) => type.string.trim().transform(logged(log, 'transform', refuseLong)), texts),
  make((log) => type.integer.default(2).transform(logged(log, 'transform', (n) => [n])), numbers),
  make((log) => type.or(Number, /a/).transform(logged(log, 'transform', () => undefined)), numbers),
);

class Instance {}
const OtherRealm = runInNewContext('Object');

const key = fc.constantFrom(
  ...['a', 'a', 'b', 'b', 'c', 'c', 'd', 'kind', '0', 'a.b', '$ACTION_1'],
  ...['__proto__', 'constructor', '"]; throw 1; //', Symbol('key')],
);

const flatten = (entries) =>
  entries.flatMap(([name, value]) =>
    typeof name === 'string' && value && typeof value === 'object'
      ? Object.entries(value).map(([inner, part]) => [`${name}[${inner}]`, part])
      : [[name, value]],
  );

const withPrototype = (prototype) => (entries) =>
  Object.setPrototypeOf(Object.fromEntries(entries), prototype);

const objectMaker = fc.oneof(
  { weight: 4, arbitrary: fc.constant(Object.fromEntries) },
  fc.constantFrom(
    withPrototype(null),
    withPrototype(Instance.prototype),
    withPrototype(OtherRealm.prototype),
    (entries) => Object.create(Object.fromEntries(entries)),
    (entries) => Object.fromEntries(flatten(entries)),
    (entries) =>
      new URLSearchParams(
        flatten(entries).filter((entry) => entry.every((part) => typeof part === 'string')),
      ),
  ),
);

function objectsFor(members) {
  const own = members.map(([name, { inputs }]) =>
    fc.option(fc.tuple(fc.constant(name), inputs), { freq: 8 }),
  );
  return fc
    .tuple(objectMaker, fc.option(fc.tuple(key, stray), { freq: 2 }), ...own)
    .map(([create, ...entries]) => create(entries.filter(Boolean)));
}

const shapeOf = (members, log) =>
  type.shape(Object.fromEntries(members.map(([name, { build }]) => [name, build(log)])));

const hasFewKeys = (object) => Object.keys(object).length < 3;

const SHAPE_FORMS = [
  (shape) => shape,
  (shape) => shape,
  (shape) => shape.strict(),
  (shape) => shape.partial(),
  (shape) => shape.partial().default({}),
  (shape) => shape.loose(),
  (shape, log) => shape.loose(type.string.where(logged(log, 'other', isShort))),
  (shape, log) => shape.where(logged(log, 'whole', hasFewKeys)),
  (shape, log) => shape.transform(logged(log, 'transform', (object) => [object])),
  (shape) => type.and(shape, { d: type.optional.string }),
  (shape) => type.and(shape.strict(), { d: type.string.default('joined') }),
  (shape) => type.and(shape, type.has('a')),
];

const LIST_FORMS = [
  (spec) => [spec],
  (spec) => [spec],
  (spec) => type.arrayof(spec).max(2),
  (spec, log) => type.arrayof(spec).where(logged(log, 'whole', hasFewKeys)),
  (spec) => type.tuple(spec, type.rest(spec)),
];

const WRAPPERS = [
  type.optional,
  type.nullable,
  type.exactOptional,
  (spec) => type.lazy(() => spec),
];

function withHole(list) {
  delete list[0];
  return list;
}

function listsOf(inputs) {
  const lists = fc.array(inputs, { maxLength: 3 });
  return fc.oneof({ weight: 6, arbitrary: lists }, lists.map(withHole), inputs);
}

const { root } = fc.letrec((tie) => {
  const part = tie('part');
  const members = fc
    .array(fc.tuple(key, part), { minLength: 1, maxLength: 3 })
    .map((entries) => [...new Map(entries)]);
  const shape = fc
    .tuple(members, fc.constantFrom(...SHAPE_FORMS))
    .map(([all, form]) => make((log) => form(shapeOf(all, log), log), objectsFor(all)));
  const list = fc
    .tuple(part, fc.constantFrom(...LIST_FORMS))
    .map(([{ build, inputs }, form]) => make((log) => form(build(log), log), listsOf(inputs)));
  const record = part.map((one) =>
    make(
      (log) => type.objectof(one.build(log)),
      objectsFor([
        ['a', one],
        ['__proto__', one],
      ]),
    ),
  );
  const branch = fc
    .tuple(fc.constantFrom('a', 'b', 'c', 'a', 'b', 'A', 1, String), members)
    .map(([tag, all]) => [
      ...all,
      ['kind', make(() => tag, tag === String ? tags : fc.constant(tag))],
    ]);
  const union = fc
    .tuple(fc.array(branch, { minLength: 2, maxLength: 3 }), fc.constantFrom(...SHAPE_FORMS))
    .map(([branches, form]) =>
      make(
        (log) => type.or(...branches.map((all) => form(shapeOf(all, log), log))),
        fc.oneof(...branches.map(objectsFor)),
      ),
    );
  const wrapped = fc
    .tuple(part, fc.constantFrom(...WRAPPERS))
    .map(([{ build, inputs }, wrap]) => make((log) => wrap(build(log)), inputs));
  const nested = fc
    .tuple(part, decoderOptions)
    .map(([{ build, inputs }, options]) => make((log) => decoder(build(log), options), inputs));
  return {
    part: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'part' },
      { weight: 6, arbitrary: leaf },
      ...[shape, list, record, union, wrapped, wrapped, nested],
    ),
    root: fc.oneof(shape, shape, shape, union, list, part),
  };
});

/** `{ build, samples }`, where `build(log)` gives the spec. */
export const decoderCases = root.chain(({ build, inputs }) =>
  fc.array(inputs, { minLength: 8, maxLength: 8 }).map((samples) => ({ build, samples })),
);
