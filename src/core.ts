// `typeglass/core`: the main entry without its tools, for CommonJS, where no bundler can drop them.
export { TypeMismatchError, UsageError } from './rules/errors.js';
export { createType, type, type as default } from './inspect/type.js';
export { match } from './inspect/match.js';
export { typecase } from './inspect/typecase.js';
export type * from './types/public.js';
