// A union of 200 branches just after it was built, before the engine has optimised its code. It
// prints the nanoseconds a call over the first half second.
import { BATCH, KINDS } from './inputs.js';
import { useOtherChains } from './libraries/typeglass.js';
import { compile, type } from './subject.js';

const MILLISECONDS = 500;
const SPECS = [Number, String, Boolean];

/** The members of each branch, apart from its tag. The more they differ, the more code there is. */
const MEMBERS = {
  'same keys': () => ({ amount: Number, note: String }),
  'own keys': (index) => ({ [`amount${index}`]: Number, [`note${index}`]: String }),
  'own types': (index) =>
    Object.fromEntries(
      [...index.toString(3).padStart(5, '0')].map((digit, at) => [`field${at}`, SPECS[digit]]),
    ),
};

const [form, members] = process.argv.slice(2);
const branches = KINDS.map((kind, index) => ({ kind, ...MEMBERS[members](index) }));

// Calling Number, String or Boolean makes a value of that type.
const inputs = Array.from({ length: BATCH }, (_, n) =>
  JSON.parse(
    JSON.stringify(branches[(n * 77) % branches.length], (_key, spec) =>
      SPECS.includes(spec) ? spec(n) : spec,
    ),
  ),
);

useOtherChains();
const union = type.or(...branches);
const check = form === 'compiled' ? compile(union) : union;

const start = performance.now();
let calls = 0;
do {
  for (const x of inputs) if (!check(x)) throw new Error('Wrong answer');
  calls += inputs.length;
} while (performance.now() - start < MILLISECONDS);
console.log(((performance.now() - start) * 1e6) / calls);
