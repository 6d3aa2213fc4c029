// Generated chains, each beside the `and` that it is short for, and values that come close to passing.
import fc from 'fast-check';
import { type } from './typeglass.js';

const TEXTS = ['', ' ', 'a', 'ab', 'abc', ' ab', 'AB', 'ba', '12', '😀', 'a😀😀'];
const NUMBERS = [0, 1, 2, -3, 1.5, 6, 7, 1e22];
const LISTS = [[], ['a'], ['a', 'ab'], ['b', 'b', 'b'], [1]];

/** A step, and the spec that means the same after a guard of its kind. */
const same = (name, ...args) => [name, args, type[name](...args)];
const simple = (name) => [name, undefined, type[name]];

const KINDS = [
  {
    starts: () => [type.string, type.matches(/a/), type.enum(['a', 'ab', 'AB'])],
    values: TEXTS,
    steps: () => [
      ['min', [2], type.text(2)],
      ['max', [2], type.text(0, 2)],
      ['range', [1, 3], type.text(1, 3)],
      ...['empty', 'blank', 'truthy'].map(simple),
      same('startsWith', 'a'),
      same('endsWith', 'b'),
      same('includes', 'b'),
      same('matches', /^[a-z]/),
      same('oneof', 'a', 'ab', 1),
    ],
  },
  {
    starts: () => [type.number, type.integer, type.min(0)],
    values: NUMBERS,
    steps: () => [
      ...['positive', 'even', 'integer', 'zero'].map(simple),
      same('min', 1),
      same('max', 6),
      same('range', 1, 7),
      same('above', 1),
      same('below', 7),
      same('multipleOf', 3),
      same('multipleOf', 0.5),
    ],
  },
  {
    starts: () => [type.array, type.arrayof(String)],
    values: LISTS,
    steps: () => [
      ['min', [1], type.lengthof(1, Infinity)],
      ['max', [2], type.lengthof(0, 2)],
      simple('empty'),
      same('lengthof', 1, 2),
      same('includes', 'a'),
    ],
  },
];

function build(start, wrapper, steps) {
  let chain = wrapper ? type[wrapper](start) : start;
  for (const [[name, args], isNegated, hasMessage] of steps) {
    const next = (isNegated ? chain.not : chain)[name];
    chain = args ? next.apply(isNegated ? chain.not : chain, args) : next;
    if (hasMessage) chain = chain.message('Worded');
  }
  const parts = steps.map(([[, , spec], isNegated]) => (isNegated ? type.not(spec) : spec));
  const joined = type.and(start, ...parts);
  return { chain, joined: wrapper ? type[wrapper](joined) : joined };
}

const rarely = fc.constantFrom(false, false, false, true);

/** `{ chain, joined, values }`, all of it JSON. */
export const chainCases = fc.oneof(
  ...KINDS.map(({ starts, steps, values }) =>
    fc
      .tuple(
        fc.constantFrom(...starts()),
        fc.constantFrom('', '', 'optional', 'nullable', 'maybe', 'exactOptional'),
        fc.array(fc.tuple(fc.constantFrom(...steps()), rarely, rarely), {
          minLength: 1,
          maxLength: 4,
        }),
      )
      .map((parts) => ({ ...build(...parts), values })),
  ),
);
