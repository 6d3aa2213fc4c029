// One schema in a react-hook-form component and in a Hono route. TypeScript compiles them, and
// Chromium runs the component.
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { buildSync } from 'esbuild';
import { launchChromium } from './chromium.js';
import { compiles, COMPILERS, createProject, inRepo } from './compilers.js';

const SOURCES = {
  'signup.ts': `
import { decoder, type } from 'typeglass';
import { email } from 'typeglass/formats';
import { de, en, withMessages } from 'typeglass/messages';

const Signup = decoder(
  {
    email: email.trim().lowercase(),
    age: type.integer.min(18),
    guests: type.integer.max(5).optional(),
    address: { city: type.string.min(2) },
    terms: true,
  },
  { from: 'text' },
);
export const SIGNUP = { en: withMessages(Signup, en), de: withMessages(Signup, de) };`,

  'form.tsx': `
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { SIGNUP } from './signup.js';

export function Form({ language }: { language: 'en' | 'de' }) {
  const [sent, setSent] = useState('');
  const { register, handleSubmit, formState: { errors } } = useForm({
    resolver: standardSchemaResolver(SIGNUP[language]),
    defaultValues: { email: '', age: '', guests: '', address: { city: '' } },
  });
  // @ts-expect-error -- the form has no such field
  void (() => register('name'));
  const send = handleSubmit((values) => {
    const age: number = values.age;
    setSent(JSON.stringify({ ...values, age }));
  });
  const shown = [errors.email, errors.age, errors.guests, errors.address?.city, errors.terms];
  return (
    <form onSubmit={send}>
      <input {...register('email')} />
      <input {...register('age')} />
      <input {...register('guests')} />
      <input {...register('address.city')} />
      <input {...register('terms')} type="checkbox" />
      {shown.map((error, index) => error && <p key={index}>{error.message}</p>)}
      <button>Send</button>
      {sent && <output>{sent}</output>}
    </form>
  );
}`,

  'server.ts': `
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { languageDetector } from 'hono/language';
import { decoder, type } from 'typeglass';
import { fieldErrors } from 'typeglass/messages';
import { SIGNUP } from './signup.js';

const Search = decoder({ since: Date, page: type.integer.default(1) }, { from: 'text' });
const Meeting = decoder({ at: Date, seats: Number });

export const app = new Hono()
  .use(languageDetector({ supportedLanguages: ['en', 'de'], fallbackLanguage: 'en' }))
  .post('/signup', async (c) => {
    const result = SIGNUP[c.get('language') === 'de' ? 'de' : 'en'].validate(await c.req.json());
    return result.ok ? c.json(result.value) : c.json(fieldErrors(result.issues), 400);
  })
  .get('/search', sValidator('query', Search), (c) => c.json(c.req.valid('query').since.getTime()))
  .post('/meetings', sValidator('json', Meeting), (c) => c.json(c.req.valid('json').at.getTime()));

const client = hc<typeof app>('http://localhost', { fetch: app.request });
const at = new Date(5).toISOString();

export const sendDates = () => [
  client.search.$get({ query: { since: at } }),
  client.meetings.$post({ json: { at, seats: 2 } }),
];

// @ts-expect-error -- JSON has numbers, so text is not read as one
void (() => client.meetings.$post({ json: { at, seats: '2' } }));
// @ts-expect-error -- since has no default
void (() => client.search.$get({ query: {} }));`,
};

const PAGE_SCRIPT = `
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Form } from './form.js';
createRoot(document.querySelector('main')).render(
  createElement(Form, { language: document.documentElement.lang }),
);`;

function projectFor(t) {
  const folder = createProject(t, 'module', Object.keys(SOURCES), {
    jsx: 'react-jsx',
    skipLibCheck: true,
    declaration: false,
    emitDeclarationOnly: false,
    noEmit: true,
  });
  for (const name of ['@hookform', '@types', 'react', 'react-dom', 'react-hook-form']) {
    const installed = inRepo(`test/runtimes/node_modules/${name}`);
    symlinkSync(installed, join(folder, 'node_modules', name), 'junction');
  }
  for (const [file, source] of Object.entries(SOURCES)) writeFileSync(join(folder, file), source);
  return folder;
}

const WRONG = { email: 'ada', age: '17', guests: 'many', address: { city: '' }, terms: false };

const MESSAGES = {
  en: {
    email: 'Enter a valid email address',
    age: 'Must be at least 18',
    guests: 'Must be a whole number',
    'address.city': 'Required',
    terms: 'Must be selected',
  },
  de: {
    email: 'Geben Sie eine gültige E-Mail-Adresse ein',
    age: 'Muss mindestens 18 sein',
    guests: 'Muss eine ganze Zahl sein',
    'address.city': 'Pflichtfeld',
    terms: 'Muss ausgewählt sein',
  },
};

for (const [version, compiler] of Object.entries(COMPILERS)) {
  test.serial(`text defaults for numbers, and a Date sent as text, compile on ${version}`, (t) => {
    compiles(t, compiler, '-p', projectFor(t));
  });
}

test.serial('react-hook-form shows English or German, and submits numbers', async (t) => {
  const [{ text: script }] = buildSync({
    stdin: { contents: PAGE_SCRIPT, resolveDir: projectFor(t) },
    bundle: true,
    write: false,
  }).outputFiles;
  const browser = await launchChromium();
  t.teardown(() => browser.close());

  for (const [language, messages] of Object.entries(MESSAGES)) {
    const page = await browser.newPage();
    await page.setContent(`<html lang="${language}"><main></main></html>`);
    await page.addScriptTag({ content: script });
    const send = async (typed, result) => {
      for (const [name, text] of Object.entries(typed)) await page.fill(`[name="${name}"]`, text);
      await page.click('button');
      await page.waitForSelector(result);
      return page.locator(result).allTextContents();
    };

    const { email, age, guests } = WRONG;
    t.deepEqual(await send({ email, age, guests }, 'p'), Object.values(messages));

    await page.check('[name="terms"]');
    const good = { email: ' Ada@Example.com', age: '36', guests: '', 'address.city': 'Oslo' };
    t.deepEqual(JSON.parse(await send(good, 'output')), {
      email: 'ada@example.com',
      age: 36,
      address: { city: 'Oslo' },
      terms: true,
    });
  }
});

function loadServer(t) {
  const folder = projectFor(t);
  const outfile = join(folder, 'server.mjs');
  const entryPoints = [join(folder, 'server.ts')];
  buildSync({ entryPoints, outfile, bundle: true, packages: 'external', format: 'esm' });
  return import(pathToFileURL(outfile).href);
}

test.serial('a Hono route answers each request in its own language', async (t) => {
  const { app } = await loadServer(t);
  const errorsIn = async (language) => {
    const headers = { 'accept-language': language };
    const body = JSON.stringify(WRONG);
    return (await app.request('/signup', { method: 'POST', headers, body })).json();
  };
  const languages = ['de', 'en', 'de'];
  t.deepEqual(
    await Promise.all(languages.map(errorsIn)),
    languages.map((language) =>
      Object.fromEntries(Object.entries(MESSAGES[language]).map(([key, text]) => [key, [text]])),
    ),
  );
});

test.serial("Hono's client sends a Date as text, and the route gets a Date", async (t) => {
  const { sendDates } = await loadServer(t);
  for (const response of sendDates()) t.is(await (await response).json(), 5);
});
