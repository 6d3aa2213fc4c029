// Reading a syntax tree, with TypeScript's additions seen through.
import type * as ES from 'estree';

export type Node = ES.Node;
export type Call = ES.SimpleCallExpression;
export type FunctionNode = ES.ArrowFunctionExpression | ES.FunctionExpression;

// These give the value of their `expression`.
const TRANSPARENT = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

export const parentOf = (node: Node): Node => (node as Node & { parent: Node }).parent;

export const unwrap = (node: Node): Node =>
  TRANSPARENT.has(node.type) ? unwrap((node as ES.ChainExpression).expression) : node;

/** The outermost expression that is only this node, wrapped. */
export const wrapped = (node: Node): Node =>
  TRANSPARENT.has(parentOf(node).type) ? wrapped(parentOf(node)) : node;

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';

/** The string that a node spells out, if it does. */
export function textOf(given: Node | undefined): string | undefined {
  const node = given && unwrap(given);
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlain = node?.type === 'TemplateLiteral' && !node.expressions.length;
  return isPlain ? (node.quasis[0].value.cooked ?? undefined) : undefined;
}

/** The name in `a.name`, `a['name']` or `{ name: … }`. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'Property') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  return key.type === 'Identifier' && !node.computed ? key.name : textOf(key);
}

/** The name that a call uses for its function or method. */
export function calledName(call: Call): string | undefined {
  const callee = unwrap(call.callee);
  return callee.type === 'Identifier' ? callee.name : keyOf(callee);
}

/** The values of an object literal, without its spreads, methods and accessors. */
export const valuesOf = (object: ES.ObjectExpression): Node[] =>
  object.properties.flatMap((property) =>
    property.type === 'Property' && property.kind === 'init' && !property.method
      ? [property.value]
      : [],
  );

export const elementsOf = (array: ES.ArrayExpression): Node[] =>
  array.elements.filter((element) => element !== null);

/** The arguments whose position is known, which are those before any spread. */
export function placedArguments(call: Call): Node[] {
  const spread = call.arguments.findIndex(({ type }) => type === 'SpreadElement');
  return spread < 0 ? call.arguments : call.arguments.slice(0, spread);
}

function returnsIn(node: Node | null | undefined): Node[] {
  if (node?.type === 'ReturnStatement') return node.argument ? [node.argument] : [];
  if (node?.type === 'BlockStatement') return node.body.flatMap(returnsIn);
  return node?.type === 'IfStatement' ? [node.consequent, node.alternate].flatMap(returnsIn) : [];
}

/** What a function returns, as far as blocks and `if` lead. */
export const resultsOf = ({ body }: FunctionNode): Node[] =>
  body.type === 'BlockStatement' ? returnsIn(body) : [body];
