// Chooses an issue's message: the user's own, a table's, or the standard one with a hint.
import type { Issue } from '../types/public.js';
import { describePath } from '../values/describe.js';
import { hasOwn } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { customMessage } from './messages.js';
import { notesOf, ownWording, withNotes, wordingOf, type Translate } from './notes.js';
import type { Fault, Rule } from './rule.js';
import { alsoPasses } from './tags.js';
import { sameValueParts, sameValueRules } from './walk.js';

/** What the rules round a fault say about how to word it. */
export interface Context {
  /** The outermost labelled rule that sees the same value. */
  label: Rule | undefined;
  /** The outermost test of a user's, or format, that sees the same value. */
  named: Rule | undefined;
  /** The innermost rule with a `.message` that sees the same value. */
  worded: Fault | undefined;
  /** The innermost table of messages. */
  translate: Translate | undefined;
}

/** Gives the first issue of another rule, for the same value at the same place. */
type FirstIssue = (rule: Rule) => Issue;

/**
 * The branches of a union, with nested unions opened. There are none if a branch would look inside
 * the value, since explaining every branch at every depth could take exponential time.
 */
function branchesOf({ rule, value }: Fault): Rule[] {
  if (rule.tag !== 'or' || sameValueRules(rule).some(({ fits }) => fits?.(value))) return [];
  const seen = new Set<Rule>();
  const open = (part: Rule): Rule[] => {
    if (seen.has(part)) return [];
    seen.add(part);
    const { wording, translate } = notesOf(part);
    const isChoice = part.tag === 'or' || part.resolve || alsoPasses(part);
    return isChoice && !wording && !translate ? sameValueParts(part).flatMap(open) : [part];
  };
  return (notesOf(rule).failedBranches ?? rule.parts).flatMap(open);
}

/** The message from a table, or else the standard one. Another library's message is kept. */
export function translated(
  issue: Issue,
  found: Fault,
  translate: Translate,
  firstIssue?: FirstIssue,
): string {
  const explain = (): Issue[] =>
    branchesOf(found).map((branch) =>
      firstIssue!(withNotes(branch, { translate, ...notesOf(branch) })),
    );
  const { value, rule } = found;
  return customMessage(
    issue,
    value,
    notesOf(rule).foreignMessage ?? (() => translate(issue, explain)),
  );
}

/** The issues whose message is the user's or a table's, and so may not say where they are. */
const reworded = new WeakSet<Issue>();

export const isReworded = (issue: Issue): boolean => reworded.has(issue);

/** The issue's message, after its path if it is not the standard one, which names the place itself. */
export const messageWithPath = (issue: Issue): string =>
  reworded.has(issue) && issue.path.length
    ? `${describePath(issue.path)}: ${issue.message}`
    : issue.message;

/** The user's own message comes first, then a table's, and then the standard one with its hint. */
export function finalMessage(
  issue: Issue,
  found: Fault,
  context: Context,
  firstIssue: FirstIssue,
): string {
  const { rule, value, code } = found;
  const { worded } = context;
  const { wording, hint, translate = context.translate } = notesOf(rule);
  const own =
    code === 'mismatch' ? ((worded ? wording : ownWording(rule)) ?? rule.message) : wordingOf(rule);
  // Set first, since a user's message may be made from it, or fall back on it.
  if (translate) issue.message = translated(issue, found, translate, firstIssue);
  if (own || worded || translate) reworded.add(issue);
  if (own) return customMessage(issue, value, own);
  if (worded) return customMessage(issue, worded.value, notesOf(worded.rule).wording);
  if (translate) return issue.message;
  // The check may have left that branch before it came to a member whose test throws.
  const closestIssue = (): string =>
    attempt(() => 'closest match: ' + messageWithPath(firstIssue(found.closest!)), '');
  // The faults of an earlier copy of the package have no such fields of their own.
  const cause =
    (hasOwn(found, 'hint') && (found.closest ? closestIssue() : found.hint)) ||
    (code === 'mismatch' && hint?.(value));
  return cause ? `${issue.message} (${cause})` : issue.message;
}
