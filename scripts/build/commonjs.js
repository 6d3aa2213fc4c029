// The main and core entries as CommonJS, which Node also uses for `import`. The code is in two parts:
//
//   shared.cjs  the core, with the internals that the tools need
//   tools.cjs   everything else, loaded when a tool is first called
//
// So a bundle of `typeglass/core` holds no tools, and a program that uses none never compiles them.
//
// microbundle splits the code as ES modules, and their import and export lines are rewritten here.
// Its own CommonJS would look each internal up in an object at every use, where a `const` is inlined.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { bundle, COMPILED, esModuleMarker, mustReplace } from './bundle.js';

const IMPORT = /^import \{ (.*) \} from '.*';$/m;
const EXPORT = /^export \{ (.*) \};$/m;
const RE_EXPORT = /^export \{ (.*) \} from '.*';$/m;

/** `a as b, c` gives `[['a', 'b'], ['c', 'c']]`. */
const pairsOf = (list) =>
  list.split(', ').map((item) => [item.split(' ')[0], item.split(' ').at(-1)]);

const inBraces = (pairs) => `{\n${pairs.map(([key, name]) => `  ${key}: ${name},\n`).join('')}}`;
const asPattern = (imports) => inBraces(pairsOf(imports));
const asObject = (exports) => inBraces(pairsOf(exports).map((pair) => pair.reverse()));

const commonJS = (...lines) => `'use strict';\n\n${lines.join('\n')}\n`;

/** microbundle shares code between entries only when one file imports them all dynamically. */
async function splitChunks() {
  writeFileSync(join(COMPILED, 'split.js'), "import('./index.js');\nimport('./core.js');\n");
  const { chunks } = await bundle('split.js', 'es');
  const names = Object.keys(chunks);
  const [main, core] = ['index-', 'core-'].map((start) => names.find((n) => n.startsWith(start)));
  const [shared, ...others] = names.filter((name) => name !== main && name !== core);
  if (!main || !core || !shared || others.length) throw new Error(`Unexpected chunks: ${names}`);
  return { main: chunks[main], core: chunks[core], shared: chunks[shared] };
}

const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Node compiles the core at every start, and does so sooner if it is ASCII and has no comments.
 * Names and line breaks stay, so stacks are still readable.
 */
function compact(code) {
  const compilerOptions = { removeComments: true, target: 'esnext', module: 'preserve' };
  const { outputText } = ts.transpileModule(code, { compilerOptions, fileName: 'shared.js' });
  return outputText.replace(/[\u0080-\uffff]/g, escape);
}

function sharedFile(code) {
  for (const [name] of pairsOf(code.match(EXPORT)[1])) {
    if (code.includes(`\nlet ${name} `) || code.includes(`\nlet ${name};`)) {
      throw new Error(`The tools import the variable ${name}, and would not see it change`);
    }
  }
  return commonJS(mustReplace(code, EXPORT, (_, list) => `module.exports = ${asObject(list)};`));
}

/**
 * The tools are handed the core and do not require it. A test runner may have emptied the module
 * cache by the time that they load, and they would then get a second core with its own registry.
 */
function toolsFile(code) {
  let body = mustReplace(code, RE_EXPORT, '');
  body = mustReplace(body, IMPORT, (_, list) => `const ${asPattern(list)} = shared$;`);
  body = mustReplace(body, EXPORT, (_, list) => `return ${asObject(list)};`);
  // The parentheses tell V8 to compile the function at once, and not to scan it first.
  return commonJS('module.exports = (function (shared$) {', body, '});');
}

/** A function with the tool's name and length, which loads the tools and calls the real one. */
function forwarder([name, tool]) {
  if (typeof tool !== 'function' || Object.keys(tool).length) {
    throw new Error(`${name} is no plain function, so it cannot be loaded on first use`);
  }
  const parameters = Array.from({ length: tool.length }, (_, index) => `arg${index + 1}`);
  return `exports.${name} = function ${name}(${parameters.join(', ')}) {
  return (tools ?? loadTools()).${name}.apply(this, arguments);
};`;
}

/** `main` and `core` are the entries' ES modules, which say what there is to export. */
export async function commonJSFiles(main, core) {
  const chunks = await splitChunks();
  const coreLines = [
    "const shared = require('./shared.cjs');\n",
    esModuleMarker(),
    ...pairsOf(chunks.core.match(RE_EXPORT)[1]).map(
      ([key, name]) => `exports.${name} = shared.${key};`,
    ),
  ];
  const tools = Object.entries(main).filter(([name]) => !(name in core));
  return {
    'shared.cjs': compact(sharedFile(chunks.shared)),
    'tools.cjs': toolsFile(chunks.main),
    'core.cjs': commonJS(...coreLines),
    'typeglass.cjs': commonJS(
      ...coreLines,
      '\nlet tools;',
      "const loadTools = () => (tools = require('./tools.cjs')(shared));\n",
      ...tools.map(forwarder),
    ),
  };
}
