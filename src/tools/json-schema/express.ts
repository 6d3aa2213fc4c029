// The schema of each sort of rule. It agrees with the guard on JSON values. Where it cannot, that is
// a UsageError, or the rule is left out if the options ask for that.
import { ARRAY, BOOLEAN, kindsOf, NULL, NUMBER, STRING, UNDEFINED } from '../../rules/kinds.js';
import { notesOf } from '../../rules/notes.js';
import { describeRule, type Rule } from '../../rules/rule.js';
import { inputOf } from '../decode/source.js';
import { variedBy } from '../joins/conjuncts.js';
import { allOf } from './all-of.js';
import { anyOf } from './any-of.js';
import { decodedJoin, decodedSchema } from './decoding.js';
import type { Definitions } from './definitions.js';
import { foreignSchema } from './foreign.js';
import { literals, typed } from './json-types.js';
import { isJsonLiteral, type Schema } from './keywords.js';
import { lengthSchema } from './lengths.js';
import { numberKeys } from './number-keys.js';
import { countsUtf16Units, patternObstacle } from './patterns.js';
import { inside, mayBeLoose, NEEDS_EXACT, underNot, unsupported } from './place.js';
import { withoutDecoding, type Place } from './place.js';
import { bounded, simpleSchema, sized } from './simple.js';
import { holdingText, includesSchema, letterCaseSchema, multipleSchema } from './steps.js';
import { TRIMMED, type Outcome } from './steps.js';
import { recordSchema, shapeSchema, tupleSchema } from './structures.js';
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

/** The schema, or the reason why there is none. Undefined if the rule's description is reason enough. */
function attemptSchema(rule: Rule, outer: Place, writer: Writer): Outcome {
  const { tag, args, parts } = rule;
  const place = notesOf(rule).duckTyped ? withoutDecoding(outer) : outer;
  const { omitsUnsupported } = place.options;
  const same = (part: Rule): Schema => writer.part(part, place);
  // For the test of a length or a key, whose schema is only read and never written out.
  const ofNumber = (part: Rule): Schema =>
    writer.part(part, { ...place, side: undefined, isNameless: true, format: undefined });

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
    case 'multipleOf':
      return multipleSchema(args[0], place);
    case 'startsWith':
      return holdingText(args[0] as string, '^');
    case 'endsWith':
      return holdingText(args[0] as string, '', '$');
    case 'includes':
      return includesSchema(args[0]);
    case 'trim':
      return typed('string', { pattern: TRIMMED });
    case 'lowercase':
    case 'uppercase':
      return letterCaseSchema(tag, place);
    case 'transform':
      return place.side === 'output' ? 'a transform has no output schema' : same(parts[0]);
    case 'decoder':
      return writer.part(inputOf(rule)!, { ...place, side: place.side ?? 'input' });
    case 'length':
      return lengthSchema(ofNumber(parts[0]), place);
    case 'numberKey':
      return (
        numberKeys(parts[0], ofNumber, omitsUnsupported && mayBeLoose(place)) ??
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
    case 'looseShape':
      return shapeSchema(rule, place, writer.value);
    case 'predicate':
      if (place.format === undefined) return undefined;
      if (!mayBeLoose(place)) return NEEDS_EXACT + 'a format is not';
      return place.format ? { format: place.format } : {};
    case 'foreign':
      if (!mayBeLoose(place)) return NEEDS_EXACT + "another library's may not be";
      return foreignSchema(args[0], place, writer.definitions);
    case 'rest':
    case 'setof':
    case 'mapof':
    case 'custom':
    case 'instanceof':
    case 'absent':
    case 'key':
      return undefined;
    default:
      // This compiles only while simple tests are all that is left, so a new tag must be added above.
      // At run time, a tag that only a later copy of the package knows comes here too.
      return decodedSchema(tag, place) ?? simpleSchema(tag);
  }
}

const JSON_KINDS = { string: STRING, number: NUMBER, boolean: BOOLEAN, array: ARRAY, null: NULL };

/**
 * What is left of a rule that is omitted: its types, if JSON has them all. A Date or an instance of a
 * class may be sent as anything, so those get no type.
 */
function typesOnly(rule: Rule): Schema {
  const kinds = kindsOf(rule) & ~UNDEFINED;
  const found = Object.entries(JSON_KINDS).filter(([, kind]) => kinds & kind);
  const isAllJson = found.reduce((sum, [, kind]) => sum | kind, 0) === kinds;
  return isAllJson ? typed(found.map(([type]) => type)) : {};
}

export function express(rule: Rule, place: Place, writer: Writer): Schema {
  const outcome = attemptSchema(rule, place, writer);
  if (typeof outcome === 'object') return outcome;
  const what = describeRule(rule) + (outcome ? ` (${outcome})` : '');
  // The kinds of a transform are those of its input.
  return unsupported(what, place, rule.tag === 'transform' ? {} : typesOnly(rule));
}
