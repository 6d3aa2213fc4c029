/* global window, document, typeglass */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import test from 'ava';
import { SOURCE_ROWS, TEST_NAMES } from '../support/fixtures.ts';
import { launchChromium } from './chromium.js';
import { ROOT } from './shell.js';

// A script of the page itself, because what playwright evaluates is exempt from the page's policy.
const STRICT_SCRIPT = `
import { compile, contract, parse, toJSONSchema, type } from '/typeglass.js';
const violations = [];
document.addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));
const settle = () => new Promise((resolve) => setTimeout(resolve, 200));
const Tree = parse('Tree', { types: { Tree: { kids: 'Tree[]' } } });
const answers = [
  type({ kids: [] }).assert.matches(Tree),
  type.validate({ kids: [1] }, Tree).issues.length === 1,
  contract({ args: [Number] }, (n) => n === 1)(1),
  toJSONSchema(Tree).properties.kids.items.$ref === '#',
];
await settle();
const before = violations.length;
answers.push(compile(Tree)({ kids: [] }), !compile({ a: Number })({ a: '1' }));
await settle();
window.report = { answers, before, after: violations.length };`;

const built = (file) => readFileSync(join(ROOT, 'dist', file));
const ROUTES = {
  '/': '<script src="/typeglass.min.js"></script><iframe></iframe>',
  '/strict': '<script type="module" src="/strict.js"></script>',
  '/strict.js': STRICT_SCRIPT,
  '/typeglass.js': built('typeglass.js'),
  '/typeglass.min.js': built('typeglass.min.js'),
};

const server = createServer(({ url }, response) => {
  response.setHeader(
    'content-type',
    `text/${url.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`,
  );
  if (url === '/strict') response.setHeader('content-security-policy', "script-src 'self'");
  // SharedArrayBuffer exists on isolated pages only.
  response.setHeader('cross-origin-opener-policy', 'same-origin');
  response.setHeader('cross-origin-embedder-policy', 'require-corp');
  response.end(ROUTES[url]);
});
let browser;

test.before(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchChromium();
});

test.after.always(async () => {
  await browser?.close();
  server.close();
});

async function open(path) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  return page;
}

test('the browser script passes the fixture table, with values from the page and from an iframe', async (t) => {
  const wrong = await (
    await open('/')
  ).evaluate(
    ([rows, names]) =>
      [window, window[0]].flatMap((realm) =>
        rows.flatMap(({ label, kind, passes }) => {
          const inspector = typeglass.type(realm.eval(label));
          const failed = names.filter((name) => inspector[name] !== passes.includes(name));
          return failed.length || inspector.is !== kind ? [`${label}: ${failed}`] : [];
        }),
      ),
    [SOURCE_ROWS, TEST_NAMES],
  );
  t.deepEqual(wrong, []);
});

test('DOM values have their kinds', async (t) => {
  const results = await (
    await open('/')
  ).evaluate(() => {
    const { type } = typeglass;
    const div = window[0].document.createElement('div');
    const svg = document.createElementNS('http://www.w3.org/2000/svg', 'circle');
    return {
      kinds: [div, svg, window, new File([], 'a'), document.all].map((value) => type(value).is),
      holds: [
        type(div).objectHTMLDivElement,
        type(div).not.objectHTMLSpanElement,
        type(div).instanceof('Node'),
        type(div).matches({ tagName: 'DIV' }),
        type(document.body).matches(window.HTMLElement),
        type(document.querySelectorAll('a')).every(type.and(type.arrayLike, type.not.array)),
        type(new DOMException(), new window[0].DOMException('m')).error,
        type(document.all).objectHTMLAllCollection && type(document.all).not.undefined,
        type(new window[0].TypeError()).matches(TypeError),
        type(window.fetch).native,
      ],
    };
  });
  t.deepEqual(results, {
    kinds: [
      'objectHTMLDivElement',
      'objectSVGCircleElement',
      'objectWindow',
      'objectFile',
      'objectHTMLAllCollection',
    ],
    holds: Array(10).fill(true),
  });
});

test('the window of a frame from another origin, which throws at a touch, gets an answer', async (t) => {
  const message = await (
    await open('/')
  ).evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), { sandbox: '', srcdoc: 'a' });
    await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
    return typeglass.type(frame.contentWindow).validate.iterable.issues[0].message;
  });
  t.is(message, 'Expected iterable, received object');
});

test('under a strict policy only compile is reported, once, and it falls back', async (t) => {
  const page = await open('/strict');
  const report = await page.evaluate(
    () => new Promise((resolve) => setInterval(() => window.report && resolve(window.report), 20)),
  );
  t.deepEqual(report, { answers: Array(6).fill(true), before: 0, after: 1 });
});
