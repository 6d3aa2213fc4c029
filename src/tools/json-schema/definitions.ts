// Schemas that are written once and referred to. Until the document is put together, a `$ref` holds
// the definition itself.
import { entryIn } from '../../values/collections.js';
import { withFormat } from './formats.js';
import { omit, sizeOf, type Schema } from './keywords.js';
import type { Label } from './labels.js';

// A chain of definitions that each open the next must neither overflow the stack nor bloat the schema.
const MAX_OPEN = 20;
const MAX_OPENED_SIZE = 1000;

export interface Draft {
  /** Drafts with the same origin and variant have the same body. */
  origin: object;
  variant: string;
  label: Label;
  isRecursive: boolean;
  write: () => Schema;
}

export class Definition {
  body: Schema | undefined = undefined;
  readonly draft: Draft;
  /** The definitions with the same body, by their labels. This one is among them. */
  readonly twins: Map<string, Definition>;
  private readonly open: Set<Definition>;

  constructor(draft: Draft, twins: Map<string, Definition>, open: Set<Definition>) {
    this.draft = draft;
    this.twins = twins;
    this.open = open;
  }

  /** The body, unless it is being written. */
  read(): Schema | undefined {
    if (!this.body && !this.open.has(this) && this.open.size < MAX_OPEN) {
      this.open.add(this);
      this.body = this.draft.write();
      this.open.delete(this);
    }
    return this.body;
  }
}

export class Definitions {
  private readonly all: Definition[] = [];
  private readonly byOrigin = new Map<object, Map<string, Map<string, Definition>>>();
  private readonly open = new Set<Definition>();

  get count(): number {
    return this.all.length;
  }

  refer(draft: Draft): Schema {
    const variants = entryIn(this.byOrigin, draft.origin, Map<string, Map<string, Definition>>);
    const twins = entryIn(variants, draft.variant, Map<string, Definition>);
    const key = JSON.stringify(draft.label);
    if (!twins.has(key)) {
      twins.set(key, new Definition(draft, twins, this.open));
      this.all.push(twins.get(key)!);
    }
    return { $ref: twins.get(key) };
  }

  /** Every definition, with its body. */
  finish(): Definition[] {
    // Writing one may add more, and the loop comes to those too.
    for (const definition of this.all) definition.read();
    return this.all;
  }
}

export const definitionOf = ({ $ref }: Schema): Definition | undefined =>
  $ref instanceof Definition ? $ref : undefined;

/** A body, with the annotations that are beside a reference to it. */
export function overlay(body: Schema, { format, ...notes }: Schema): Schema {
  return { ...withFormat(body, format as string | undefined), ...omit(notes, '$ref') };
}

/** The definition's body in place of a reference to it, where that can be had. */
export function opened(schema: Schema, evenIfRecursive: boolean): Schema {
  // Another library's references may go round in a circle.
  for (let steps = 0; steps < MAX_OPEN; steps++) {
    const definition = definitionOf(schema);
    const body = (evenIfRecursive || !definition?.draft.isRecursive) && definition?.read();
    if (!body || sizeOf(body) > MAX_OPENED_SIZE) break;
    schema = overlay(body, schema);
  }
  return schema;
}

/** Whether two definitions say the same, as far as their references lead. */
export function areAlike(first: Definition, second: Definition): boolean {
  const pairs = [[first, second]];
  const assumed = new Map<Definition, Set<Definition>>();
  for (const [one, other] of pairs) {
    const known = entryIn(assumed, one, Set<Definition>);
    if (one.twins === other.twins || known.has(other)) continue;
    known.add(other);
    const [ours, theirs] = [one, other].map(({ body }) => {
      const inner: Definition[] = [];
      const text = JSON.stringify(body, (_, value) =>
        value instanceof Definition ? inner.push(value) : value,
      );
      return { text, inner };
    });
    if (ours.text !== theirs.text) return false;
    ours.inner.forEach((definition, index) => pairs.push([definition, theirs.inner[index]]));
  }
  return true;
}
