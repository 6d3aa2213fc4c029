import { isBoolean, isNumber, isObjectOf, isString } from 'unknownutil';
import { shapeCheck } from '../shapes.js';

const words = { string: isString, number: isNumber, boolean: isBoolean, object: isObjectOf };

export const shape = () => shapeCheck(words, (check) => check);
