import { Cat, KINDS } from '../inputs.js';

export const string = () => (x) => typeof x === 'string';

export const plugin = () => (x) => x === 3 || x === true;

function isEmpty(x) {
  if (x === null || x === undefined || x === '') return true;
  if (typeof x !== 'object') return false;
  if (Array.isArray(x)) return x.length === 0;
  if (x instanceof Map || x instanceof Set) return x.size === 0;
  return Object.getPrototypeOf(x) === Object.prototype && Object.keys(x).length === 0;
}

export const assertNotEmpty = () => (x) => {
  if (isEmpty(x)) throw new TypeError('Expected not empty');
  return true;
};

export const range = () => (x) => typeof x === 'number' && x >= 0 && x <= 500;

export const arrayofInteger = () => (x) => {
  if (!Array.isArray(x)) return false;
  for (let index = 0; index < x.length; index++) if (!Number.isInteger(x[index])) return false;
  return true;
};

const isColour = (x) => x === 'red' || x === 'green' || x === 'blue';
const hasThree = (x) => (typeof x === 'string' || Array.isArray(x)) && x.length === 3;
const hasId = (x) => typeof x === 'object' && x !== null && 'id' in x;
const isText = (x) => typeof x === 'string' && x.length >= 1 && x.length <= 64;

export const oneof = () => isColour;
export const lengthof = () => hasThree;
export const instance = () => (x) => x instanceof Cat;
export const has = () => hasId;
export const text = () => isText;

export const notOneof = () => (x) => !isColour(x);
export const notLengthof = () => (x) => !hasThree(x);
export const notInstance = () => (x) => !(x instanceof Cat);
export const optionalHas = () => (x) => x === undefined || hasId(x);
export const optionalText = () => (x) => x === undefined || isText(x);
export const optionalRange = () => (x) =>
  x === undefined || (typeof x === 'number' && x >= 0 && x <= 500);

export const several = () => (x) => typeof x.first === 'string' && typeof x.last === 'string';

export const named = () => (x) => {
  if (typeof x !== 'string') throw new TypeError('Expected n to be string');
  return true;
};

/** A `switch` of fifty cases, as someone would have typed it. */
export function by() {
  const cases = KINDS.slice(0, 50).map(
    (kind, index) => `case '${kind}': return action.amount + ${index};`,
  );
  return new Function('action', `switch (action.kind) { ${cases.join(' ')} } return false;`);
}

function fail() {
  throw new TypeError('Expected symbol');
}

export const failingAssert = () => (x) => {
  try {
    return typeof x === 'symbol' || fail();
  } catch (error) {
    return error instanceof TypeError;
  }
};
