// The tests alone, as plain functions. Their public types are in types/is.ts.
export * from './values/kind-tests.js';
export { kindOf } from './values/kinds.js';
export * from './values/tests.js';
