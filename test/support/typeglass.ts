// The library under test: the source, or the built file that TYPEGLASS_BUILD names.
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';

export const distFile = (name) => new URL(`../../dist/${name}`, import.meta.url);

/** Runs the browser script, which gives a new copy of the package each time. */
export function loadScript() {
  const exports = {};
  const source = readFileSync(distFile('typeglass.min.js'), 'utf8');
  runInThisContext(`(exports, module) => {${source}\n}`)(exports, {});
  return exports;
}

const build = process.env.TYPEGLASS_BUILD;

export const {
  compile,
  contract,
  createType,
  decoder,
  deepPartial,
  deepStrict,
  getAt,
  match,
  parse,
  setAt,
  toJSONSchema,
  type,
  typecase,
  TypeMismatchError,
  UsageError,
  withJSONSchema,
} = build?.endsWith('.min.js')
  ? loadScript()
  : await import(build ? distFile(build).href : '../../src/index.js');
