// What a decoder takes and gives.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC } from '@trpc/server';
import {
  compile,
  createType,
  decoder,
  deepStrict,
  toJSONSchema,
  type,
  withJSONSchema,
  type Issue,
} from 'typeglass';
import { z } from 'zod';
import { same, some, typeOf } from './expect.js';

declare function sent<S extends StandardSchemaV1>(schema: S): StandardSchemaV1.InferInput<S>;
const input = some<unknown>();
const Port = type.integer.meta({ default: 3000 });
type Sent = { port?: number | undefined };
type Given = { port: number };

export const Settings = decoder({ port: Port, hosts: [String] }, { from: 'text', separator: ',' });
typeOf(Settings(input)).is<{ port: number; hosts: string[] }>();
typeOf(Settings.validate(input)).is<
  { ok: true; value: { port: number; hosts: string[] } } | { ok: false; issues: Issue[] }
>();
typeOf(sent(Settings)).is<{ port?: number | string | undefined; hosts: string[] | string }>();
same<StandardSchemaV1.InferOutput<typeof Settings>, { port: number; hosts: string[] }>();
// @ts-expect-error -- no such source
decoder(String, { from: 'yaml' });

// A decoder cannot be run as a check, but JSON Schema is written for it.
// @ts-expect-error -- holds a decoder
type.shape({ settings: Settings })(input);
// @ts-expect-error -- holds a decoder, though that gives a boolean
type.arrayof(decoder(Boolean))(input);
toJSONSchema(Settings);
export const Described = withJSONSchema(Settings);
Described satisfies StandardJSONSchemaV1;
typeOf(Described(input).port).is<number>();

// A default counts at any depth, however the spec is put together.
export const Server = type.shape({ port: Port });
typeOf(sent(decoder(Server))).is<Sent>();
typeOf(sent(decoder({ a: { b: [Server] } }))).is<{ a: { b: Sent[] } }>();
typeOf(sent(decoder(type.shape({ a: type.shape({ b: Server }) })))).is<{ a: { b: Sent } }>();
typeOf(sent(decoder(type.maybe.arrayof(Server)))).is<Sent[] | null | undefined>();
typeOf(sent(decoder(type.arrayof.shape({ port: Port })))).is<Sent[]>();
typeOf(sent(decoder(type.or(Server, String)))).is<Sent | string>();
typeOf(sent(decoder(type.tuple(String, type.rest(Server))))).is<[string, ...Sent[]]>();
typeOf(sent(decoder(type.record(String, Server)))).is<Record<string, Sent>>();
typeOf(sent(decoder(type.mapof(String, Server)))).is<Map<string, Sent>>();
typeOf(sent(decoder(type.where(Server, (s) => s.port > 0)))).is<Sent>();
typeOf(sent(decoder(type.lazy(() => Server)))).is<Sent>();
typeOf(sent(decoder(type.matches(Server)))).is<Sent>();
typeOf(sent(decoder(compile(Server)))).is<Sent>();
typeOf(sent(decoder(deepStrict(Server)))).is<Sent>();
typeOf(sent(decoder(deepStrict([Server])))).is<Sent[]>();
typeOf(sent(decoder(Server.strict().message('A server')))).is<Sent>();
typeOf(sent(decoder({ port: Port.message('A port').meta({ title: 'Port' }) }))).is<Sent>();
typeOf(sent(decoder({ port: createType().extend('own', Port).own }))).is<Sent>();
typeOf(sent(decoder(type.shape({ a: 1 }).extend(Server).omit('a')))).is<Sent>();
typeOf(sent(decoder(Server.extend({ port: Number })))).is<Given>();
typeOf(sent(decoder(Server.partial().required()))).is<Given>();
typeOf(sent(decoder({ port: type.integer.meta({ title: 'Port' }) }))).is<Given>();
typeOf(sent(decoder({ s: Server.meta({ default: { port: 1 } }) }))).is<{ s?: Sent | undefined }>();
typeOf(sent(decoder({ s: Server.meta({ default: { port: 1 } }).strict() }))).is<{ s: Sent }>();
typeOf(sent(decoder({ port: type.and(Port, type.min(1)) }))).is<Sent>();
typeOf(sent(decoder({ port: type.or(Port, 0) }))).is<Sent>();
typeOf(sent(decoder({ port: type.lazy(() => Port) }))).is<Sent>();
typeOf(sent(decoder({ port: type.nullable(Port) }))).is<{ port?: number | null | undefined }>();
typeOf(sent(decoder({ ports: type.arrayof(Port), more: [Port] }))).is<{
  ports: number[];
  more: number[];
}>();
const Both = decoder(type.and(Server, { host: String }));
({ host: 'a' }) satisfies StandardSchemaV1.InferInput<typeof Both>;
typeOf(Both(input).port).is<number>();

// The check is as it was, and what is filled in is there.
typeOf(type.ensure(input, Server)).is<Given>();
typeOf(decoder({ port: type.optional.integer.meta({ default: 1 }) })(input)).is<Given>();
typeOf(decoder({ port: type.optional(Port) })(input)).is<Given>();
typeOf(decoder(Server.partial())(input)).is<Sent>();
{
  const x = some<Given | null>();
  if (!type.shape({ port: type.number.meta({ default: 1 }) })(x)) typeOf(x).is<null>();
}

// Another library's schema takes its input and gives its output.
const Size = z.string().transform((text) => text.length);
export const Sized = decoder(type.shape({ sizes: type.arrayof(Size), name: z.string() }));
typeOf(Sized(input)).is<{ sizes: number[]; name: string }>();
typeOf(sent(Sized)).is<{ sizes: string[]; name: string }>();
typeOf(decoder(Size)(input)).is<number>();
typeOf(decoder(type.or([Size], null))(input)).is<number[] | null>();
typeOf(decoder(type.shape({ n: Size }).partial())(input)).is<{ n?: number | undefined }>();
typeOf(decoder({ n: z.number().default(1) })(input)).is<{ n: number }>();
typeOf(sent(decoder({ port: z.number().default(1) }))).is<Sent>();
typeOf(decoder(type.and(String, Size))(input)).is<number>();
typeOf(decoder({ n: z.any() })(input)).is<{ n: unknown }>();

const trpc = initTRPC.create();
const router = trpc.router({
  start: trpc.procedure.input(decoder(Server)).query(({ input }) => typeOf(input).is<Given>()),
});
router.createCaller({}).start({});
// @ts-expect-error -- not a number
router.createCaller({}).start({ port: 'a' });
