// What a literal shows about itself: that it is a spec, a predicate, or an object that is new.
import type { LintedFile } from './file.js';
import { calledName, elementsOf, isFunction, resultsOf, unwrap, valuesOf } from './syntax.js';
import type { Node } from './syntax.js';

const KIND_CLASS = /^(String|Number|Boolean|BigInt|Symbol|Date|Array|Object|Function)$/;

export const isGuardOrKind = (node: Node, file: LintedFile): boolean =>
  file.linkOf(node)?.stage === 'guard' || KIND_CLASS.test(file.bindings.globalName(node) ?? '');

/** Whether this is a guard or a kind's class, or a literal that holds one. */
export function isPlainlySpec(given: Node, file: LintedFile): boolean {
  const node = unwrap(given);
  const holds = (parts: Node[]): boolean => parts.some((part) => isPlainlySpec(part, file));
  if (node.type === 'ObjectExpression') return holds(valuesOf(node));
  if (node.type === 'ArrayExpression') return holds(elementsOf(node));
  return isGuardOrKind(node, file);
}

export const isRegExp = (node: Node, { bindings }: LintedFile): boolean =>
  'regex' in node ||
  ((node.type === 'NewExpression' || node.type === 'CallExpression') &&
    bindings.globalName(node.callee) === 'RegExp');

// Methods that answer yes or no, such as `isArray`, `test` and `startsWith`.
const QUESTION = /^((is|has)([A-Z].*)?|test|includes|startsWith|endsWith|every|some|Boolean)$/;

function isAnswer(given: Node, file: LintedFile): boolean {
  const node = unwrap(given);
  if (node.type === 'UnaryExpression') return node.operator === '!';
  if (node.type === 'BinaryExpression')
    return /^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator);
  if (node.type === 'LogicalExpression') return isAnswer(node.right, file);
  if (node.type === 'CallExpression' && QUESTION.test(calledName(node) ?? '')) return true;
  return file.linkOf(node)?.stage === 'answer';
}

/** A function of one value that answers yes or no. Any other may be the sample of a method. */
export const isPredicate = (node: Node, file: LintedFile): boolean =>
  isFunction(node) &&
  node.params.length === 1 &&
  resultsOf(node).some((result) => isAnswer(result, file));

/** An array or a Set that is made on the spot. */
export function isNewList(node: Node, { bindings }: LintedFile): boolean {
  if (node.type === 'ArrayExpression') return true;
  if (node.type === 'NewExpression') return /^(Set|Array)$/.test(bindings.globalName(node.callee)!);
  if (node.type !== 'CallExpression') return false;
  const callee = unwrap(node.callee);
  const holder = callee.type === 'MemberExpression' && bindings.globalName(callee.object);
  return /^(Object\.(keys|values)|Array\.(from|of))$/.test(`${holder}.${calledName(node)}`);
}

/** A list of several constants, which is there for its elements and not for its identity. */
export function isListOfChoices(node: Node): boolean {
  const list = node.type === 'NewExpression' && node.arguments[0] ? node.arguments[0] : node;
  if (list.type !== 'ArrayExpression') return true;
  return list.elements.length > 1 && list.elements.every((element) => element?.type === 'Literal');
}
