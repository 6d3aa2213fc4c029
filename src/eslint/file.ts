// One linted file, which says what each of its expressions is to typeglass.
import type { SourceCode } from 'eslint';
import { Bindings } from './bindings.js';
import type { Sample } from './library.js';
import { call, isRoot, read, type Link } from './links.js';
import { valuesOfArguments } from './samples.js';
import { keyOf, unwrap, type Node } from './syntax.js';

// Deno's imports may name the registry and a version.
const ENTRY = /^(?:typeglass|npm:typeglass(?:@[^/]+)?)(?:\/(core|formats|messages))?$/;
const MAX_QUOTED = 60;

function moduleLink(specifier: string): Link | undefined {
  const match = ENTRY.exec(specifier);
  return match ? { stage: 'module', modifiers: [], name: match[1] } : undefined;
}

export class LintedFile {
  readonly source: SourceCode;
  readonly bindings: Bindings;
  /** Every name, property read and call in the file. */
  readonly nodes: Node[];
  /** The names that the user has taken, and so may mean anything. */
  readonly own: Set<unknown>;
  private readonly links = new Map<Node, Link | undefined>();

  constructor(source: SourceCode, nodes: Node[], own: unknown[]) {
    this.nodes = nodes;
    this.source = source;
    this.bindings = new Bindings(source);
    this.own = new Set(own);
  }

  /** What an expression is, if it is certain to come from typeglass. */
  linkOf(given: Node): Link | undefined {
    const node = unwrap(given);
    if (!this.links.has(node)) {
      this.links.set(node, undefined); // a constant may be defined by itself
      this.links.set(node, this.follow(node));
    }
    return this.links.get(node);
  }

  /** What a property read or a call gives, if what it follows is `link`. */
  after(link: Link, node: Node): Link | undefined {
    if (node.type !== 'CallExpression') return this.read(link, keyOf(node));
    const [first] = node.arguments;
    return call(link, node, {
      values: this.valuesOf(node.arguments),
      first: first && this.linkOf(first),
    });
  }

  /** The values of these expressions, if all are known. A guard's value is its sample. */
  valuesOf(nodes: Node[]): unknown[] | undefined {
    return valuesOfArguments(nodes, this.bindings, (node): Sample | undefined => {
      const link = this.linkOf(node);
      return link?.stage === 'guard' ? link.sample : undefined;
    });
  }

  /** An expression's source, on one line and cut to fit in a message. */
  quote(node: Node): string {
    const text = this.source.getText(node).replace(/\s*\n\s*(\.?)/g, (_, dot) => dot || ' ');
    return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED - 1)}…` : text;
  }

  private read(link: Link | undefined, name: string | undefined): Link | undefined {
    if (!link || name === undefined) return undefined;
    return link.stage !== 'module' && this.own.has(name) ? undefined : read(link, name);
  }

  private follow(node: Node): Link | undefined {
    if (node.type === 'MemberExpression') return this.read(this.linkOf(node.object), keyOf(node));
    if (node.type === 'Identifier') return this.followVariable(node);
    const module = this.bindings.moduleOf(node);
    if (module) return moduleLink(module);
    if (node.type !== 'CallExpression') return undefined;
    const callee = this.linkOf(node.callee);
    return callee && this.after(callee, node);
  }

  private followVariable(node: Node): Link | undefined {
    const origin = this.bindings.originOf(node);
    if (!origin) return undefined;
    const { from, keys, isConstant } = origin;
    const start = typeof from === 'string' ? moduleLink(from) : this.linkOf(from);
    const link = keys.reduce((last: Link | undefined, key) => this.read(last, key), start);
    return link && (isConstant || isRoot(link)) ? link : undefined;
  }
}
