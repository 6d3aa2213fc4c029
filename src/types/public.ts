// Every public type name. One that is added can never be taken back.
export type { Guard } from './guard.js';
export type { Kind } from './inspector.js';
export type { Issue } from './issue.js';
export type { Shape } from './shape.js';
export type { Infer } from './spec.js';
export type { Tests } from './tests.js';
export type { Plugin, Type } from './type.js';

// A user's declaration files have to spell these: a narrowed value that is returned, an exported
// `type({ … })`, and an exported `typecase()`.
export type { CaseInspector, Inspector } from './inspector.js';
export type { Checked } from './narrow.js';
