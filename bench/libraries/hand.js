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
