// For each heading of the page: the names that its rows use, and how to run one of its schemas.
//
// - `scope` holds the library's exports and its own `A` (any string), `B` (a boolean) and `S`.
// - `run(schema, value, converts)` applies a schema. It may throw, or give a boolean or a result.
// - `issuesOf(error)` gives the issues of the library's own error, and nothing for any other.
// - `copies` says that the library copies its input even with conversions off, so that only its
//   answers are compared with a guard's.
// - `strips` says that the library drops unknown keys, so its outputs are compared with a decoder's.
import sindresorhus, { assert } from '@sindresorhus/is';
import * as isKit from 'is-kit';
import Joi from 'joi';
import ow, { ArgumentError } from 'ow';
import { isMatching, match, NonExhaustiveError, P } from 'ts-pattern';
import * as typeGuards from 'ts-type-guards';
import typeforce from 'typeforce';
import * as unknownutil from 'unknownutil';
import * as v from 'valibot';
import * as yup from 'yup';
import * as z from 'zod';
import * as formats from '../../../dist/formats.mjs';
import * as is from '../../../dist/is.js';
import * as typeglass from '../../../dist/node.mjs';

const { type, TypeMismatchError } = typeglass;

const schemas = (A, B, object = (members) => members) => ({ A, B, S: object({ a: A, b: B }) });

const issuesFor =
  (ErrorClass, read = (error) => [error]) =>
  (error) =>
    error instanceof ErrorClass ? read(error) : undefined;

const callGuard = (guard, value) => guard(value);

export const TYPEGLASS = {
  scope: {
    ...typeglass,
    ...formats,
    is,
    ...schemas(type.string, type.boolean, (members) => type.shape(members)),
    Cat: type.shape({ kind: 'cat', a: String }),
    Dog: type.shape({ kind: 'dog', b: Boolean }),
  },
  run: (spec, value, converts) => (converts ? spec.validate(value) : type.validate(value, spec)),
  issuesOf: issuesFor(TypeMismatchError, (error) => error.issues),
};

export const LIBRARIES = {
  zod: {
    scope: {
      z,
      ...schemas(z.string(), z.boolean(), z.object),
      Cat: z.object({ kind: z.literal('cat'), a: z.string() }),
      Dog: z.object({ kind: z.literal('dog'), b: z.boolean() }),
    },
    run: (schema, value) => schema.safeParse(value),
    issuesOf: issuesFor(z.ZodError, (error) => error.issues),
    strips: true,
  },
  valibot: {
    scope: {
      v,
      ...schemas(v.string(), v.boolean(), v.object),
      Cat: v.object({ kind: v.literal('cat'), a: v.string() }),
      Dog: v.object({ kind: v.literal('dog'), b: v.boolean() }),
    },
    run: (schema, value) => v.safeParse(schema, value),
    issuesOf: issuesFor(v.ValiError, (error) => error.issues),
    strips: true,
  },
  yup: {
    scope: {
      yup,
      ...schemas(yup.string().defined(), yup.boolean().defined(), (members) =>
        yup.object(members).required(),
      ),
    },
    run: (schema, value, converts) => ({
      ok: true,
      value: schema.validateSync(value, { strict: !converts }),
    }),
    issuesOf: issuesFor(yup.ValidationError),
  },
  joi: {
    scope: {
      Joi,
      ...schemas(Joi.string().allow('').required(), Joi.boolean().required(), (members) =>
        Joi.object(members).required(),
      ),
    },
    run: (schema, value, convert) => ({ ok: true, value: Joi.attempt(value, schema, { convert }) }),
    issuesOf: issuesFor(Joi.ValidationError, (error) => error.details),
    copies: true,
  },
  ow: {
    scope: { ow, ...schemas(ow.string, ow.boolean) },
    // Without a label, ow reads the caller's source file to find one.
    run: (predicate, value) => ow(value, 'value', predicate),
    issuesOf: issuesFor(ArgumentError),
  },
  'ts-pattern': {
    scope: { match, P, ...schemas(P.string, P.boolean) },
    run: (pattern, value) => isMatching(pattern)(value),
    issuesOf: issuesFor(NonExhaustiveError),
  },
  '@sindresorhus/is': { scope: { is: sindresorhus, assert }, issuesOf: issuesFor(TypeError) },
  typeforce: {
    scope: { typeforce, ...schemas(typeforce.String, typeforce.Boolean) },
    run: (schema, value) => typeforce(schema, value),
    issuesOf: (error) =>
      issuesFor(typeforce.TfTypeError)(error) ?? issuesFor(typeforce.TfPropertyTypeError)(error),
  },
  unknownutil: {
    scope: { ...unknownutil, ...schemas(unknownutil.isString, unknownutil.isBoolean) },
    run: callGuard,
    issuesOf: issuesFor(unknownutil.AssertError),
  },
  'is-kit': { scope: { ...isKit, ...schemas(isKit.isString, isKit.isBoolean) }, run: callGuard },
  'ts-type-guards': { scope: typeGuards, run: callGuard },
};
