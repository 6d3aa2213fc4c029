// Rewrites `type(x).string` as `type.string(x)`, which narrows in TypeScript and survives minifiers.
import { createRule } from './create-rule.js';
import type { LintedFile } from './file.js';
import { sortOf } from './library.js';
import { outcomeOf, throwsOnFailure } from './links.js';
import { keyOf, unwrap, type Call, type Node } from './syntax.js';
import { useOf } from './uses.js';

const messages = {
  condition: 'Write `{{call}}`, which narrows the value.',
  assertion: 'Write `{{call}}`. A minifier may drop a bare property read.',
};

/** The names that lead from `type(x)` to this node, unless there is a variable or call between. */
function namesAfter(inspection: Call, given: Node): string[] | undefined {
  const node = unwrap(given);
  if (node === inspection) return [];
  const before = node.type === 'MemberExpression' && namesAfter(inspection, node.object);
  return before ? [...before, keyOf(node)!] : undefined;
}

/** TypeScript refuses to call an assertion through a variable whose type is inferred. */
function canAssert(given: Node, file: LintedFile, isAlias = false): boolean {
  if (!file.source.parserServices?.esTreeNodeToTSNodeMap) return true;
  const node = unwrap(given);
  if (node.type === 'MemberExpression') return canAssert(node.object, file, isAlias);
  // What `require` gives is `any`, which asserts nothing and so is never refused.
  if (node.type === 'CallExpression') return !!file.bindings.moduleOf(node);
  const from = file.bindings.originOf(node)?.from;
  return typeof from === 'string' ? !isAlias : !!from && canAssert(from, file, true);
}

/** The call form's source, unless writing it would lose a comment, a cast or a `?.`. */
function rewrite(node: Node, inspection: Call, path: string, file: LintedFile): string | undefined {
  const { source } = file;
  const [start, end] = inspection.range!;
  const open = source.getTokenAfter(inspection.callee)!;
  const isBare =
    node.range![0] === start &&
    open.value === '(' &&
    source.text.slice(end, node.range![1]).replace(/\s/g, '') === path;
  if (!isBare) return undefined;
  const calleeEnd = inspection.callee.range![1];
  return source.text.slice(start, calleeEnd) + path + source.text.slice(calleeEnd, end);
}

export const preferCall = createRule(
  {
    type: 'suggestion',
    docs: { description: 'Prefer `type.string(x)` to `type(x).string`' },
    fixable: 'code',
    messages,
  },
  (node, file, report) => {
    const link = file.linkOf(node);
    if (link?.stage !== 'answer' || !link.inspection || sortOf(link.name!) !== 'test') return;
    const { inspection } = link;
    const names = namesAfter(inspection, node);
    // A guard takes one value, and has no place for its name.
    const [value, ...others] = inspection.arguments;
    if (!names || !value || others.length || value.type === 'SpreadElement') return;

    const use = useOf(node, file);
    const isCondition = (use === 'condition' || use === 'asserted') && !outcomeOf(link);
    if (!isCondition && !(use === 'dropped' && throwsOnFailure(link))) return;

    const path = `.${names.join('.')}`;
    const isTyped = outcomeOf(link) !== 'assert' || canAssert(inspection.callee, file);
    const fixed = isTyped && rewrite(node, inspection, path, file);
    report(
      node,
      isCondition ? 'condition' : 'assertion',
      { call: `${file.quote(inspection.callee)}${path}(${file.quote(value)})` },
      fixed ? { fix: (fixer) => fixer.replaceText(node, fixed) } : undefined,
    );
  },
);
