// Finds where each variable of one file gets its value.
import type { Scope, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { calledName, keyOf, parentOf, textOf, unwrap, type Node } from './syntax.js';

/** A variable's only value: the members `keys` of a module, or of an expression. */
export interface Origin {
  from: string | Node;
  keys: string[];
  /** False for a `let` or `var`, which may be read before it has that value. */
  isConstant: boolean;
}

/** TypeScript's `import name = require('module')`. */
interface ImportEquals {
  type: string;
  moduleReference: { expression?: Node };
}

function importOrigin(node: Node): Origin | undefined {
  const equals = node as unknown as ImportEquals;
  if (equals.type === 'TSImportEqualsDeclaration') {
    const from = textOf(equals.moduleReference.expression);
    return from ? { from, keys: [], isConstant: true } : undefined;
  }
  const from = (parentOf(node) as ES.ImportDeclaration).source.value as string;
  if (node.type === 'ImportNamespaceSpecifier') return { from, keys: [], isConstant: true };
  const name = node.type === 'ImportSpecifier' ? node.imported : undefined;
  const key = name?.type === 'Identifier' ? name.name : (textOf(name) ?? 'default');
  return { from, keys: [key], isConstant: true };
}

function declaredOrigin(target: Node, keys: string[] = []): Origin | undefined {
  const parent = parentOf(target);
  if (parent.type === 'Property') {
    const key = keyOf(parent);
    return key ? declaredOrigin(parentOf(parent), [key, ...keys]) : undefined;
  }
  if (parent.type !== 'VariableDeclarator' || !parent.init) return undefined;
  const isConstant = (parentOf(parent) as ES.VariableDeclaration).kind === 'const';
  return { from: parent.init, keys, isConstant };
}

export class Bindings {
  private readonly variables = new Map<unknown, Scope.Variable | null>();

  constructor({ scopeManager }: SourceCode) {
    for (const { references } of scopeManager.scopes) {
      for (const { identifier, resolved } of references) this.variables.set(identifier, resolved);
    }
  }

  /** `type User` may share its name with `const User`, and is no second value. */
  private definitionsOf(node: Node): Scope.Definition[] {
    return this.variables.get(node)?.defs.filter(({ type }) => (type as string) !== 'Type') ?? [];
  }

  /** The name of the global that this node reads, if it reads one. */
  globalName(given: Node): string | undefined {
    const node = unwrap(given);
    return node.type === 'Identifier' && !this.definitionsOf(node).length ? node.name : undefined;
  }

  originOf(node: Node): Origin | undefined {
    const [definition, ...others] = this.definitionsOf(node);
    if (!definition || others.length) return undefined;
    if (definition.type === 'ImportBinding') return importOrigin(definition.node);
    const origin = definition.type === 'Variable' ? declaredOrigin(definition.name) : undefined;
    if (!origin || origin.isConstant) return origin;
    const { references } = this.variables.get(node)!;
    return references.some((use) => use.isWrite() && !use.init) ? undefined : origin;
  }

  /** The expression itself, or the one that a constant of that name was given. */
  valueOf(given: Node): Node {
    const seen = new Set<Node>();
    let node = unwrap(given);
    while (!seen.has(node)) {
      seen.add(node);
      const origin = this.originOf(node);
      if (!origin?.isConstant || origin.keys.length || typeof origin.from === 'string') break;
      node = unwrap(origin.from);
    }
    return node;
  }

  /** The module that `require('…')` or `await import('…')` gives. */
  moduleOf(node: Node): string | undefined {
    if (node.type === 'AwaitExpression') {
      const awaited = unwrap(node.argument);
      return awaited.type === 'ImportExpression' ? textOf(awaited.source) : undefined;
    }
    if (node.type !== 'CallExpression') return undefined;
    const callee = this.valueOf(node.callee);
    const isRequire =
      this.globalName(callee) === 'require' ||
      (callee.type === 'CallExpression' && calledName(callee) === 'createRequire');
    return isRequire ? textOf(node.arguments[0]) : undefined;
  }
}
