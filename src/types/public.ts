// Every public type name. One that is added can never be taken back.
export type { Decoder } from './decoder.js';
export type { BuiltGuard, Guard } from './guard.js';
export type { Kind } from './inspector.js';
export type { Issue } from './issue.js';
export type { JSONSchema } from './json-schema.js';
export type { Shape } from './shape.js';
export type { Infer } from './spec.js';
export type { Tests } from './tests.js';
export type { Plugin, Type } from './type.js';

// A user's declaration files have to spell these when they infer them.
export type { Checked, SureOf } from './algebra/notes.js';
export type { FilterGuard, Transform } from './guard.js';
export type { CaseInspector, Inspector } from './chain.js';
export type { BaseType } from './type.js';
