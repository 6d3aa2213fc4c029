// Real consumers of a decoder. Each request goes straight to its handler, and never to a socket.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sValidator } from '@hono/standard-validator';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import test from 'ava';
import { Hono } from 'hono';
import { decoder, type } from '../../dist/node.mjs';
import { ROOT, run } from './shell.js';

const Search = decoder(
  {
    page: type.integer.meta({ default: 1 }),
    tag: type.optional([String]),
    since: type.optional.date,
  },
  { from: 'text' },
);

const Upload = decoder(
  {
    title: type.text(1),
    public: type.boolean.meta({ default: false }),
    cover: File,
    pages: type.optional([File]),
  },
  { from: 'text', trim: true },
);

const describeUpload = async ({ cover, pages, ...fields }) => ({
  ...fields,
  cover: await cover.text(),
  pages: pages?.map(({ name }) => name),
});

const app = new Hono()
  .get('/search', sValidator('query', Search), (c) => c.json(c.req.valid('query')))
  .post('/upload', sValidator('form', Upload), async (c) =>
    c.json(await describeUpload(c.req.valid('form'))),
  )
  .post('/by-hand', async (c) => {
    const result = Upload.validate(await c.req.formData());
    return result.ok
      ? c.json(await describeUpload(result.value))
      : c.json({ error: result.issues }, 400);
  });

async function ask(path, fields) {
  const body = new FormData();
  for (const [key, value] of fields ?? []) body.append(key, value);
  const response = await app.request(path, fields && { method: 'POST', body });
  return [response.status, await response.json()];
}

const placesOf = ([status, { error }]) => [status, ...error.map(({ path }) => path.join('.'))];

test('a Hono route decodes a query string', async (t) => {
  t.deepEqual(await ask('/search?tag=a&since=2025-03-04&page=&isAdmin=1'), [
    200,
    { page: 1, tag: ['a'], since: '2025-03-04T00:00:00.000Z' },
  ]);
  t.deepEqual(await ask('/search?tag=a&tag=b&page=2'), [200, { page: 2, tag: ['a', 'b'] }]);

  const refused = await ask('/search?page=1&page=2&since=03/04/2025');
  t.deepEqual(placesOf(refused), [400, 'page', 'since']);
  t.regex(refused[1].error[0].message, /repeated/);
});

for (const path of ['/upload', '/by-hand']) {
  test(`a Hono route decodes a multipart form with a file, at ${path}`, async (t) => {
    const cover = ['cover', new File(['front'], 'cover.txt')];
    const page = (name) => ['pages', new File([''], name)];
    t.deepEqual(await ask(path, [['title', ' Notes '], cover, page('1'), ['isAdmin', 'on']]), [
      200,
      { title: 'Notes', public: false, cover: 'front', pages: ['1'] },
    ]);
    t.deepEqual(await ask(path, [['title', 'A'], ['public', 'on'], cover, page('1'), page('2')]), [
      200,
      { title: 'A', public: true, cover: 'front', pages: ['1', '2'] },
    ]);
    const wrong = Object.entries({ title: ' ', public: 'maybe', cover: 'cover.txt' });
    t.deepEqual(placesOf(await ask(path, wrong)), [400, 'title', 'public', 'cover']);
  });
}

test('a tRPC client may leave out a key that has a default', async (t) => {
  const List = decoder({ owner: String, limit: type.integer.meta({ default: 20 }), since: Date });
  const trpc = initTRPC.create();
  const router = trpc.router({
    list: trpc.procedure
      .input(List)
      .query(({ input }) => ({ ...input, since: input.since.getTime() })),
  });
  const fetch = (url, init) =>
    fetchRequestHandler({ endpoint: '/trpc', router, req: new Request(url, init) });
  const client = createTRPCClient({ links: [httpLink({ url: 'http://localhost/trpc', fetch })] });

  const input = { owner: 'ada', since: new Date(5) };
  t.deepEqual(await client.list.query({ ...input, isAdmin: true }), {
    owner: 'ada',
    limit: 20,
    since: 5,
  });
  t.like(await client.list.query({ ...input, limit: 3 }), { limit: 3 });
  const error = await t.throwsAsync(client.list.query({ ...input, limit: '3' }));
  t.is(error.data.code, 'BAD_REQUEST');
  t.regex(error.message, /^Expected limit to be integer, received string .+from: 'text'/);
});

const TYPED_CLIENT = `
import { createTRPCClient } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { decoder, type } from 'typeglass';

const List = decoder({ owner: String, limit: type.integer.meta({ default: 20 }) });
const trpc = initTRPC.create();
const router = trpc.router({
  list: trpc.procedure.input(List).query(({ input }) => input.limit.toFixed()),
});
const client = createTRPCClient<typeof router>({ links: [] });

client.list.query({ owner: 'ada' });
client.list.query({ owner: 'ada', limit: 3 });
// @ts-expect-error -- owner has no default
client.list.query({ limit: 3 });
// @ts-expect-error -- JSON has numbers, so text is not read as one
client.list.query({ owner: 'ada', limit: '3' });
`;

test("and the client's types allow that, while the procedure's have the key", (t) => {
  // Inside the package, so that 'typeglass' resolves to the built files.
  const folder = join(ROOT, '.build/typed-client');
  mkdirSync(folder, { recursive: true });
  t.teardown(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'client.ts');
  writeFileSync(file, TYPED_CLIENT);
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext'.split(' ');
  t.is(run(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, file]), '');
});
