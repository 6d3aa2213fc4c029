// Hosts look for method names on what they are given, and a chained guard has many.
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { initTRPC } from '@trpc/server';
import test from 'ava';
import { Hono } from 'hono';
import * as yup from 'yup';
import { z } from 'zod';
import { en, withMessages } from '../../dist/messages.mjs';
import { compile, decoder, type, withJSONSchema } from '../../dist/node.mjs';

const Name = type.string.min(2).max(8).not.blank;
const User = type.shape({ name: Name, age: type.optional.integer.positive });

const GUARDS = {
  'a shape of chains': User,
  'a shape with steps': User.describe('A user').where(({ name }) => name !== 'root'),
  'a loose shape': User.loose(),
  'a compiled guard': compile(User),
  'a guard with messages and JSON Schema': withJSONSchema(withMessages(User, en)),
};
const SCHEMAS = { ...GUARDS, 'a decoder': withMessages(decoder(User), en) };

const GOOD = { name: 'Ada', age: 36 };
const BAD = { name: 'A', age: 36 };

function callerFor(schema) {
  const trpc = initTRPC.create();
  return trpc
    .router({
      takes: trpc.procedure.input(schema).query(({ input }) => input),
      gives: trpc.procedure
        .input((value) => value)
        .output(schema)
        .query(({ input }) => input),
    })
    .createCaller({});
}

for (const [name, schema] of Object.entries(SCHEMAS)) {
  test(`tRPC takes ${name}`, async (t) => {
    const caller = callerFor(schema);
    t.deepEqual([await caller.takes(GOOD), await caller.gives(GOOD)], [GOOD, GOOD]);
    await t.throwsAsync(caller.takes(BAD), { code: 'BAD_REQUEST', message: /at least 2/ });
    await t.throwsAsync(caller.gives(BAD), { message: 'Output validation failed' });
  });

  test(`Hono takes ${name}`, async (t) => {
    const app = new Hono().post('/', sValidator('json', schema), (c) =>
      c.json(c.req.valid('json')),
    );
    const headers = { 'content-type': 'application/json' };
    const post = (value) =>
      app.request('/', { method: 'POST', headers, body: JSON.stringify(value) });
    t.deepEqual(await (await post(GOOD)).json(), GOOD);
    const refused = await post(BAD);
    t.is(refused.status, 400);
    t.like(await refused.json(), { error: [{ path: ['name'] }] });
  });

  test(`react-hook-form takes ${name}`, async (t) => {
    const resolve = (value) => standardSchemaResolver(schema)(value, undefined, { fields: {} });
    t.deepEqual(await resolve(GOOD), { values: GOOD, errors: {} });
    t.regex((await resolve(BAD)).errors.name.message, /at least 2/);
  });
}

for (const [name, guard] of Object.entries(GUARDS)) {
  test(`yup and zod call ${name}`, (t) => {
    const checks = [
      (value) => yup.mixed().test(guard).isValidSync(value),
      (value) => yup.mixed().test('user', 'No user', guard).isValidSync(value),
      (value) => yup.mixed(guard).isValidSync(value),
      (value) => z.custom(guard).safeParse(value).success,
      (value) => z.unknown().refine(guard).safeParse(value).success,
    ];
    for (const check of checks) t.deepEqual([check(GOOD), check(BAD)], [true, false], `${check}`);
  });
}

test('a chain that ends in a property is taken as it is too', async (t) => {
  const Count = type.number.integer.positive;
  t.is(await callerFor(Count).takes(1), 1);
  await t.throwsAsync(callerFor(Count).takes(0), { code: 'BAD_REQUEST' });
  for (const [guard, good, bad] of [
    [Count, 1, 0],
    [Name, 'Ada', '  '],
  ]) {
    const Yup = yup.object({ field: yup.mixed().test(guard) });
    const Zod = z.object({ field: z.custom(guard) });
    const answers = (field) => [Yup.isValidSync({ field }), Zod.safeParse({ field }).success];
    t.deepEqual(
      [answers(good), answers(bad)],
      [
        [true, true],
        [false, false],
      ],
    );
  }
});

test('react-hook-form gets every rule that a password breaks', async (t) => {
  const Login = withMessages({ password: type.string.min(8).matches(/\d/) }, en);
  const { errors } = await standardSchemaResolver(Login)({ password: 'a' }, undefined, {
    fields: {},
    criteriaMode: 'all',
  });
  t.deepEqual(Object.values(errors.password.types), [
    'Must have at least 8 characters',
    'Must be in the right format',
  ]);
});
