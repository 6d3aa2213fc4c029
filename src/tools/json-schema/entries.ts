// Which definitions a document lists, and under which keys.
import { throwUsageError } from '../../rules/errors.js';
import { entryIn } from '../../values/collections.js';
import { quote } from '../../values/describe.js';
import { areAlike, definitionOf, overlay, type Definition } from './definitions.js';
import { filterKeys, mapInner, omit, type Schema } from './keywords.js';
import type { Label } from './labels.js';

/** One item under `$defs`. Several definitions share it if they have the same name and body. */
export interface Entry {
  definition: Definition;
  label: Label;
  /** The keywords beside each reference to it. */
  uses: Schema[];
  /** Those of the uses that ask for it by name. */
  namedUses: Schema[];
}

export function checkIds(definitions: Definition[]): void {
  const owners = new Map<string, Definition>();
  for (const definition of definitions) {
    const { name, isId } = definition.draft.label;
    if (!isId) continue;
    if (!owners.has(name!)) owners.set(name!, definition);
    if (!areAlike(owners.get(name!)!, definition)) {
      throwUsageError(`Two different specs have the id ${quote(name!)}; give one of them another`);
    }
  }
}

/** A recursive guard is defined before `.meta` copies it, so it refers to itself without its name. */
function labelFor({ draft, twins }: Definition): Label {
  const labels = [
    draft,
    ...(draft.isRecursive ? [...twins.values()].map((twin) => twin.draft) : []),
  ];
  return labels.find(({ label }) => label.name !== undefined)?.label ?? draft.label;
}

export class Entries {
  readonly root: Entry;
  /** The root's own schema, which is written at the top of the document. */
  readonly top: Schema;
  /** All but the root, in the order of first use. */
  readonly listed: Entry[] = [];
  private readonly byDefinition = new Map<Definition, Entry>();
  private readonly byName = new Map<string, Entry[]>();

  /** Unless it `opensRoot`, the root is listed like any other, and the top only refers to it. */
  constructor(reference: Schema, opensRoot: boolean) {
    const chain = new Set<Definition>();
    let top = reference;
    for (let next; opensRoot && (next = definitionOf(top)) && !chain.has(next);) {
      chain.add(next);
      top = overlay(next.body!, top);
    }
    this.top = top;
    this.root = {
      definition: [...chain].at(-1) ?? definitionOf(reference)!,
      label: {},
      uses: [],
      namedUses: [],
    };
    for (const definition of chain) {
      for (const twin of definition.twins.values()) this.byDefinition.set(twin, this.root);
      const { name } = labelFor(definition);
      if (name !== undefined) this.byName.set(name, [this.root]);
    }

    const visit = (schema: Schema): void => {
      const definition = definitionOf(schema);
      if (!definition) return void mapInner(schema, visit);
      const entry = this.of(definition);
      entry.uses.push(omit(schema, '$ref'));
      if (definition.draft.label.name === entry.label.name)
        entry.namedUses.push(entry.uses.at(-1)!);
    };
    visit(top);
    for (const { definition } of this.listed) visit(definition.body!);
  }

  of(definition: Definition): Entry {
    let entry = this.byDefinition.get(definition);
    if (entry) return entry;
    const label = labelFor(definition);
    const namesakes =
      label.name === undefined ? [] : entryIn(this.byName, label.name, Array<Entry>);
    entry = namesakes.find((other) => areAlike(other.definition, definition));
    if (!entry) {
      entry = { definition, label, uses: [], namedUses: [] };
      namesakes.push(entry);
      this.listed.push(entry);
    } else if (label.isId) entry.label = label;
    this.byDefinition.set(definition, entry);
    return entry;
  }

  /** An `id` is used as it is. Other names, and then numbers, take what is left. */
  keys(toKey: (name: string) => string): Map<Entry, string> {
    const keys = new Map<Entry, string>();
    const taken = new Set<string>();
    const counts = new Map<string, number>();
    const rank = ({ label }: Entry): number => (label.isId ? 0 : label.name === undefined ? 2 : 1);
    for (const entry of [...this.listed].sort((a, b) => rank(a) - rank(b))) {
      let key = entry.label.name === undefined ? undefined : toKey(entry.label.name);
      const stem = key ?? 'type';
      while (key === undefined || taken.has(key)) {
        counts.set(stem, (counts.get(stem) ?? +(key !== undefined)) + 1);
        key = stem + counts.get(stem);
      }
      taken.add(key);
      keys.set(entry, key);
    }
    return keys;
  }
}

export const isSameJson = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

/**
 * The annotations that go with the definition: those on which its uses agree. So what
 * `User.meta({ description })` says of one use stays with that use.
 */
export function sharedNotes({ uses, namedUses }: Entry): Schema {
  const [first = {}] = namedUses;
  // These two change what a validator does, so they must be true of every use.
  const relevantUses = (key: string): Schema[] =>
    key === 'default' || key === 'format' ? uses : namedUses;
  return filterKeys(first, (key) =>
    relevantUses(key).every((use) => isSameJson(use[key], first[key])),
  );
}
