// `typeglass/messages`. Each table is marked pure, so that a bundler drops those that are not used.
export { fieldErrors } from './field-errors.js';
export { de } from './languages/de.js';
export { en } from './languages/en.js';
export { es } from './languages/es.js';
export { fr } from './languages/fr.js';
export { ja } from './languages/ja.js';
export { zh } from './languages/zh.js';
export type { Messages } from './types.js';
export { withMessages } from './with-messages.js';
