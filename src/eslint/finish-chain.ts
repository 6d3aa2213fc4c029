// Chains that check nothing. No run time can see them, since reading a property is no error.
import type * as ES from 'estree';
import { createRule, type LintedFile } from './file.js';
import { isBoolean, isRoot, outcomeOf, sortOf, throwsOnFailure, type Link } from './links.js';
import { calledName, isFunction, keyOf, parentOf, unwrap, wrapped, type Node } from './syntax.js';
import { useOf, type Use } from './uses.js';

const messages = {
  unfinished: '`{{code}}` checks nothing. End the chain with a test.',
  uncalled: '`{{code}}` checks nothing until it is called.',
  guard: '`{{code}}` is a guard, and checks nothing until it is called with a value.',
  absent: '`{{code}}` is always undefined, since `{{name}}` is no test.',
  dropped: 'The answer of `{{code}}` is not used. Use it, or put `assert` in the chain.',
  result: '`{{code}}` is an object, whether or not the value passes. Read its `ok`.',
  fact: '`{{code}}` is a fact and no test, so it checks nothing here.',
  ended: 'The chain has ended before `{{name}}`. Put modifiers first, and join tests with `and`.',
  afterKind: '`is` gives the name of a kind, so `{{name}}` checks nothing. Leave out `is`.',
};

type Problem = keyof typeof messages;

function problemOf(link: Link, use: Use): Problem | undefined {
  if (use === 'kept' || isRoot(link)) return undefined;
  // A guard or an inspector may be handed on, but not what is of no use without its inspector.
  if (use === 'returned') {
    if (link.stage === 'absent') return throwsOnFailure(link) ? 'absent' : undefined;
    return link.inspection && link.stage === 'uncalled' ? 'uncalled' : undefined;
  }
  if (use === 'asserted' && !link.inspection && link.stage !== 'answer') return undefined;
  switch (link.stage) {
    case 'open':
      return 'unfinished';
    case 'uncalled':
    case 'matcher':
      return 'uncalled';
    case 'guard':
    case 'absent':
      return link.stage;
    case 'fact':
      return use === 'dropped' || (use !== 'compared' && link.name !== 'value')
        ? 'fact'
        : undefined;
    default:
      if (use === 'dropped') return throwsOnFailure(link) ? undefined : 'dropped';
      return outcomeOf(link) === 'validate' ? 'result' : undefined;
  }
}

/** `type(x).assert.string.empty` and `type(x).is.string`, which read on from a finished chain. */
function overrunOf(node: ES.MemberExpression, file: LintedFile): Problem | undefined {
  const link = file.linkOf(node.object);
  const name = keyOf(node);
  if (!link || !name || !sortOf(name) || unwrap(node.object).type === 'Identifier') return;
  if (link.stage === 'fact') return link.name === 'is' ? 'afterKind' : undefined;
  return isBoolean(link) ? 'ended' : undefined;
}

/** `result && result.ok` is needless care, and no slip. */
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

/** A call may be made only to see whether it refuses its arguments. */
function isTrial(node: Node): boolean {
  const statement = parentOf(wrapped(node));
  if (node.type !== 'CallExpression' || statement.type !== 'ExpressionStatement') return false;
  const holder = parentOf(statement) && parentOf(parentOf(statement));
  const call = holder && isFunction(holder) && parentOf(holder);
  return !!call && call.type === 'CallExpression' && /^expect$|throw/i.test(calledName(call) ?? '');
}

export const finishChain = createRule(
  { type: 'problem', docs: { description: 'Report a chain that checks nothing' }, messages },
  (node, file, report) => {
    const overrun = node.type === 'MemberExpression' && overrunOf(node, file);
    if (overrun) return report(node, overrun, { name: keyOf(node)! });

    const link = file.linkOf(node);
    if (!link) return;
    const use = useOf(node, file);
    // A variable may be named only to mark it as used, as in `void result`.
    if (node.type === 'Identifier' && (use === 'dropped' || use === 'returned')) return;
    // `User satisfies Guard<Person>;` is a check for the compiler.
    const isTypeCheck = (wrapped(node).type as string) === 'TSSatisfiesExpression';
    if (isTypeCheck && use === 'dropped' && link.stage === 'guard') return;
    const problem = problemOf(link, use);
    if (!problem || isUsedAgain(node, file) || isTrial(node)) return;
    report(node, problem, { name: link.name ?? '' });
  },
);
