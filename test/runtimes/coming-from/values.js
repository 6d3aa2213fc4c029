// The values that every row is tried on. They are source text, so that each use gets a fresh one
// and differences.js can name them.

/** The class that the page calls `C`. */
export class C {
  a = 'a';
  b = true;
}

const split = (text) => text.trim().split(/ {2,}|\s*\n\s*/);

/** Two spaces or a line break separate values. */
export const VALUES = split(String.raw`
  undefined  null  true  false  1n  Symbol.iterator
  0  -0  1  -1  1.5  9  10  2 ** 53  NaN  Infinity  -Infinity

  ''  ' '  '\t\n'  'a'  'b'  'A'  'abc'  'abcd'  ' Ada '  '😀😀'  'é'
  '1'  ' 1 '  '-1.5e3'  '1 000'  '0x10'  '12px'  'Infinity'  '9007199254740993'  'true'
  '2024-02-29'  '2025-02-29'  '2024-02-29T09:30:00Z'

  'ada@example.com'  'Ada.L+tag@mail.example.org'  'ada@localhost'  'ada@example.invalid'
  'a..b@example.com'  'a=b@example.com'  'zoë@example.com'  'ada@example.c'  'ada@-example.com'
  'a'.repeat(65) + '@example.com'

  'https://example.com'  'http://localhost:3000/a?b[]=1#c'  'https://example.com/Café'
  'https://bücher.example'  'example.com'  'ftp://example.com'  'mailto:ada@example.com'
  'javascript:void(0)'  'https://example.com/a b'  ' https://example.com '  'http:example.com'
  'http://1'

  '9b2f6c1e-7d3a-4e58-a1c4-0f6e2d8b7a35'  '9B2F6C1E-7D3A-0E58-01C4-0F6E2D8B7A35'
  '9b2f6c1e7d3a4e58a1c40f6e2d8b7a35'

  []  ['a']  ['a', 'b']  ['a', true]  ['a', true, false]  ['a', true, 1]  [true]  [1]  [['a']]
  [undefined]  [null]  new Array(1)

  {}  { a: 'a' }  { a: '' }  { a: 1 }  { a: true }  { a: null }  { a: undefined }  { b: true }
  { a: 'a', b: true }  { a: 'b', b: false }  { a: 'a', b: 'b' }  { a: 'a', b: undefined }
  { a: 'a', b: 'true' }  { a: 1, b: true }  { a: 'a', b: true, c: 'c' }  { length: 0 }
  { kind: 'cat', a: 'a' }  { kind: 'dog', b: true }  { kind: 'dog', a: 'a' }
  Object.assign(Object.create(null), { a: 'a' })  Object.assign([], { a: 'a' })
  Object.assign(() => {}, { a: 'a' })  new C()  Object.assign(new C(), { a: true })
  { a: ' a ', b: ' b ' }  Object.create({ a: 'a' })  { a: 'a', b: 'a' }
  { [Symbol.toStringTag]: 'Tagged' }  { [Symbol.iterator]: true }

  new Date(0)  new Date(NaN)  /a/  new Map()  new Set(['a'])  new Error('a')  new Uint8Array(1)
  Promise.resolve()  new String('a')  new Number(1)  () => {}
`);

export const create = (source) => new Function('C', `return (${source});`)(C);
