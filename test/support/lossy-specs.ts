// Generated specs with parts that JSON Schema cannot express, or can only approximate.
import fc from 'fast-check';
import * as v from 'valibot';
import * as z from 'zod';
import { FORMATS } from './formats.js';
import { POOL } from './joined-specs.js';
import { createType, type } from './typeglass.js';
import { isShort } from './validators.js';

const EXTRA = [
  ...['A', 'Ab', 'É', 'é', ' a', '😀', 'a😀', '😀😀', 'http://a.test/é[]', 'http://1'],
  ...[0.3, 19.99, 19.999, 6, 2 ** 53],
];

export const LOSSY_POOL = [
  ...POOL,
  ...EXTRA.flatMap((value) => [value, [value], { a: value }]),
  ...['9007199254740992', '1e+21', '-1.5e+22', 'A'].map((key) => ({ [key]: 1 })),
];

const own = createType().modify('same', (test) => test);

const LEAVES = [
  (value) => JSON.stringify(value ?? null).length % 2 === 0,
  type.where(String, (text) => text !== 'a'),
  type.where(String, isShort).meta({ format: 'short' }),
  own.same.string,
  ...[/^a/i, /^.$/, /^..$/, /^.+.+$/, /^\S+$/, /^(?=.*b)a/, /(.)\1/, /^a/, /b$/],
  ...[Date, Set, type.undefined, type.numeric, type.instanceof(Object), type.min(1n)],
  ...[type.oneof(1, 1n), type.has('length'), { a: 1, [Symbol()]: type.optional(1) }],
  ...[type.lengthof(1), type.lengthof(2), type.lengthof(2, 4), type.lengthof(type.even)],
  ...[type.tuple(type.rest.string, Number), type.tuple(String, Number)],
  ...[type.record(Number, 1), type.record(type.integer, 1), type.record(/^a/i, type.any)],
  ...[v.string(), z.string().refine(isShort), z.tuple([z.string(), z.number()])],
  ...[
    type.multipleOf(0.01),
    type.multipleOf(0.1),
    type.multipleOf(3),
    type.lengthof(type.multipleOf(2)),
  ],
  ...[type.string.lowercase(), type.string.uppercase(), type.string.trim(), type.includes('a')],
  ...[
    type.startsWith('\ud83d'),
    type.endsWith('😀'),
    type.includes(1n),
    type.shape({}).loose(/A/i),
  ],
  z.xor([z.string().min(2), z.string().max(2)]),
  ...[String, Number, Array, Object, null, 'a', type.even, type.above(0), type.exists, FORMATS.url],
];

export const lossySpec = fc.letrec((tie) => {
  const part = tie('spec');
  const pair = fc.tuple(part, part);
  return {
    spec: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...LEAVES),
      { weight: 3, arbitrary: part.map((spec) => type.not(spec)) },
      { weight: 2, arbitrary: pair.map((specs) => type.and(...specs)) },
      { weight: 2, arbitrary: pair.map((specs) => type.or(...specs)) },
      pair.map((specs) => type.tuple(...specs)),
      part.map((spec) => [spec]),
      part.map((spec) => ({ a: spec })),
      part.map((spec) => type.shape({ a: type.optional(spec) }).strict()),
      part.map((spec) => type.objectof(spec)),
      part.map((spec) => type.nullable(spec)),
      // One definition, used both plainly and negated.
      part.map((spec) => {
        const shared = type.lazy(() => spec);
        return type.or({ a: shared }, [type.not(shared)]);
      }),
    ),
  };
}).spec;
