import { sValidator } from '@hono/standard-validator';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import test from 'ava';
import { Hono } from 'hono';
import * as v from 'valibot';
import * as z from 'zod';
import { messagesOf, placesOf, throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, type } from '../support/typeglass.js';

const User = type.shape({ name: String, tags: [String] });

test('every guard is a Standard Schema', (t) => {
  const standard = User['~standard'];
  const value = { name: 'a', tags: [] };
  t.like(standard, { version: 1, vendor: 'typeglass' });
  t.is(standard.validate(value).value, value);
  t.like(standard.validate({ name: 'a', tags: [1] }).issues, [{ path: ['tags', 0] }]);
  t.deepEqual(type.of.string['~standard'].validate(new Map([[null, 1]])).issues[0].path, ['null']);
});

test('a guard validates the input of a tRPC procedure', async (t) => {
  const trpc = initTRPC.create();
  const router = trpc.router({
    greet: trpc.procedure.input(User).mutation(({ input }) => `Hi ${input.name}`),
  });
  const fetch = (url, init) =>
    fetchRequestHandler({ endpoint: '/', req: new Request(url, init), router });
  const client = createTRPCClient({ links: [httpLink({ url: 'http://localhost', fetch })] });
  t.is(await client.greet.mutate({ name: 'Ada', tags: [] }), 'Hi Ada');
  const error = await t.throwsAsync(client.greet.mutate({ name: 'Ada', tags: [1] }), {
    message: /tags\[0\] to be string/,
  });
  t.is(error.data.code, 'BAD_REQUEST');
});

test('a guard validates a Hono route', async (t) => {
  const app = new Hono().post('/', sValidator('json', compile(User)), (c) =>
    c.text(c.req.valid('json').name),
  );
  const post = (body) =>
    app.request('/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  t.is(await (await post({ name: 'Ada', tags: [] })).text(), 'Ada');
  const refused = await post({ tags: [] });
  t.is(refused.status, 400);
  t.like((await refused.json()).error, [{ code: 'missing', path: ['name'] }]);
});

const schemas = {
  zod: z.object({
    role: z.enum(['a']),
    list: z.array(z.string().transform((text) => text.length)),
  }),
  valibot: v.object({
    role: v.picklist(['a']),
    list: v.array(
      v.pipe(
        v.string(),
        v.transform((text) => text.length),
      ),
    ),
  }),
};

for (const [vendor, schema] of Object.entries(schemas)) {
  test(`a ${vendor} schema is a member of a shape`, (t) => {
    const value = { user: { role: 'a', list: ['x'] } };
    passesOnly(t, { user: schema }, [value], [{}, { user: { role: 'b', list: [] } }]);
    t.deepEqual(type.ensure(value, { user: schema }), { user: { role: 'a', list: ['x'] } });
    t.deepEqual(placesOf({ user: { list: [1] } }, { user: schema }), [
      ['missing', 'user', 'role'],
      ['mismatch', 'user', 'list', 0],
    ]);
    t.deepEqual(messagesOf({ role: 's3cret', list: [] }, schema), [
      `Expected role to be valid (${vendor}), received string`,
    ]);
    const Worded = type.matches(schema).message('No user');
    t.deepEqual(messagesOf(1, Worded), ['No user']);
    t.regex(messagesOf({ list: [] }, Worded)[0], /^Expected role/);
    t.is(
      type({ role: 'a', list: [] }).on(schema, () => 1),
      1,
    );
  });
}

test('a schema that is asynchronous or gives no verdict is a UsageError', (t) => {
  const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
  const specs = [
    z.string().refine(async () => true),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
    standard(() => undefined),
    standard(() => ({})),
  ];
  for (const spec of specs) throwsUsage(t, () => type.not(spec)('a'));
  passesOnly(
    t,
    Object.assign(
      () => true,
      standard(() => ({ issues: [] })),
    ),
    [],
    [1],
  );
});

test('an asynchronous schema is called so, by its vendor', (t) => {
  const slow = { '~standard': { version: 1, vendor: 'yup', validate: async () => ({ value: 1 }) } };
  throwsUsage(t, () => type.assert({ a: 1 }, { a: slow }), /^The yup schema is asynchronous/);
});

test("a foreign issue's path ends where it stops being keys", (t) => {
  const spec = { k: v.set(v.object({ n: v.number() })) };
  t.deepEqual(placesOf({ k: new Set(['a']) }, spec), [['mismatch', 'k']]);
  t.deepEqual(placesOf({ k: new Set([{}]) }, spec), [['mismatch', 'k']]);
  t.deepEqual(placesOf(new Map([[null, 'a']]), v.map(v.any(), v.number())), [['mismatch', null]]);
  t.deepEqual(placesOf(new Map([[null, {}]]), v.map(v.any(), v.object({ n: v.number() }))), [
    ['missing', null, 'n'],
  ]);
});

test('without a validate function, ~standard is an ordinary key', (t) => {
  for (const member of [1, { version: 1 }]) {
    passesOnly(t, { '~standard': member }, [{ '~standard': member }], [{}]);
  }
});

test('a function with a hasInstance of its own is a class', (t) => {
  const { error } = z.string().safeParse(1);
  t.deepEqual(
    [error, new Error(), 1].map((value) => type(value).on(z.ZodError, () => true)),
    [true, false, false],
  );
});
