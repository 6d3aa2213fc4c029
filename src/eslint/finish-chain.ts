// Reports chains that check nothing. They pass unnoticed at run time: reading a property is no error.
import type * as ES from 'estree';
import { callFormOf } from './call-form.js';
import { createRule, type Report } from './create-rule.js';
import type { LintedFile } from './file.js';
import { sortOf, stepSortOf } from './library.js';
import { isBoolean, isRoot, outcomeOf, throwsOnFailure, type Link } from './links.js';
import { keyOf, parentOf, unwrap, wrapped, type Node } from './syntax.js';
import { isExpectedToThrow, useOf, type Use } from './uses.js';
import { holdsInvalidSpec } from './valid-spec.js';

const messages = {
  unfinished: '`{{code}}` checks nothing. End the chain with a test.',
  uncalled: '`{{code}}` checks nothing until it is called.',
  guard: '`{{code}}` is a guard, and checks nothing until it is called with a value.',
  absent: '`{{code}}` is always undefined, since `{{name}}` is no test.',
  dropped: 'The answer of `{{code}}` is not used. Use it, or put `assert` in the chain.',
  result: '`{{code}}` is an object, whether or not the value passes. Read its `ok`.',
  fact: '`{{code}}` is a fact and no test, so it checks nothing here.',
  ended: 'A check ends at its first test, so `{{name}}` never runs. Chain the tests on `type`.',
  useCall: 'Write `{{call}}`.',
  afterKind: '`is` gives the name of a kind, so `{{name}}` checks nothing. Leave out `is`.',
};

type Problem = keyof typeof messages;

function problemOf(link: Link, use: Use): Problem | undefined {
  if (use === 'kept' || isRoot(link)) return undefined;
  // valid-spec reports a refused step, and a name after a guard that is no step.
  if (link.stage === 'refused' || (link.stage === 'absent' && link.base)) return undefined;
  // A function may return a guard or an inspector, but an inspector's method is useless alone.
  if (use === 'returned') {
    if (link.stage === 'absent') return throwsOnFailure(link) ? 'absent' : undefined;
    return link.inspection && link.stage === 'uncalled' ? 'uncalled' : undefined;
  }
  if (use === 'asserted' && !link.inspection && link.stage !== 'answer') return undefined;
  switch (link.stage) {
    case 'open':
    case 'negated':
      return 'unfinished';
    case 'uncalled':
    case 'matcher':
      return 'uncalled';
    case 'guard':
    case 'compiled':
      return 'guard';
    case 'absent':
      return 'absent';
    case 'fact':
      return use === 'dropped' || (use !== 'compared' && link.name !== 'value')
        ? 'fact'
        : undefined;
    default:
      if (use === 'dropped') return throwsOnFailure(link) ? undefined : 'dropped';
      return outcomeOf(link) === 'validate' ? 'result' : undefined;
  }
}

/** Whether this reads a step from the result of a check, as `type(x).assert.string.empty` does. */
function readsPastEnd(node: ES.MemberExpression, link: Link, file: LintedFile): boolean {
  const name = keyOf(node)!;
  if (isBoolean(link)) return !!(sortOf(name) ?? stepSortOf(name));
  // `ensure` gives the value, whose own properties a program may well read, but not to drop them.
  if (link.stage !== 'answer' || outcomeOf(link) !== 'ensure' || !stepSortOf(name)) return false;
  let end: Node = node;
  while (parentOf(end).type === 'MemberExpression') end = parentOf(end);
  return useOf(end, file) === 'dropped';
}

/** Reports a read from a finished chain, and says whether it was one. */
function checkOverrun(node: ES.MemberExpression, file: LintedFile, report: Report): boolean {
  const link = file.linkOf(node.object);
  const name = keyOf(node);
  const object = unwrap(node.object);
  if (!link || !name || object.type === 'Identifier') return false;
  if (link.stage === 'fact' && link.name === 'is' && sortOf(name) && !(name in String.prototype)) {
    report(node, 'afterKind', { name });
    return true;
  }
  // In `type.number.positive().max(5)` the mistake is the call, which valid-spec reports.
  if (!readsPastEnd(node, link, file) || holdsInvalidSpec(object, file)) return false;
  const [whole, call] = (link.inspection && callFormOf(link.inspection, file)) ?? [];
  report(
    node,
    'ended',
    { name },
    whole && call
      ? {
          suggest: [
            {
              messageId: 'useCall',
              data: { call },
              fix: (fixer) => fixer.replaceText(whole, call),
            },
          ],
        }
      : undefined,
  );
  return true;
}

/** Whether the expression goes on to use the same thing, as the harmless `result && result.ok` does. */
function isUsedAgain(node: Node, { source }: LintedFile): boolean {
  let whole = wrapped(node);
  while (/^(Logical|Unary|Conditional)Expression$/.test(parentOf(whole).type)) {
    whole = wrapped(parentOf(whole));
  }
  const later = source.text.slice(node.range![1], whole.range![1]);
  return later
    .split(source.getText(node))
    .some(
      (piece, index, pieces) =>
        index && /^!?\??[.(]/.test(piece) && !/[\w$.]$/.test(pieces[index - 1]),
    );
}

export const finishChain = createRule(
  {
    type: 'problem',
    docs: { description: 'Report a chain that checks nothing' },
    hasSuggestions: true,
    messages,
  },
  (node, file, report) => {
    if (node.type === 'MemberExpression' && checkOverrun(node, file, report)) return;

    const link = file.linkOf(node);
    if (!link) return;
    const use = useOf(node, file);
    // A variable may be named only to mark it as used, as in `void result`.
    if (node.type === 'Identifier' && (use === 'dropped' || use === 'returned')) return;
    // `User satisfies Guard<Person>;` is a check for the compiler.
    const isTypeCheck = (wrapped(node).type as string) === 'TSSatisfiesExpression';
    if (isTypeCheck && use === 'dropped' && link.stage === 'guard') return;
    const problem = problemOf(link, use);
    if (!problem || isUsedAgain(node, file)) return;
    if (use === 'dropped') {
      // A test may make a call only to see that it throws.
      if (node.type === 'CallExpression' && isExpectedToThrow(node)) return;
      // One report at a time: the statement is reported once the spec in it has been mended.
      if (holdsInvalidSpec(node, file)) return;
    }
    report(node, problem, { name: link.name ?? '' });
  },
);
