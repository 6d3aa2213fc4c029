// The only type test that needs other packages.
import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC, type inferRouterInputs } from '@trpc/server';
import { Hono } from 'hono';
import { type, withJSONSchema } from 'typeglass';
import * as v from 'valibot';
import { z } from 'zod';
import { same, some, typeOf } from './expect.js';

const User = type.shape({ id: type.integer, note: type.optional.string });
type User = { id: number; note?: string | undefined };

User satisfies StandardSchemaV1<User, User>;
same<StandardSchemaV1.InferInput<typeof User>, User>();
same<StandardSchemaV1.InferOutput<typeof User>, User>();
withJSONSchema(User) satisfies StandardSchemaV1<User> & StandardJSONSchemaV1<User>;
// @ts-expect-error -- only withJSONSchema adds it
User satisfies StandardJSONSchemaV1;

const trpc = initTRPC.create();
const router = trpc.router({
  user: trpc.procedure.input(User).query(({ input }) => typeOf(input).is<User>()),
  name: trpc.procedure.input(type.string).query(({ input }) => typeOf(input).is<string>()),
});
same<inferRouterInputs<typeof router>['user'], User>();
router.createCaller({}).name('a');
// @ts-expect-error -- not a string
router.createCaller({}).name(1);

new Hono().post('/', sValidator('json', User), (c) => {
  typeOf(c.req.valid('json')).is<User>();
  return c.text('');
});

// Nothing is transformed, so another library's schema gives its input type.
const foreign = {
  length: z.string().transform((s) => s.length),
  note: v.optional(v.string()),
  anything: z.any(),
};
typeOf(type.ensure(some<unknown>(), foreign)).is<{
  length: string;
  note: string | undefined;
  anything: unknown;
}>();
{
  const x = some<string | number>();
  if (!type.matches(z.email())(x)) typeOf(x).is<string | number>();
}
