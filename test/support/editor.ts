// The service that editors use, over one file that imports the built package.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const FILE = fileURLToPath(new URL('edited.ts', import.meta.url)).replaceAll('\\', '/');

let source = '';
let edits = 0;
const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: [],
    strict: true,
    declaration: true,
  }),
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => String(file === FILE ? edits : 0),
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(file === FILE ? source : readFileSync(file, 'utf8')),
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
});

const lineAt = (position) => source.slice(source.lastIndexOf('\n', position) + 1).split('\n')[0];

/** Each report, with the line of source on which it starts. */
const reports = (diagnostics) =>
  diagnostics.map(({ start, messageText, relatedInformation }) => ({
    line: lineAt(start),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    // What `@deprecated` says is at the place that the report points to.
    advice: relatedInformation?.map((at) => at.file?.text.substr(at.start, at.length)).join() ?? '',
  }));

/** Puts this text in the file. The answers hold until the next call. */
export function open(text) {
  source = text;
  edits++;
  const positionOf = (end) => source.indexOf(end) + end.trimEnd().length - 1;
  const infoAt = (end) => service.getQuickInfoAtPosition(FILE, positionOf(end));
  return {
    completions: () => service.getCompletionsAtPosition(FILE, source.length, {})?.entries ?? [],
    /** For the name with which the first `end` in the text ends. */
    hover: (end) => ts.displayPartsToString(infoAt(end)?.displayParts).replace(/\s+/g, ' '),
    documentation: (end) => ts.displayPartsToString(infoAt(end)?.documentation),
    hasExample: (end) => infoAt(end)?.tags?.some(({ name }) => name === 'example') ?? false,
    /** The lines that "go to definition" offers. */
    definitions: (end) =>
      (service.getDefinitionAtPosition(FILE, positionOf(end)) ?? []).map((place) =>
        place.fileName === FILE ? lineAt(place.textSpan.start).trim() : place.fileName,
      ),
    errors: () =>
      reports([...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)]),
    struckThrough: () =>
      reports(service.getSuggestionDiagnostics(FILE).filter((one) => one.reportsDeprecated)),
    declarations: () => service.getEmitOutput(FILE, true).outputFiles[0].text,
  };
}
