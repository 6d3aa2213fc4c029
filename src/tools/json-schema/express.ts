// The schema of each sort of rule. It agrees with the guard on JSON values. Where it cannot, that is
// a UsageError, or the rule is left out if the options ask for that.
import { notesOf } from '../../rules/notes.js';
import { describeRule, type Rule } from '../../rules/rule.js';
import { sameValueRules } from '../../rules/walk.js';
import type { SimpleTag } from '../../rules/tags.js';
import { variedBy } from '../joins/conjuncts.js';
import { allOf } from './all-of.js';
import { anyOf } from './any-of.js';
import type { Definitions } from './definitions.js';
import { foreignSchema } from './foreign.js';
import { literals, typed } from './json-types.js';
import { isJsonLiteral, isNever, type Schema } from './keywords.js';
import { lengthSchema } from './lengths.js';
import { numberKeys } from './number-keys.js';
import { inside, mayBeLoose, underNot, unsupported, withoutDecoding, type Place } from './place.js';
import { countsUtf16Units, patternObstacle } from './patterns.js';
import { bounded, simpleSchema, sized } from './simple.js';
import { recordSchema, shapeSchema, tupleSchema, withOptionalDefaults } from './structures.js';
import { varyingSchema } from './varying.js';

/** Gives the schemas of a rule's parts. */
export interface Writer {
  /** For a part that sees the value itself. */
  part(rule: Rule, place: Place): Schema;
  /** For the root, or a value inside another. */
  value(rule: Rule, place: Place): Schema;
  /** For the target of a `lazy`. */
  target(lazy: Rule, place: Place): Schema;
  readonly definitions: Definitions;
}

/** What a decoder reads from text, because JSON lacks it. */
function decodedSchema(tag: SimpleTag, { side }: Place): Schema | undefined {
  if (side && (tag === 'date' || tag === 'objectDate')) {
    return typed('string', { format: 'date-time' });
  }
  // `JSON.stringify` writes a Date as that same text, but a bigint not at all.
  return side === 'input' && tag === 'bigint'
    ? typed('string', { pattern: '^[+-]?[0-9]+$' })
    : undefined;
}

/** In a decoder, tests on the two sides of another library's transform see different values. */
function decodedJoin(
  parts: readonly Rule[],
  { side }: Place,
  write: (part: Rule) => Schema,
): Schema {
  let joined = allOf(parts.map(write));
  if (isNever(joined)) {
    const foreign = parts.map((part) => sameValueRules(part).some(({ tag }) => tag === 'foreign'));
    const [first, last] = [foreign.indexOf(true), foreign.lastIndexOf(true)];
    const onThisSide = side === 'input' ? parts.slice(0, last + 1) : parts.slice(first);
    if (first >= 0) joined = allOf(onThisSide.map(write));
  }
  return side === 'input' ? withOptionalDefaults(joined) : joined;
}

const NEEDS_EXACT = 'under not, a schema must be exact, and ';

/** The schema, or the reason why there is none. Undefined if the rule's description is reason enough. */
function attemptSchema(rule: Rule, outer: Place, writer: Writer): Schema | string | undefined {
  const { tag, args, parts } = rule;
  const place = notesOf(rule).duckTyped ? withoutDecoding(outer) : outer;
  const { omitsUnsupported } = place.options;
  const same = (part: Rule): Schema => writer.part(part, place);

  switch (tag) {
    case 'named':
    case 'doubtful':
    case 'optional':
    case 'exactOptional':
      return same(parts[0]);
    case 'nullable':
    case 'maybe':
      return anyOf([same(parts[0]), typed('null')]);
    case 'not':
      return { not: writer.part(parts[0], underNot(parts[0], place)) };
    case 'and':
      // `deepStrict` follows such a collection with a predicate, which says no more than its parts.
      if (variedBy(parts[0])) return varyingSchema(parts[0], place, writer.value);
      return place.side ? decodedJoin(parts, place, same) : allOf(parts.map(same));
    case 'or':
      return anyOf(parts.map(same));
    case 'lazy':
      return writer.target(rule, place);
    case 'oneof':
      // No JSON value equals the others, so leaving them out changes no answer.
      if (omitsUnsupported && args.some(isJsonLiteral)) return literals(args.filter(isJsonLiteral));
      return args.every(isJsonLiteral) ? literals(args) : undefined;
    case 'pattern':
      if (omitsUnsupported && countsUtf16Units(args[0])) return undefined;
      return patternObstacle(args[0]) ?? typed('string', { pattern: args[0].source });
    case 'min':
    case 'max':
    case 'range':
      return bounded(args, false);
    case 'above':
    case 'below':
      return bounded(args, true);
    case 'text':
      return sized(...args, ['string']);
    case 'length':
      return lengthSchema(parts[0], place);
    case 'numberKey':
      return (
        numberKeys(parts[0], mayBeLoose(place) && omitsUnsupported) ??
        'number keys must be integers or literals'
      );
    case 'arrayof':
      return typed('array', { items: writer.value(parts[0], inside(place, '*')) });
    case 'objectof':
      return recordSchema(parts, place, writer.value);
    case 'of': {
      const element = writer.value(parts[0], inside(place, '*'));
      return typed(['array', 'object'], { items: element, additionalProperties: element });
    }
    case 'restTuple':
      if (args[1] < parts.length - 1) return 'nothing can follow rest';
      return tupleSchema(rule, place, writer.value);
    case 'tuple':
      return tupleSchema(rule, place, writer.value);
    case 'shape':
      return shapeSchema(rule, place, writer.value);
    case 'predicate':
      if (place.format === undefined) return undefined;
      if (!mayBeLoose(place)) return NEEDS_EXACT + 'a format is not';
      return place.format ? { format: place.format } : {};
    case 'foreign':
      if (!mayBeLoose(place)) return NEEDS_EXACT + "another library's may not be";
      return foreignSchema(args[0], place, writer.definitions);
    case 'multipleOf':
    case 'startsWith':
    case 'endsWith':
    case 'includes':
    case 'trim':
    case 'lowercase':
    case 'uppercase':
    case 'transform':
    case 'decoder':
    case 'looseShape':
    case 'rest':
    case 'setof':
    case 'mapof':
    case 'custom':
    case 'instanceof':
    case 'absent':
    case 'key':
      return undefined;
    default:
      // The compiler sees that only simple tests are left. Another copy's new tag comes here too.
      return decodedSchema(tag, place) ?? simpleSchema(tag);
  }
}

export function express(rule: Rule, place: Place, writer: Writer): Schema {
  const outcome = attemptSchema(rule, place, writer);
  if (typeof outcome === 'object') return outcome;
  return unsupported(describeRule(rule) + (outcome ? ` (${outcome})` : ''), place, {});
}
