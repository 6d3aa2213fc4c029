// One table of values. A row is a value, its kind and the other tests that it passes; every test
// that a row does not name must reject it. Rows written as source are also made in another realm.
import { runInNewContext, runInThisContext } from 'node:vm';
import { revoked } from './helpers.js';

const OBJECT = 'exist truthy objectLike';
const PLAIN = `${OBJECT} plainObject`;
const LIST = `${OBJECT} iterable arrayLike`;
const FUNCTION = 'exist truthy';
const VALUE = 'exist truthy primitive';
const NUMBER = `${VALUE} finite numeric`;
const WHOLE = `${NUMBER} integer safeInteger`;
const ZERO = 'exist falsy primitive finite numeric integer safeInteger zero even';
const TEXT = `${VALUE} iterable arrayLike`;

const claims = (tag) => [`({ [Symbol.toStringTag]: '${tag}' })`, 'object', PLAIN];
const hollow = (name, more = '') => [
  `Object.create(${name}.prototype)`,
  'object',
  `${OBJECT} ${more}`,
];

const SOURCES = [
  ['undefined', 'undefined', 'falsy primitive empty zero'],
  ['null', 'null', 'falsy primitive empty zero'],
  ['true', 'boolean', `${VALUE} true`],
  ['false', 'boolean', 'exist falsy primitive false'],
  ['0', 'number', ZERO],
  ['-0', 'number', ZERO],
  ['-3', 'number', `${WHOLE} negative odd`],
  ['6', 'number', `${WHOLE} positive even`],
  ['2 ** 40', 'number', `${WHOLE} positive even`],
  ['2 ** 40 + 1', 'number', `${WHOLE} positive odd`],
  ['2 ** 53', 'number', `${NUMBER} integer positive even`],
  ['1.5', 'number', `${NUMBER} float positive`],
  ['-5e-324', 'number', `${NUMBER} float negative`],
  ['Infinity', 'number', `${VALUE} infinity positive`],
  ['-Infinity', 'number', `${VALUE} infinity negative`],
  ['NaN', 'NaN', 'exist falsy primitive'],
  ['0n', 'bigint', 'exist falsy primitive zero'],
  ['9n', 'bigint', VALUE],
  ["Symbol('s')", 'symbol', VALUE],
  ["''", 'string', 'exist falsy primitive iterable arrayLike empty blank'],
  ["' \\t\\n\\u00a0\\ufeff'", 'string', `${TEXT} blank`],
  ...['-1.5e3', '+1', '.5', '0', '1E+2'].map((text) => [`'${text}'`, 'string', `${TEXT} numeric`]),
  ...['abc', ' 1', '1\\n', '0x10', '1e999', 'Infinity', '1_000', '.', '1e'].map((text) => [
    `'${text}'`,
    'string',
    TEXT,
  ]),
  ['[]', 'array', `${LIST} empty`],
  ['[,]', 'array', LIST],
  ['new (class extends Array {})(1, 2)', 'array', LIST],
  ['new Proxy([1], {})', 'array', LIST],
  ["Object.assign([1], { [Symbol.toStringTag]: 'Date' })", 'array', LIST],
  ['({})', 'object', `${PLAIN} empty`],
  ['Object.create(null)', 'object', `${PLAIN} empty`],
  ["Object.defineProperty({}, 'hidden', { value: 1 })", 'object', `${PLAIN} empty`],
  ['({ [Symbol()]: 1 })', 'object', PLAIN],
  ['({ constructor: Date })', 'object', PLAIN],
  ['({ length: 0 })', 'object', `${PLAIN} arrayLike`],
  ['({ length: -1 })', 'object', PLAIN],
  ['({ then() {} })', 'object', `${PLAIN} thenable`],
  ['({ then: 1, next: 1 })', 'object', PLAIN],
  ['({ next() {} })', 'object', `${PLAIN} iterator`],
  ['new (class Point {})()', 'object', OBJECT],
  ['Object.create({})', 'object', OBJECT],
  ['Object.create(Object.create(null))', 'object', `${PLAIN} empty`],
  ['Object.create({ __proto__: null, a: 1 })', 'object', OBJECT],
  ['Object.create(Object.create(Object.create(null)))', 'object', OBJECT],
  ['Object.create({ __proto__: null, constructor: Object })', 'object', OBJECT],
  ['() => {}', 'function', FUNCTION],
  ['(class {})', 'function', FUNCTION],
  ['async () => {}', 'function', `${FUNCTION} asyncFunction`],
  ['(function* () {})', 'function', `${FUNCTION} generatorFunction`],
  ['(async function* () {})', 'function', FUNCTION],
  ["Object.assign(() => {}, { [Symbol.toStringTag]: 'AsyncFunction' })", 'function', FUNCTION],
  ['Math.max', 'function', `${FUNCTION} native`],
  ["Object.getOwnPropertyDescriptor(Map.prototype, 'size').get", 'function', `${FUNCTION} native`],
  ['Math.max.bind(null)', 'function', FUNCTION],
  ['new Proxy(function f() {}, {})', 'function', FUNCTION],
  ["(function f() { return '() { [native code] }' })", 'function', FUNCTION],
  ['/a/g', 'regExp', OBJECT],
  ['new Date(0)', 'objectDate', `${OBJECT} date`],
  ['new Date(NaN)', 'objectDate', OBJECT],
  ['new (class extends Date {})(0)', 'objectDate', `${OBJECT} date`],
  ["Object.assign(new Date(0), { [Symbol.toStringTag]: 'Day' })", 'objectDay', `${OBJECT} date`],
  ['Object.setPrototypeOf(new Number(1), Object.prototype)', 'object', `${PLAIN} empty`],
  ['new TypeError()', 'objectError', `${OBJECT} error`],
  ['new (class extends Error {})()', 'objectError', `${OBJECT} error`],
  ["Object.assign(new Error(), { [Symbol.toStringTag]: 'Oops' })", 'objectOops', `${OBJECT} error`],
  ["({ name: 'Error', message: 'm', stack: 's' })", 'object', PLAIN],
  ['new Map()', 'objectMap', `${OBJECT} iterable empty`],
  ['new Set([1])', 'objectSet', `${OBJECT} iterable`],
  [
    'new (class extends Map { has(key) { return key.length } })([[1, 1]])',
    'objectMap',
    `${OBJECT} iterable`,
  ],
  [
    "Object.defineProperty(new Set([1]), Symbol.toStringTag, { value: 'Map' })",
    'object',
    `${OBJECT} iterable`,
  ],
  [
    "new (class extends Map { get [Symbol.toStringTag]() { return 'Cache' } })()",
    'objectCache',
    `${OBJECT} iterable empty`,
  ],
  ['new WeakMap()', 'objectWeakMap', OBJECT],
  ['new WeakSet()', 'objectWeakSet', OBJECT],
  ['new WeakRef({})', 'objectWeakRef', OBJECT],
  ['Promise.resolve()', 'objectPromise', `${OBJECT} thenable`],
  ['(class extends Promise {}).resolve()', 'objectPromise', `${OBJECT} thenable`],
  ['new ArrayBuffer(0)', 'objectArrayBuffer', OBJECT],
  ['new SharedArrayBuffer(1)', 'objectSharedArrayBuffer', OBJECT],
  ['new DataView(new ArrayBuffer(1))', 'objectDataView', OBJECT],
  ['new Uint8Array(0)', 'objectUint8Array', `${LIST} typedArray empty`],
  ['new BigInt64Array(1)', 'objectBigInt64Array', `${LIST} typedArray`],
  [
    "Object.defineProperty(new Int8Array(1), Symbol.toStringTag, { value: 'Uint8Array' })",
    'object',
    `${LIST} typedArray`,
  ],
  ["new String('')", 'objectString', LIST],
  ['new Number(1)', 'objectNumber', OBJECT],
  ['new Boolean(false)', 'objectBoolean', OBJECT],
  ['Object(1n)', 'objectBigInt', OBJECT],
  ['Object(Symbol())', 'objectSymbol', OBJECT],
  ['(function () { return arguments })()', 'objectArguments', LIST],
  ['(function* () {})()', 'objectGenerator', `${OBJECT} iterable iterator`],
  ['(async function* () {})()', 'objectAsyncGenerator', `${OBJECT} asyncIterable iterator`],
  ['new Map().keys()', 'objectMapIterator', `${OBJECT} iterable iterator`],
  ['new Intl.Collator()', 'objectIntlCollator', OBJECT],
  ["({ [Symbol.toStringTag]: 'my tag-2' })", 'objectMytag2', OBJECT],
  ...'RegExp Date Error Map Set WeakMap WeakSet Promise Array ArrayBuffer DataView Uint8Array'
    .split(' ')
    .map(claims),
  ...[
    'String',
    'Number',
    'Symbol',
    'Function',
    'Null',
    'map',
    'M-ap',
    'DATE',
    'Like',
    'of',
    '',
    '!',
  ].map(claims),
  ["({ [Symbol.toStringTag]: 'Date', getTime: () => 0 })", 'object', PLAIN],
  ["({ [Symbol.toStringTag]: 'Promise', then() {}, catch() {} })", 'object', `${PLAIN} thenable`],
  ...['Date', 'RegExp', 'Error', 'WeakMap', 'ArrayBuffer', 'DataView', 'Symbol'].map((name) =>
    hollow(name),
  ),
  ...['Map', 'Set', 'Uint8Array'].map((name) => hollow(name, 'iterable')),
  hollow('Promise', 'thenable'),
  ['new Proxy(new Map(), {})', 'object', `${OBJECT} iterable`],
  ['new Proxy(new Date(), {})', 'object', OBJECT],
  ['({ get [Symbol.toStringTag]() { throw new Error() } })', 'object', PLAIN],
  ['({ get [Symbol.toStringTag]() { return this[Symbol.toStringTag] } })', 'object', PLAIN],
];

/** A Proxy such as frameworks make, whose methods work on the real thing. */
const wrapped = (target) =>
  new Proxy(target, {
    get: (real, key) =>
      typeof real[key] === 'function' && key !== 'constructor' ? real[key].bind(real) : real[key],
  });

function OldError(message) {
  this.message = message;
}
OldError.prototype = Object.create(Error.prototype);

const throwing = new Proxy(
  {},
  new Proxy(
    {},
    {
      get: () => () => {
        throw new Error('trap');
      },
    },
  ),
);

const LOCAL = [
  ['a revoked Proxy', revoked(), 'object', OBJECT],
  ['a revoked Proxy of an array', revoked([]), 'object', OBJECT],
  ['a revoked Proxy of a function', revoked(() => {}), 'function', FUNCTION],
  ['a Proxy whose traps all throw', throwing, 'object', OBJECT],
  ['a DOMException', new DOMException('m'), 'objectDOMException', `${OBJECT} error`],
  ['an old-style error', new OldError('m'), 'objectError', `${OBJECT} error`],
  ['a URL', new URL('https://example.com'), 'objectURL', OBJECT],
  ['a Buffer', Buffer.from('a'), 'objectUint8Array', `${LIST} typedArray`],
  ['a wrapped Date', wrapped(new Date(0)), 'objectDate', `${OBJECT} date`],
  ['a wrapped RegExp', wrapped(/a/), 'regExp', OBJECT],
  ['a wrapped Error', wrapped(new Error()), 'objectError', `${OBJECT} error`],
  ['a wrapped Map', wrapped(new Map()), 'objectMap', `${OBJECT} iterable empty`],
  ['a wrapped Promise', wrapped(Promise.resolve()), 'objectPromise', `${OBJECT} thenable`],
  ['a wrapped Uint8Array', wrapped(new Uint8Array(1)), 'objectUint8Array', `${LIST} typedArray`],
];

const toRow = ([label, value, kind, others]) => ({
  label,
  value,
  kind,
  passes: ['any', kind, ...others.replace('exist', 'exist exists').trim().split(' ')],
});

/** The rows whose label is their source, for making them in a browser. */
export const SOURCE_ROWS = SOURCES.map(([source, ...rest]) => toRow([source, undefined, ...rest]));

export const FIXTURES = [
  ...SOURCES.flatMap(([source, ...rest]) => [
    [source, runInThisContext(source), ...rest],
    [`${source} from another realm`, runInNewContext(source), ...rest],
  ]),
  ...LOCAL,
].map(toRow);

export const KINDS = [...new Set(FIXTURES.map(({ kind }) => kind))];
export const TEST_NAMES = [...new Set(FIXTURES.flatMap(({ passes }) => passes))];

/** Tests with arguments, each with the labels of the rows that pass it. All other rows must fail. */
export const CALLS = [
  ['text', [3, 4], ["'abc'", "'0x10'", "'1E+2'"]],
  ['text', [0, 0], ["''"]],
  ['lengthof', [6, 8], ["'-1.5e3'", "'Infinity'"]],
  ['above', [2 ** 40], ['2 ** 40 + 1', '2 ** 53', 'Infinity']],
  ['below', [0], ['-3', '-5e-324', '-Infinity']],
  ['above', [0n], ['9n']],
  ['enum', [{ 6: 'abc', abc: 6, zero: '0' }], ['6', "'0'"]],
  ['enum', [[NaN, 0, null]], ['NaN', '0', '-0', 'null']],
  ['oneof', [true, 9n], ['true', '9n']],
  ['min', [2 ** 53], ['2 ** 53', 'Infinity']],
  ['max', [-3], ['-3', '-Infinity']],
  ['range', [1, 6], ['1.5', '6']],
  ['matches', [/^a/], ["'abc'"]],
  ['multipleOf', [1.5], ['0', '-0', '-3', '6', '1.5']],
  ['multipleOf', [9n], ['0n', '9n']],
  ['startsWith', ['0'], ["'0'", "'0x10'"]],
  ['endsWith', ['c'], ["'abc'"]],
  ['includes', ['b'], ["'abc'"]],
];
