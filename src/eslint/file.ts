// One linted file, and the frame of a rule that asks what its expressions are to typeglass.
import type { Rule, SourceCode } from 'eslint';
import { PLUGIN_METHODS } from '../extend/names.js';
import { OVERRIDABLE_NAMES } from '../extend/registry.js';
import { Bindings } from './bindings.js';
import { call, isRoot, MODULE, read, type Link } from './links.js';
import { calledName, keyOf, textOf, unwrap, type Node } from './syntax.js';

// Deno's imports may name the registry and a version.
const PACKAGE = /^(typeglass|npm:typeglass(@[^/]+)?)$/;
const MAX_QUOTED = 60;

const moduleLink = (name: string): Link | undefined => (PACKAGE.test(name) ? MODULE : undefined);

export class LintedFile {
  readonly source: SourceCode;
  readonly bindings: Bindings;
  /** The names that the user has taken, and so may mean anything. */
  readonly own: Set<unknown>;
  private readonly links = new Map<Node, Link | undefined>();

  constructor(source: SourceCode, own: unknown[]) {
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

  /** An expression's source, on one line and cut to fit in a message. */
  quote(node: Node): string {
    const text = this.source.getText(node).replace(/\s*\n\s*(\.?)/g, (_, dot) => dot || ' ');
    return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED - 1)}…` : text;
  }

  private read(link: Link | undefined, name: string | undefined): Link | undefined {
    if (!link || name === undefined) return undefined;
    return link.stage === 'open' && this.own.has(name) ? undefined : read(link, name);
  }

  private follow(node: Node): Link | undefined {
    if (node.type === 'MemberExpression') return this.read(this.linkOf(node.object), keyOf(node));
    if (node.type === 'Identifier') return this.followVariable(node);
    const module = this.bindings.moduleOf(node);
    if (module) return moduleLink(module);
    if (node.type !== 'CallExpression') return undefined;
    const callee = this.linkOf(node.callee);
    return callee && call(callee, node);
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

function ownSetting({ settings }: Rule.RuleContext): string[] {
  const own = (settings.typeglass as { own?: unknown } | undefined)?.own ?? [];
  if (Array.isArray(own) && own.every((name) => typeof name === 'string')) return own;
  throw new TypeError("settings.typeglass.own must be an array of names, such as ['text']");
}

/** The built-in's name that a call such as `t.extend('text', …)` takes over. */
function takenName(node: Node): string[] {
  if (node.type !== 'CallExpression' || !PLUGIN_METHODS.includes(calledName(node)!)) return [];
  const name = textOf(node.arguments[0]);
  return name && OVERRIDABLE_NAMES.has(name) ? [name] : [];
}

export type Report = (
  node: Node,
  messageId: string,
  data?: Record<string, string>,
  fix?: Rule.ReportFixer,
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
    const nodes = new Set<Node>();
    return {
      'Identifier, MemberExpression, CallExpression': (node: Node) => void nodes.add(node),
      // Only now are all the names known that the file registers.
      'Program:exit'() {
        const file = new LintedFile(context.sourceCode, [...own, ...[...nodes].flatMap(takenName)]);
        const reported = new Set<Node>();
        const report: Report = (node, messageId, data, fix) => {
          if (reported.has(node)) return;
          reported.add(node);
          context.report({ node, messageId, data: { code: file.quote(node), ...data }, fix });
        };
        for (const node of nodes) check(node, file, report);
      },
    };
  },
});
