// How much work the types are for the compiler. Unlike a time, the count is the same everywhere.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** The type instantiations that it takes to check consumer/checks.ts against dist/. */
export function countInstantiations() {
  const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
  const program = ts.createProgram([inRepo('bench/consumer/checks.ts')], {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    // This folder is a package of its own, from which the name would not be found.
    paths: { typeglass: [inRepo('dist/types/index.d.mts')] },
  });

  // A file that does not compile could be cheap for that very reason.
  const [error] = ts.getPreEmitDiagnostics(program);
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return program.getInstantiationCount();
}
