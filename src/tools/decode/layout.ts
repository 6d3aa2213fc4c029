// Which keys and lists a spec declares at one place, in any branch. Nested keys such as
// `rows[0].sku` are grouped by this before a union chooses, so that it sees ordinary objects.
import type { Rule } from '../../rules/rule.js';
import { walk } from '../../rules/walk.js';
import { attempt } from '../../values/stack.js';
import { idOf, partAt } from '../joins/conjuncts.js';
import { inputPartsOf, isList, isRecord, isShape, otherKeysOf, refusesOtherKeys } from './rules.js';

export class Layout {
  /** Every rule that sees the value at this place. */
  readonly rules: Rule[];
  readonly shapes: Rule[];
  readonly records: Rule[];
  readonly takesList: boolean;
  readonly takesObject: boolean;
  /** The keys that some shape declares. */
  readonly keys: Set<PropertyKey>;
  readonly keyList: PropertyKey[];
  /** Those that have a dot or a bracket in them, longest first. */
  readonly dottedKeys: string[];
  /** Whether an undeclared key matters, because it is either kept or reported. */
  readonly seesOtherKeys: boolean;
  private readonly known: Map<string, Layout>;
  private readonly members = new Map<PropertyKey, Layout>();
  private knownElements: Layout | undefined = undefined;
  private knownMayNest: boolean | undefined = undefined;
  private knownOthers: Layout | undefined = undefined;

  /** Equal lists of rules share a layout, so a recursive spec has only a few. */
  static of(rules: readonly Rule[], known: Map<string, Layout>): Layout {
    const key = [...new Set(rules.map(idOf))].sort().join();
    if (!known.has(key)) known.set(key, new Layout(rules, known));
    return known.get(key)!;
  }

  private constructor(rules: readonly Rule[], known: Map<string, Layout>) {
    this.known = known;
    this.rules = [...new Set(rules.flatMap((rule) => [...walk(rule, inputPartsOf)]))];
    this.shapes = this.rules.filter(isShape);
    this.records = this.rules.filter(isRecord);
    this.takesList = this.rules.some(isList);
    this.takesObject = this.shapes.length + this.records.length > 0;
    this.keys = new Set(this.shapes.flatMap(({ members }) => members.map(({ key }) => key)));
    this.keyList = [...this.keys];
    this.dottedKeys = this.keyList
      .filter((key): key is string => typeof key === 'string' && /[.[]/.test(key))
      .sort((a, b) => b.length - a.length);
    this.seesOtherKeys = this.rules.some((rule) => otherKeysOf(rule) || refusesOtherKeys(rule));
  }

  /** The layout under a key of an object. */
  at(key: PropertyKey): Layout {
    if (!this.keys.has(key)) return this.others;
    if (!this.members.has(key)) {
      const containers = [...this.shapes, ...this.records];
      this.members.set(key, this.child(containers.map((rule) => partAt(rule, key))));
    }
    return this.members.get(key)!;
  }

  /** Whether a key such as `a.b` or `a[0]` could lead anywhere. */
  get mayNest(): boolean {
    const nests = ({ takesList, takesObject }: Layout): boolean => takesList || takesObject;
    // A member's `lazy` that cannot be read must throw only if the input has that member.
    return (this.knownMayNest ??= attempt(
      () => this.keyList.some((key) => nests(this.at(key))) || nests(this.others),
      true,
    ));
  }

  private get others(): Layout {
    return (this.knownOthers ??= this.child(this.rules.map(otherKeysOf)));
  }

  /** The layout of a list's elements. A tuple's are not told apart. */
  get elements(): Layout {
    return (this.knownElements ??= this.child(
      this.rules.filter(isList).flatMap(({ parts }) => parts),
    ));
  }

  private child(rules: (Rule | undefined)[]): Layout {
    return Layout.of(
      rules.filter((rule) => !!rule),
      this.known,
    );
  }
}
