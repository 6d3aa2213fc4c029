// What the code around an expression does with its value.
import type * as ES from 'estree';
import type { LintedFile } from './file.js';
import { calledName, isFunction, keyOf, parentOf, unwrap, wrapped } from './syntax.js';
import type { Call, Node } from './syntax.js';

export type Use =
  | 'condition' // it is tested for being truthy
  | 'asserted' // the condition of `assert(…)`, where a test may also just ask whether it exists
  | 'compared' // with a string, number or boolean
  | 'dropped'
  | 'returned'
  | 'kept';

const FILTERS = /^(filter|find(Last)?(Index)?|some|every)$/;
const ASSERT_MODULE = /^(node:)?assert(\/strict)?$/;

/** `assert(…)`, `assert.ok(…)` and `console.assert(…)`. */
function isAssertion(call: Call, file: LintedFile): boolean {
  const { bindings } = file;
  const callee = unwrap(call.callee);
  const holder = callee.type === 'MemberExpression' ? unwrap(callee.object) : callee;
  if (bindings.globalName(holder) === 'console') return keyOf(callee) === 'assert';
  const origin = bindings.originOf(holder);
  if (!origin) return false;
  const module = typeof origin.from === 'string' ? origin.from : bindings.moduleOf(origin.from);
  const keys = holder === callee ? origin.keys : [...origin.keys, keyOf(callee)];
  return (
    ASSERT_MODULE.test(module ?? '') && keys.every((key) => /^(default|strict|ok)$/.test(key ?? ''))
  );
}

function useOfResult(from: Node): Use {
  let fn = from;
  while (!isFunction(fn) && fn.type !== 'FunctionDeclaration') {
    if (fn.type === 'Program') return 'kept';
    fn = parentOf(fn);
  }
  const callback = wrapped(fn);
  const call = parentOf(callback);
  const isCallback =
    call.type === 'CallExpression' &&
    call.arguments[0] === callback &&
    unwrap(call.callee).type === 'MemberExpression';
  const method = isCallback && !fn.async && !fn.generator ? (calledName(call) ?? '') : '';
  return FILTERS.test(method) ? 'condition' : method === 'forEach' ? 'dropped' : 'returned';
}

function literalOf(given: Node): unknown {
  const node = unwrap(given);
  return node.type === 'Literal' ? node.value : undefined;
}

function useInComparison({ operator, left, right }: ES.BinaryExpression, node: Node): Use {
  const other = typeof literalOf(left === node ? right : left);
  // Against a string, `==` would convert the value first.
  const isPlain = /^[=!]==$/.test(operator)
    ? ['string', 'number', 'boolean'].includes(other)
    : /^([=!]=|[<>]=?)$/.test(operator) && ['number', 'boolean'].includes(other);
  return isPlain ? 'compared' : 'kept';
}

/** Whether the node is in a callback such as that of `t.throws`, where a mistake is on purpose. */
export function isExpectedToThrow(node: Node): boolean {
  let holder: Node | null = node;
  while (holder && !isFunction(holder)) holder = parentOf(holder);
  const call = holder && parentOf(holder);
  return call?.type === 'CallExpression' && /^expect$|throw/i.test(calledName(call) ?? '');
}

/**
 * `isOneOfSeveral` says that the node is one of the values that a larger expression chooses from.
 * In `(on && guard) || other` the guard is such a choice, while `guard || other` tests the guard.
 */
export function useOf(given: Node, file: LintedFile, isOneOfSeveral = false): Use {
  const node = wrapped(given);
  const parent = parentOf(node);
  switch (parent.type) {
    case 'ExpressionStatement':
      return 'dropped';
    case 'IfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return 'condition';
    case 'ForStatement':
      return parent.test === node ? 'condition' : 'dropped';
    case 'SwitchStatement':
      return parent.cases.some(({ test }) => test && literalOf(test)) ? 'compared' : 'kept';
    case 'SwitchCase': {
      const subject = literalOf((parentOf(parent) as ES.SwitchStatement).discriminant);
      return typeof subject === 'boolean' ? 'condition' : 'kept';
    }
    case 'ConditionalExpression':
      return parent.test === node ? 'condition' : useOf(parent, file, true);
    case 'LogicalExpression': {
      const decides = parent.operator === '&&' || (parent.operator === '||' && !isOneOfSeveral);
      return parent.left === node && decides ? 'condition' : useOf(parent, file, true);
    }
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? useOf(parent, file, isOneOfSeveral) : 'dropped';
    case 'AssignmentExpression':
      return useOf(parent, file, true) === 'condition' ? 'condition' : 'kept';
    case 'AwaitExpression':
      return useOf(parent, file, isOneOfSeveral);
    case 'UnaryExpression':
      if (parent.operator === 'void') return 'dropped';
      if (parent.operator !== '!') return 'kept';
      return useOf(parent, file) === 'dropped' ? 'dropped' : 'condition';
    case 'BinaryExpression':
      return useInComparison(parent, node);
    case 'CallExpression':
      if (parent.arguments[0] !== node) return 'kept';
      if (file.bindings.globalName(parent.callee) === 'Boolean') return 'condition';
      return isAssertion(parent, file) ? 'asserted' : 'kept';
    case 'ReturnStatement':
      return useOfResult(parent);
    case 'ArrowFunctionExpression':
      return parent.body === node ? useOfResult(parent) : 'kept';
    default:
      return 'kept';
  }
}
