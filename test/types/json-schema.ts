import { compile, toJSONSchema, type, withJSONSchema } from 'typeglass';
import { some, typeOf } from './expect.js';

const User = type.shape({ name: String });

// It can be read.
const schema = toJSONSchema(User);
typeOf(schema.properties?.['name']?.type === 'string').is<boolean>();
typeOf(schema.required).is<string[] | undefined>();
typeOf(schema['minLength']).is<unknown>();

// It can still be used as a `Record<string, unknown>`.
export function change(value: unknown, text: string, record: Record<string, unknown>) {
  let written = toJSONSchema(User);
  written.type = text;
  written.properties = value;
  written.required = ['name'] as const;
  written['x-owner'] = value;
  delete written['$schema'];
  delete written.properties;
  const cast = toJSONSchema(User).properties as Record<string, { maxLength: number }>;
  written = { type: 'array', items: written, cast };
  if (text) written = record;
  return [written, toJSONSchema(User) satisfies typeof record];
}
toJSONSchema(User) satisfies { type?: 'string' | 'object' | string[] | string; title?: string };

// The converter stays with a guard.
type Convertible = { '~standard': { jsonSchema: { input(options: { target: string }): unknown } } };
export const Described = withJSONSchema(User);
export const Derived = Described.extend({ id: Number }).omit('id').partial().required().strict();
Derived.pick('name').message('A user').meta({ title: 'User' }) satisfies Convertible;
compile(Described).pick('name') satisfies Convertible;
compile(withJSONSchema(String)).meta({ default: '' }) satisfies Convertible;
typeOf(type.ensure(some<unknown>(), Derived)).is<{ name: string }>();
// @ts-expect-error -- only withJSONSchema adds it
compile(User).partial() satisfies Convertible;
