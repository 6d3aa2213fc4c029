// The plain way to build the same API, with a new Proxy for each call and each modifier.
import { INPUTS } from '../inputs.js';

const TESTS = {
  string: (x) => typeof x === 'string',
  number: (x) => typeof x === 'number',
  integer: (x) => Number.isInteger(x),
  exist: (x) => x !== null && x !== undefined,
  array: (x) => Array.isArray(x),
  empty: (x) => x === null || x === undefined || x === '' || (Array.isArray(x) && x.length === 0),
};

const handler = {
  get({ value, not, assert }, name) {
    if (name === 'not') return new Proxy({ value, not: !not, assert }, handler);
    if (name === 'assert') return new Proxy({ value, not, assert: true }, handler);
    const passes = TESTS[name](value) !== not;
    if (assert && !passes) throw new TypeError(`Expected ${name}`);
    return passes;
  },
};

const type = (value) => new Proxy({ value, not: false, assert: false }, handler);

const afterOthers = (check) => () => {
  for (const x of INPUTS.mixed()) {
    for (const name in TESTS) if (type(x).not[name]) type(x).assert.not[name];
  }
  return check;
};

export const string = afterOthers((x) => type(x).string);
export const assertNotEmpty = afterOthers((x) => type(x).assert.not.empty);
