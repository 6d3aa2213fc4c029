import { isBoolean, isNumber, isString, struct } from 'is-kit';
import { shapeCheck } from '../shapes.js';

const words = { string: isString, number: isNumber, boolean: isBoolean, object: struct };

export const shape = () => shapeCheck(words, (check) => check);
