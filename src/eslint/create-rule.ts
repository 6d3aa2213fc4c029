// What the three rules share: reading the settings, visiting a file's nodes, and reporting.
import type { Rule } from 'eslint';
import { LintedFile } from './file.js';
import { isFreeName, PLUGIN_METHODS } from './library.js';
import { calledName, textOf, type Node } from './syntax.js';

function ownSetting({ settings }: Rule.RuleContext): string[] {
  const own = (settings.typeglass as { own?: unknown } | undefined)?.own ?? [];
  if (Array.isArray(own) && own.every((name) => typeof name === 'string')) return own;
  throw new TypeError("settings.typeglass.own must be an array of names, such as ['text']");
}

/** The name that a call such as `t.extend('text', …)` registers. */
function registeredName(node: Node): string[] {
  if (node.type !== 'CallExpression' || !PLUGIN_METHODS.includes(calledName(node)!)) return [];
  const name = textOf(node.arguments[0]);
  return name && isFreeName(name) ? [name] : [];
}

export type Report = (
  node: Node,
  messageId: string,
  data?: Record<string, string>,
  repairs?: Pick<Rule.ReportDescriptorOptions, 'fix' | 'suggest'>,
) => void;

/** A rule that looks at each name, member and call. A message gets its node's source as `code`. */
export const createRule = (
  meta: Rule.RuleMetaData,
  check: (node: Node, file: LintedFile, report: Report) => void,
): Rule.RuleModule => ({
  meta: { ...meta, schema: [] },
  create(context) {
    const own = ownSetting(context);
    if (!context.sourceCode.text.includes('typeglass')) return {};
    const found = new Set<Node>();
    return {
      'Identifier, MemberExpression, CallExpression': (node: Node) => void found.add(node),
      // Only now are all the names known that the file registers.
      'Program:exit'() {
        const nodes = [...found];
        const taken = [...own, ...nodes.flatMap(registeredName)];
        const file = new LintedFile(context.sourceCode, nodes, taken);
        const reported = new Set<Node>();
        const report: Report = (node, messageId, data, repairs) => {
          if (reported.has(node)) return;
          reported.add(node);
          context.report({
            node,
            messageId,
            data: { code: file.quote(node), ...data },
            ...repairs,
          });
        };
        for (const node of nodes) check(node, file, report);
      },
    };
  },
});
