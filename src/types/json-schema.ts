import type { Unnamed } from './algebra/basics.js';

/** A JSON Schema. The commonest keywords can be read with their types, and any can be set. */
export type JSONSchema = Keywords | Settable;

type TypeName = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object';

interface Keywords {
  [keyword: string]: unknown;
  type?: TypeName | TypeName[];
  properties?: Record<string, JSONSchema>;
  required?: string[];
  anyOf?: JSONSchema[];
  $defs?: Record<string, JSONSchema>;
  title?: string;
  description?: string;
}

// A keyword should be optional and typed when it is read, yet take any value when it is set. Only an
// accessor can have two types, and only a plain member can be optional, so `JSONSchema` is a union.
interface Settable {
  [keyword: string]: unknown;
  get type(): TypeName | TypeName[];
  set type(value: unknown);
  get properties(): Record<string, JSONSchema>;
  set properties(value: unknown);
  get required(): string[];
  set required(value: unknown);
  get anyOf(): JSONSchema[];
  set anyOf(value: unknown);
  get $defs(): Record<string, JSONSchema>;
  set $defs(value: unknown);
  get title(): string;
  set title(value: unknown);
  get description(): string;
  set description(value: unknown);
}

/** The options of `toJSONSchema` and `withJSONSchema`. */
export interface JSONSchemaOptions {
  /** The dialect to write. The default is `'draft-2020-12'`. */
  target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /**
   * With `'omit'`, a test that JSON Schema cannot express, such as a predicate, is left out instead
   * of causing a `UsageError`. The schema may then accept more than the guard does, but never less.
   */
  unsupported?: 'omit' | undefined;
  /**
   * With `'llm'`, the schema suits the structured outputs of OpenAI and Anthropic. This implies
   * `unsupported: 'omit'`, and also drops the formats and patterns that those services reject.
   */
  profile?: 'llm' | undefined;
}

/** What `withJSONSchema` adds to a guard or a decoder: Standard JSON Schema. */
export type Converter = Unnamed<{
  readonly '~standard': {
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => Record<string, unknown>;
      readonly output: (options: { readonly target: string }) => Record<string, unknown>;
    };
  };
}>;

/** `Converter` if the spec `S` has one, so that a guard made from `S` keeps it. */
export type KeptConverter<S> = S extends {
  readonly '~standard': { readonly vendor: 'typeglass'; readonly jsonSchema: unknown };
}
  ? Converter
  : unknown;
