// Walks a rule: adds its notes to each schema, and sets apart those that have a name or a `lazy`.
import { throwUsageError } from '../../rules/errors.js';
import { notesOf } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import { alsoPasses } from '../../rules/tags.js';
import { assertNotLeftRecursive } from '../../specs/lazy.js';
import { entryIn } from '../../values/collections.js';
import { describePath } from '../../values/describe.js';
import { allOf } from './all-of.js';
import { annotationsFor, withDefault } from './annotations.js';
import { anyOf } from './any-of.js';
import { beforeConversion, holdsLazy } from './decoding.js';
import { Definitions } from './definitions.js';
import { express, type Writer } from './express.js';
import { formatOf, holdsPredicate, STRING_FORMATS, withFormat } from './formats.js';
import { typed } from './json-types.js';
import { MAX_SCHEMAS, onlyKeyword, type Schema } from './keywords.js';
import { hidesNames, labelOf, type Label } from './labels.js';
import { variantOf, type Place } from './place.js';

// A function that makes a new `lazy` each time never ends.
const MAX_PATH = 1000;
const MAX_DEFINITIONS = 50_000;

type Known = [schema: Schema, size: number];

const NUMBERED: Label = {};

export const tooLarge = (path: unknown[]): never =>
  throwUsageError(
    `The schema grows too large at ${describePath(path) || 'the root'}; ` +
      'put repeated parts in a lazy guard',
  );

/** The same for a rule and for its copies, which `.meta`, `.message` and `compile` make. */
const originOf = ({ resolve, parts, args, test }: Rule): object =>
  resolve ?? (parts.length ? parts : args.length ? args : test);

function targetOf(lazy: Rule): Rule {
  assertNotLeftRecursive(lazy);
  return lazy.resolve!();
}

/** The rule whose schema this one has, if it adds nothing to that. */
function pointeeOf(rule: Rule): Rule | undefined {
  if (rule.resolve) return targetOf(rule);
  const addsOnlyAbsence = alsoPasses(rule)?.every((value) => value === undefined);
  return rule.tag === 'named' || addsOnlyAbsence ? rule.parts[0] : undefined;
}

/** Whether a label on a mere pointer adds nothing to that of its target. */
const addsNothing = (outer: Label, inner: Label): boolean =>
  outer.name === undefined || outer.name === inner.name || (!outer.isId && !!inner.isId);

/** The finished schema of a guard whose format is written in place of a predicate. */
function placeFormat(schema: Schema, format: string): Schema {
  const parts = (schema.anyOf ?? schema.allOf ?? [schema]) as Schema[];
  if (!parts.some((part) => part.format === format || part.anyOf || part.allOf)) {
    return { ...schema, format };
  }
  // With no `type` beside it, a format lets through every value of another type.
  const needsType = (part: Schema): boolean => part.format === format && !part.type;
  if (!STRING_FORMATS.includes(format) || !parts.some(needsType)) return schema;
  const asString = (part: Schema): Schema =>
    needsType(part) ? allOf([typed('string'), part]) : part;
  return onlyKeyword(schema, 'anyOf') ? anyOf(parts.map(asString)) : allOf(parts.map(asString));
}

export class SchemaWriter implements Writer {
  readonly definitions = new Definitions();
  private readonly known = new Map<Rule, Map<string, Known>>();
  private steps = 0;
  /** How many rules the current body holds, with those that repeat counted each time. */
  private written = 0;

  /** A reference, so that whatever leads back to the root finds it. */
  root(rule: Rule, place: Place): Schema {
    return withDefault(this.annotated(rule, place, NUMBERED), rule, place);
  }

  readonly value = (rule: Rule, place: Place): Schema => {
    const schema = this.part(rule, place);
    return place.isUnderNot ? schema : withDefault(schema, rule, place);
  };

  target(lazy: Rule, place: Place): Schema {
    return this.annotated(targetOf(lazy), place, NUMBERED);
  }

  /** A rule that is used in many places is worked out once, but counts each time. */
  part(rule: Rule, place: Place): Schema {
    const [variants, variant] = [entryIn(this.known, rule, Map<string, Known>), variantOf(place)];
    const before = this.written;
    const [schema, size] = variants.get(variant) ?? [
      this.annotated(rule, place),
      this.written - before,
    ];
    variants.set(variant, [schema, size]);
    this.written = before + size;
    return this.written > MAX_SCHEMAS ? tooLarge(place.path) : schema;
  }

  /** `given` is the label of a pointer to this rule. */
  private annotated(rule: Rule, outer: Place, given?: Label): Schema {
    this.written++;
    if (++this.steps > MAX_SCHEMAS || outer.path.length > MAX_PATH) tooLarge(outer.path);
    const notes = notesOf(rule);
    const format = formatOf(rule) ?? outer.format;
    const replacesPredicate = format !== undefined && holdsPredicate(rule);
    const isNameless = outer.isNameless || hidesNames(rule);
    const place = { ...outer, isNameless, format: replacesPredicate ? format : undefined };
    // A rule that gets its format from an outer one has no schema of its own to be named.
    const inheritsFormat = replacesPredicate && notes.format === undefined;
    const label = inheritsFormat ? undefined : (this.labelAt(rule, place) ?? given);
    const tested = label ? this.refer(rule, place, label) : this.body(rule, place);
    const schema = place.side === 'input' ? beforeConversion(tested, rule) : tested;
    if (place.isUnderNot) return schema;
    const annotations = annotationsFor(rule, place);
    return { ...(replacesPredicate ? schema : withFormat(schema, notes.format)), ...annotations };
  }

  private labelAt(rule: Rule, place: Place): Label | undefined {
    const label = place.isNameless ? undefined : labelOf(rule);
    // An OpenAPI schema has no room for definitions of its own, so it has only those that it needs.
    return label && place.options.target === 'openapi-3.0' && !holdsLazy(rule) ? undefined : label;
  }

  /** The schema without the rule's own annotations, in which its copies may differ. */
  private body(rule: Rule, place: Place): Schema {
    const schema = express(rule, place, this);
    const isOwnFormat = !!place.format && !place.isInverted && notesOf(rule).format !== undefined;
    return isOwnFormat ? placeFormat(schema, place.format!) : schema;
  }

  /** It is written once, so its size is no part of the rule that happens to open it. */
  private definitionBody(rule: Rule, place: Place): Schema {
    const before = this.written;
    const body = this.body(rule, place);
    this.written = before;
    return body;
  }

  private refer(rule: Rule, place: Place, label: Label): Schema {
    const pointee = pointeeOf(rule);
    if (pointee && place.format === undefined) {
      const own = this.labelAt(pointee, place);
      if (!own || addsNothing(label, own)) return this.annotated(pointee, place, label);
    }
    if (this.definitions.count > MAX_DEFINITIONS) tooLarge(place.path);
    return this.definitions.refer({
      origin: originOf(rule),
      variant: variantOf(place) + rule.tag,
      label,
      isRecursive: holdsLazy(rule),
      write: () => this.definitionBody(rule, place),
    });
  }
}
