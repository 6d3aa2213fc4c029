// Writes a rule as JSON Schema. It agrees with the guard on JSON values, or it throws.
import { describePath } from '../../values/describe.js';
import { slip } from '../../rules/errors.js';
import { isPresent } from '../../values/objects.js';
import { notesOf } from '../../rules/notes.js';
import { describeRule, type Rule, type RuleOf } from '../../rules/rule.js';
import { attempt } from '../../values/stack.js';
import { requireGrounded } from '../../specs/lazy.js';
import { isRequired, isStrict } from '../../specs/shape-meaning.js';
import { allOf, anyOf, countsOf, lengthSchemas, simpleSchema, type Schema } from './parts.js';

export type Target = 'draft-2020-12' | 'draft-07';

// A function that makes a new `lazy` each time never ends, and a part that is used twice at each
// of many levels is written out exponentially often.
const MAX_SCHEMAS = 1_000_000;
const MAX_PATH = 1000;

const isJsonLiteral = (value: unknown): boolean =>
  value === null ||
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  Number.isFinite(value);

function patternSchema({ source, flags }: RegExp): Schema | undefined {
  // A schema's pattern has no flags, and is read as Unicode.
  if (/[^dgu]/.test(flags) || !attempt(() => new RegExp(source, 'u'), false)) return undefined;
  // Braced escapes, and anything that may be or span a surrogate, mean something else once it is.
  if (!flags.includes('u') && /\\(u[{d-f]|p\{)|[\ud800-\uffff]/i.test(source)) return undefined;
  return { type: 'string', pattern: source };
}

function boundsSchema([low, high]: readonly number[]): Schema | undefined {
  if (low === undefined || low === Infinity || high === -Infinity) return undefined;
  return {
    type: 'number',
    ...(low > -Infinity && { minimum: low }),
    ...(high < Infinity && { maximum: high }),
  };
}

export class SchemaWriter {
  private written = 0;
  private readonly target: Target;
  private readonly references = new Map<Rule, [name: string, path: unknown[]]>();

  constructor(target: Target) {
    this.target = target;
  }

  private get folder(): string {
    return this.target === 'draft-07' ? 'definitions' : '$defs';
  }

  document(rule: Rule): Schema {
    const root = this.write(rule, []);
    const definitions: Schema = {};
    // Writing one may add more, and the loop comes to those too.
    for (const [target, [name, path]] of this.references)
      definitions[name] = this.write(target, path);
    return {
      $schema:
        this.target === 'draft-07'
          ? 'http://json-schema.org/draft-07/schema#'
          : 'https://json-schema.org/draft/2020-12/schema',
      // Draft 7 ignores whatever stands beside a reference.
      ...(root.$ref ? { allOf: [root] } : root),
      ...(this.references.size > 0 && { [this.folder]: definitions }),
    };
  }

  private write(rule: Rule, path: unknown[], format?: string | null): Schema {
    if (++this.written > MAX_SCHEMAS || path.length > MAX_PATH) {
      slip(
        `The schema grows too large at ${describePath(path)}; put repeated parts in a lazy guard`,
      );
    }
    return (
      this.express(rule, path, format === null ? null : (notesOf(rule).format ?? format)) ??
      slip(
        `JSON Schema cannot express ${describeRule(rule)} at ${describePath(path) || 'the root'}`,
      )
    );
  }

  private express(rule: Rule, path: unknown[], format?: string | null): Schema | undefined {
    const { tag, args, parts } = rule;
    const same = (part: Rule): Schema => this.write(part, path, format);
    const element = (part: Rule): Schema => this.write(part, [...path, '*']);
    switch (tag) {
      case 'named':
      case 'doubtful':
      case 'optional':
      case 'exactOptional':
        return same(parts[0]);
      case 'nullable':
      case 'maybe':
        return anyOf([same(parts[0]), { type: 'null' }]);
      case 'not':
        return { not: this.write(parts[0], path, null) };
      case 'and':
        return allOf(parts.map(same));
      case 'or':
        return anyOf(parts.map(same));
      case 'oneof': {
        const values = [...new Set(args)];
        if (!values.every(isJsonLiteral)) return undefined;
        return values.length === 1 ? { const: values[0] } : { enum: values };
      }
      case 'pattern':
        return patternSchema(args[0]);
      case 'min':
      case 'max':
      case 'range':
        return boundsSchema(args);
      case 'length': {
        const counts = countsOf(parts[0]);
        return counts && anyOf(counts.flatMap((span) => lengthSchemas(...span)));
      }
      case 'arrayof':
        return { type: 'array', items: element(parts[0]) };
      case 'objectof':
        return {
          type: 'object',
          ...(parts[1] && { propertyNames: element(parts[1]) }),
          additionalProperties: element(parts[0]),
        };
      case 'of':
        return anyOf([
          { type: 'array', items: element(parts[0]) },
          { type: 'object', additionalProperties: element(parts[0]) },
        ]);
      case 'tuple':
        return this.tuple(rule, path);
      case 'shape':
        return this.shape(rule, path);
      case 'lazy':
        return this.reference(rule, path);
      case 'predicate':
        return format ? { type: 'string', format } : undefined;
      case 'above':
      case 'below':
      case 'text':
      case 'restTuple':
      case 'numberKey':
      case 'rest':
      case 'setof':
      case 'mapof':
      case 'custom':
      case 'instanceof':
      case 'foreign':
      case 'absent':
      case 'key':
        return undefined;
      default:
        // The compiler sees that only simple tests are left. Another copy's new tag comes here too.
        return simpleSchema(tag);
    }
  }

  private tuple({ parts, args: [shortest] }: RuleOf<'tuple'>, path: unknown[]): Schema {
    const items = parts.map((part, index) => this.write(part, [...path, index]));
    return {
      type: 'array',
      ...(items.length > 0 && { [this.target === 'draft-07' ? 'items' : 'prefixItems']: items }),
      minItems: shortest,
      maxItems: items.length,
    };
  }

  private shape(shape: RuleOf<'shape'>, path: unknown[]): Schema | undefined {
    const {
      members,
      args: [mode],
    } = shape;
    if (members.some(({ key }) => typeof key === 'symbol')) return undefined;
    const required = members.filter(isRequired).map(({ key }) => key as string);
    // `has` and `implements` pass arrays too, and a schema cannot ask an array for a key.
    const arrayMayHave = (key: string): boolean => /^\d+$/.test(key) || isPresent([], key);
    if (mode === 'holder' && required.every(arrayMayHave)) return undefined;
    return {
      type: 'object',
      properties: Object.fromEntries(
        members.map(({ key, rule }) => [key, this.write(rule, [...path, key])]),
      ),
      ...(required.length > 0 && { required }),
      ...(isStrict(shape) && { additionalProperties: false }),
    };
  }

  private reference(rule: Rule, path: unknown[]): Schema {
    requireGrounded(rule);
    const target = rule.resolve!();
    if (!this.references.has(target)) {
      this.references.set(target, ['type' + (this.references.size + 1), path]);
    }
    return { $ref: `#/${this.folder}/${this.references.get(target)![0]}` };
  }
}
