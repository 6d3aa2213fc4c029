import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { shapeCheck } from '../shapes.js';

const withOptions = (options) => () =>
  shapeCheck(
    {
      string: Type.String(),
      number: Type.Number(),
      boolean: Type.Boolean(),
      object: (fields) => Type.Object(fields, options),
    },
    (schema) => {
      const validator = Compile(schema);
      return (x) => validator.Check(x);
    },
  );

export const compiled = withOptions({});
export const compiledStrict = withOptions({ additionalProperties: false });
