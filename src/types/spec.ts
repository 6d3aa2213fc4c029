// What a spec is, and the type of the values that pass one.
export type { NonStringSpec, Spec } from './algebra/forms.js';
export type { Infer } from './algebra/infer.js';
