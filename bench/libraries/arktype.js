import { type } from 'arktype';
import { shapeCheck } from '../shapes.js';

const words = {
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  object: (fields) => fields,
};
const allows = (definition) => type(definition).allows;

export const compiled = () => shapeCheck(words, allows);

export const compiledStrict = () =>
  shapeCheck({ ...words, object: (fields) => ({ '+': 'reject', ...fields }) }, allows);
