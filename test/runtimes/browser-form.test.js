// A real HTML form, filled in and submitted by Chromium to a Hono server on localhost.
import { serve } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import test from 'ava';
import { Hono } from 'hono';
import { email, localDateTime } from '../../dist/formats.mjs';
import { en, fieldErrors, withMessages } from '../../dist/messages.mjs';
import { decoder, type } from '../../dist/node.mjs';
import { launchChromium } from './chromium.js';

const FIELDS = {
  email: email.trim().lowercase(),
  password: type.string.min(8),
  note: type.string.max(7),
  gift: Boolean,
  news: type.boolean.default(true),
  colours: [type.oneof('red', 'green', 'blue')],
  due: localDateTime,
  coupon: type.integer.optional(),
  rows: type.arrayof({ sku: type.string.min(1), count: type.integer.min(1) }).min(1),
};

const orderWith = (fields) => withMessages(decoder(fields, { from: 'form' }), en);
const Order = orderWith({ ...FIELDS, invoice: File, photo: type.optional(File) });
const OrderWithoutFiles = orderWith(FIELDS);

const FORM = `<!doctype html><meta charset="utf-8">
<form method="post" enctype="multipart/form-data">
  <input name="email"> <input name="password" type="password"> <textarea name="note"></textarea>
  <input name="gift" type="checkbox"> <input name="news" type="checkbox" checked>
  <select name="colours" multiple><option>red<option>green<option>blue</select>
  <input name="due" type="datetime-local"> <input name="coupon" type="number">
  <input name="rows[0].sku"> <input name="rows[0].count" type="number">
  <input name="rows[1][sku]"> <input name="rows[1][count]" type="number">
  <input name="invoice" type="file"> <input name="photo" type="file">
  <button formaction="/validator">validator</button>
  <button formaction="/form-data">form-data</button>
  <button formaction="/encoded" formenctype="application/x-www-form-urlencoded">encoded</button>
</form>`;

/** A file is sent back as its name and contents, so that one which should be absent shows. */
async function accept(c, order) {
  const shown = async ([key, value]) => [
    key,
    value instanceof File ? [value.name, await value.text()] : value,
  ];
  return c.json(Object.fromEntries(await Promise.all(Object.entries(order).map(shown))));
}

const refuse = (c, issues) => c.json(fieldErrors(issues), 400);

const answer = (c, result) => (result.ok ? accept(c, result.value) : refuse(c, result.issues));

const app = new Hono()
  .get('/', (c) => c.html(FORM))
  .post(
    '/validator',
    sValidator('form', Order, ({ success, error }, c) => (success ? undefined : refuse(c, error))),
    (c) => accept(c, c.req.valid('form')),
  )
  .post('/form-data', async (c) => answer(c, Order.validate(await c.req.formData())))
  .post('/encoded', async (c) =>
    answer(c, OrderWithoutFiles.validate(new URLSearchParams(await c.req.text()))),
  );

let server;
let browser;

test.before(async () => {
  await new Promise((resolve) => {
    server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, resolve);
  });
  browser = await launchChromium();
});

test.after.always(async () => {
  await browser?.close();
  server?.close();
});

async function submit(button, fill) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await fill((name) => page.locator(`[name="${name}"]`));
  const [response] = await Promise.all([
    page.waitForResponse((sent) => sent.request().method() === 'POST'),
    page.getByText(button).click(),
  ]);
  return [response.status(), await response.json()];
}

async function fillIn(field) {
  const typed = {
    email: '  Ada@Example.com ',
    password: ' two words ',
    note: 'one\ntwo',
    due: '2025-03-04T09:30',
    'rows[0].sku': 'A-1',
    'rows[0].count': '2',
    'rows[1][sku]': '007',
    'rows[1][count]': '10',
  };
  for (const [name, text] of Object.entries(typed)) await field(name).fill(text);
  await field('gift').check();
  await field('news').uncheck();
  await field('colours').selectOption(['red', 'blue']);
  await field('invoice').setInputFiles({
    name: 'invoice.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('paid'),
  });
}

const ORDER = {
  email: 'ada@example.com',
  password: ' two words ',
  // The browser sends eight characters for these seven.
  note: 'one\ntwo',
  gift: true,
  news: false,
  colours: ['red', 'blue'],
  due: '2025-03-04T09:30',
  rows: [
    { sku: 'A-1', count: 2 },
    { sku: '007', count: 10 },
  ],
};

for (const route of ['validator', 'form-data']) {
  test.serial(`a filled form is decoded, at /${route}`, async (t) => {
    t.deepEqual(await submit(route, fillIn), [200, { ...ORDER, invoice: ['invoice.txt', 'paid'] }]);
  });

  test.serial(`an untouched form gets a message for each field, at /${route}`, async (t) => {
    t.deepEqual(await submit(route, () => {}), [
      400,
      {
        email: ['Required'],
        password: ['Required'],
        due: ['Required'],
        'rows.0.sku': ['Required'],
        'rows.0.count': ['Required'],
        'rows.1.sku': ['Required'],
        'rows.1.count': ['Required'],
        invoice: ['Required'],
      },
    ]);
  });

  test.serial(`a multiple select is a list with one choice or none, at /${route}`, async (t) => {
    for (const colours of [['green'], []]) {
      const [, order] = await submit(route, async (field) => {
        await fillIn(field);
        await field('colours').selectOption(colours);
      });
      t.deepEqual(order.colours, colours);
    }
  });
}

test.serial('the same form is decoded when it is URL-encoded', async (t) => {
  t.deepEqual(await submit('encoded', fillIn), [200, ORDER]);
});
