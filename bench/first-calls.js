// A union of 200 branches just after it was built, before the engine has optimised its code. It
// prints the nanoseconds a call over the first half second.
import { INPUTS } from './inputs.js';
import { unionOf } from './libraries/calls.js';
import { compile } from './subject.js';

const MILLISECONDS = 500;

const [form, keys] = process.argv.slice(2);
const hasOwnKeys = keys === 'own keys';
const inputs = (hasOwnKeys ? INPUTS.variedActions200 : INPUTS.actions200)();
const check = unionOf(200, form === 'compiled' ? compile : undefined, hasOwnKeys)();

const start = performance.now();
let calls = 0;
do {
  for (const x of inputs) if (!check(x)) throw new Error('Wrong answer');
  calls += inputs.length;
} while (performance.now() - start < MILLISECONDS);
console.log(((performance.now() - start) * 1e6) / calls);
