import { isDate, isEmptyObject, isError, isMap, isPlainObject, isSet } from '@sindresorhus/is';
import { INPUTS, otherShapes } from '../inputs.js';

const afterOthers = (check) => () => {
  const values = [...INPUTS.mixed(), ...INPUTS.objects(), ...otherShapes().map(({ good }) => good)];
  for (const test of [isDate, isEmptyObject, isError, isMap, isPlainObject, isSet]) {
    for (const value of values) test(value);
  }
  return check;
};

export const objectDate = afterOthers((x) => isDate(x));
export const plainObject = afterOthers((x) => isPlainObject(x));
