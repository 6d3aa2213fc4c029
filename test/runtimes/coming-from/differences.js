// Every value on which a row's two sides disagree, by library and by that library's expression.
// `note` is the row's last cell, so whoever changes the words or the values must look at both.
import { create, VALUES } from './values.js';

const where = (predicate) => VALUES.filter((source) => predicate(create(source)));

const ARRAY_WITH_KEY = "Object.assign([], { a: 'a' })";
const FUNCTION_WITH_KEY = "Object.assign(() => {}, { a: 'a' })";
const LONG_ADDRESS = "'a'.repeat(65) + '@example.com'";
const LOSES_CLASS = "new C() gives C { a: 'a', b: true }, here { a: 'a', b: true }";
const TAGGED_OBJECTS = [
  "{ [Symbol.toStringTag]: 'Tagged' }",
  'new Date(0)',
  'new Date(NaN)',
  '/a/',
  'new Map()',
  "new Set(['a'])",
  "new Error('a')",
  'new Uint8Array(1)',
  'Promise.resolve()',
  "new String('a')",
  'new Number(1)',
];

export const DIFFERENCES = {
  zod: {
    'z.email()': {
      note: 'Ours also passes `a=b@example.com` and one-letter top-level domains. It refuses over 64 characters before the `@`.',
      onlyWePass: ["'a=b@example.com'", "'ada@example.c'"],
      onlyTheyPass: [LONG_ADDRESS],
    },
    'z.uuid()': {
      note: 'Ours passes any version.',
      onlyWePass: ["'9B2F6C1E-7D3A-0E58-01C4-0F6E2D8B7A35'"],
    },
    'z.url()': {
      note: 'Ours passes only http and https, with `//`, a well-formed host and no spaces.',
      onlyTheyPass: [
        "'ftp://example.com'",
        "'mailto:ada@example.com'",
        "'javascript:void(0)'",
        "'https://example.com/a b'",
        "' https://example.com '",
        "'http:example.com'",
        "'http://1'",
      ],
    },
    'S.partial()': {
      note: 'Ours refuses objects with a tag of their own, such as Dates and Promises.',
      onlyTheyPass: [...TAGGED_OBJECTS],
    },
    'z.record(A, B)': {
      note: 'Ours also passes class instances, and ignores symbol keys.',
      onlyWePass: ['Object.assign(new C(), { a: true })', '{ [Symbol.iterator]: true }'],
    },
    'z.record(z.enum(list), A)': {
      note: 'Ours requires no key, and ignores symbol keys.',
      onlyWePass: [
        '{}',
        "{ a: 'a' }",
        "{ a: '' }",
        "Object.assign(Object.create(null), { a: 'a' })",
        "Object.create({ a: 'a' })",
        '{ [Symbol.iterator]: true }',
      ],
    },
    'z.string().min(1, message)': {
      note: 'Our message also covers every non-string.',
      messagesDiffer: where((value) => typeof value !== 'string' && value?.length !== 0),
    },
    'z.coerce.number()': {
      note: "Ours converts only decimal text in the safe range: not `''`, null or booleans.",
      onlyTheyPass: [
        'null',
        'true',
        'false',
        '1n',
        "''",
        "' '",
        "'\\t\\n'",
        "'0x10'",
        "'9007199254740993'",
        '[]',
        '[1]',
        '[undefined]',
        '[null]',
        'new Array(1)',
        ARRAY_WITH_KEY,
        'new Date(0)',
        'new Uint8Array(1)',
        'new Number(1)',
      ],
    },
  },
  valibot: {
    'v.pipe(A, v.maxLength(3))': { note: 'valibot counts 😀 as two.', onlyWePass: ["'😀😀'"] },
    'v.object({ a: A })': { note: 'Ours refuses arrays.', onlyTheyPass: [ARRAY_WITH_KEY] },
    'v.strictObject({ a: A })': { note: 'Ours refuses arrays.', onlyTheyPass: [ARRAY_WITH_KEY] },
    'v.looseObject({ a: A })': { note: 'Ours refuses arrays.', onlyTheyPass: [ARRAY_WITH_KEY] },
  },
  yup: {
    'yup.string()': { note: 'Ours refuses String objects.', onlyTheyPass: ["new String('a')"] },
    'yup.string().required()': {
      note: 'Ours refuses String objects.',
      onlyTheyPass: ["new String('a')"],
    },
    'yup.string().required().email()': {
      note: 'Ours refuses `ada@localhost`, doubled dots, and over 64 characters before the `@`.',
      onlyTheyPass: ["'ada@localhost'", "'a..b@example.com'", LONG_ADDRESS],
    },
    'yup.object({ a: A }).required()': {
      note: 'Ours refuses functions.',
      onlyTheyPass: [FUNCTION_WITH_KEY, '() => {}'],
    },
    'yup.object({ a: A }).required().noUnknown()': {
      note: 'Ours refuses functions.',
      onlyTheyPass: [FUNCTION_WITH_KEY, '() => {}'],
    },
    'yup.number().required()': {
      note: "Ours converts only decimal text in the safe range: not `'1 000'` or `'0x10'`.",
      onlyTheyPass: [
        '1n',
        "'1 000'",
        "'0x10'",
        "'Infinity'",
        "'9007199254740993'",
        '[1]',
        'new Uint8Array(1)',
        'new Number(1)',
      ],
    },
    'S.validateSync(x)': {
      note: "yup converts every member, passes functions and keeps an instance's class.",
      onlyTheyPass: [
        "{ a: 'a', b: 'true' }",
        '{ a: 1, b: true }',
        FUNCTION_WITH_KEY,
        'Object.assign(new C(), { a: true })',
        '() => {}',
      ],
      outputsDiffer: [LOSES_CLASS],
    },
  },
  joi: {
    'Joi.string().email().required()': {
      note: 'Ours passes unregistered top-level domains, and refuses non-ASCII.',
      onlyWePass: ["'ada@example.invalid'", "'ada@example.c'"],
      onlyTheyPass: ["'zoë@example.com'"],
    },
    'Joi.number().default(1)': {
      note: 'Ours keeps -0, and passes numbers beyond the safe range.',
      outputsDiffer: ['-0 gives 0, here -0'],
      onlyWePass: ['2 ** 53'],
    },
    'Joi.attempt(x, S)': {
      note: "joi converts every member, and keeps an instance's class.",
      onlyTheyPass: ["{ a: 'a', b: 'true' }"],
      outputsDiffer: [LOSES_CLASS],
    },
    'S.validate(x)': {
      note: "joi converts every member, and keeps an instance's class.",
      onlyTheyPass: ["{ a: 'a', b: 'true' }"],
      outputsDiffer: [LOSES_CLASS],
    },
  },
  ow: {
    'ow.string.maxLength(3)': { note: 'ow counts 😀 as two.', onlyWePass: ["'😀😀'"] },
    'ow.any(A, B)': {
      note: 'Ours refuses String and Number objects.',
      onlyTheyPass: ["new String('a')", 'new Number(1)'],
    },
    'ow.object': {
      note: 'Ours refuses arrays, functions and objects with a tag of their own, such as Dates.',
      onlyTheyPass: [...where(Array.isArray), FUNCTION_WITH_KEY, ...TAGGED_OBJECTS, '() => {}'],
    },
    'ow.object.partialShape({ a: A })': {
      note: 'Ours refuses arrays and functions.',
      onlyTheyPass: [ARRAY_WITH_KEY, FUNCTION_WITH_KEY],
    },
    'ow.object.exactShape({ a: A })': {
      note: 'Ours refuses arrays and functions.',
      onlyTheyPass: [ARRAY_WITH_KEY, FUNCTION_WITH_KEY],
    },
    'ow.object.partialShape({ a: A, b: ow.undefined })': {
      note: 'Ours refuses arrays and functions.',
      onlyTheyPass: [ARRAY_WITH_KEY, FUNCTION_WITH_KEY],
    },
  },
  'ts-pattern': {
    'P.number': { note: '`P.number` passes NaN.', onlyTheyPass: ['NaN'] },
    '{ a: A, b: P.optional(B) }': { note: 'Ours refuses arrays.', onlyTheyPass: [ARRAY_WITH_KEY] },
    'P.array(A)': {
      note: '`P.array` skips holes, and ours refuses them.',
      onlyTheyPass: ['new Array(1)'],
    },
  },
  '@sindresorhus/is': {
    'is.plainObject(x)': {
      note: 'Our `plainObject` also passes an iterable one.',
      onlyWePass: ['{ [Symbol.iterator]: true }'],
    },
    'is.array(x, is.string)': {
      note: '`is.array` skips holes, and ours refuses them.',
      onlyTheyPass: ['new Array(1)'],
    },
  },
  unknownutil: {
    'is.ObjectOf({ a: A })': {
      note: 'Our shape refuses functions.',
      onlyTheyPass: [FUNCTION_WITH_KEY],
    },
  },
  'is-kit': {
    'struct({ a: A, b: optionalKey(B) })': {
      note: 'Our shape also passes instances and inherited keys.',
      onlyWePass: ['new C()', "Object.create({ a: 'a' })"],
    },
  },
  'ts-type-guards': {
    "isLike({ a: '' })": {
      note: '`like` refuses arrays and functions here.',
      onlyTheyPass: [ARRAY_WITH_KEY, FUNCTION_WITH_KEY],
    },
  },
};
