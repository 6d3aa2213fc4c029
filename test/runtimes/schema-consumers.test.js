// Real consumers of JSON Schema, each of which does more to a schema than validate with it.
import { betaStandardSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/beta/standard-schema';
import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema';
import { generateText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import Ajv from 'ajv';
import test from 'ava';
import Fastify from 'fastify';
import { standardFunction, standardResponseFormat } from 'openai/helpers/standard-schema';
import { decoder, toJSONSchema, type, withJSONSchema } from '../../dist/node.mjs';
import { base64, email, uri, url } from '../../dist/formats.mjs';

const Priority = { 1: 'Low', 2: 'High', Low: 1, High: 2 };

const Ticket = type.shape({
  note: type.nullable.string,
  owner: type.nullable(type.text(1).meta({ id: 'Name' })),
  priority: type.enum(Priority),
  level: type.nullable.or(0, 1),
  code: type.or(String, Number),
  width: type.or(Number, 'auto', null),
  tags: type.nullable([String]),
  place: type.nullable({ floor: type.integer.meta({ default: 0 }) }),
  contact: type.optional(email),
  copies: type.optional(type.integer.meta({ id: 'Count', default: 1 })),
});

async function post(t, payload, spec = Ticket) {
  // The option only stops a warning. Fastify still coerces, and fills in defaults.
  const app = Fastify({ ajv: { customOptions: { allowUnionTypes: true } } });
  t.teardown(() => app.close());
  const schema = toJSONSchema(spec, { target: 'draft-07' });
  let received;
  app.post('/', { schema: { body: schema, response: { 200: schema } } }, async ({ body }) => {
    return (received = body);
  });
  const response = await app.inject({ method: 'POST', url: '/', payload });
  return { status: response.statusCode, received, answer: response.json() };
}

const nulls = { note: null, owner: null, level: null, width: null, tags: null, place: null };
const ticket = { ...nulls, priority: 2, code: 7, copies: 3 };

test('Fastify: nulls, numbers and number enums reach the handler and come back', async (t) => {
  const filled = { note: '', owner: 'Ada', level: 0, width: 0, tags: ['a'], place: { floor: 2 } };
  for (const body of [ticket, { ...ticket, ...filled, code: '7', contact: 'ada@example.com' }]) {
    t.deepEqual(await post(t, body), { status: 200, received: body, answer: body });
  }
});

test('Fastify: defaults are filled in', async (t) => {
  const { received } = await post(t, { ...ticket, place: {}, copies: undefined });
  t.like(received, { place: { floor: 0 }, copies: 1 });
});

test('Fastify: a root that refers to itself', async (t) => {
  const List = type.shape({ note: type.nullable.string, next: type.nullable.lazy(() => List) });
  const body = { note: 'a', next: { note: null, next: null } };
  t.deepEqual(await post(t, body, List), { status: 200, received: body, answer: body });
  t.like(await post(t, { ...body, next: {} }, List), { status: 400 });
});

test('Fastify: a bad body never reaches the handler', async (t) => {
  for (const fault of [{ priority: 3 }, { priority: 'Low' }, { owner: '' }, { contact: 'ada' }]) {
    const { status, received, answer } = await post(t, { ...ticket, ...fault });
    t.deepEqual([status, received], [400, undefined]);
    t.regex(answer.message, new RegExp(`^body/${Object.keys(fault)}`));
  }
});

const Place = type
  .shape({ city: type.text(1).meta({ description: 'The city' }) })
  .meta({ id: 'Place' });
const Forecast = withJSONSchema(
  type.and(Place, { unit: type.or('c', 'f').meta({ description: 'The unit' }), extra: Object }),
);

/** Runs a tool for a model that calls it with this input. */
async function callTool(inputSchema, input) {
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: [
        { type: 'tool-call', toolCallId: '1', toolName: 'ask', input: JSON.stringify(input) },
      ],
      finishReason: { unified: 'tool-calls' },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  });
  const executed = [];
  const ask = tool({ inputSchema, execute: async (given) => executed.push(given) });
  const { content } = await generateText({ model, tools: { ask }, prompt: 'Will it rain?' });
  const error = content.find((part) => part.type === 'tool-error')?.error;
  return { sent: model.doGenerateCalls[0].tools[0].inputSchema, executed, error };
}

const forecast = { city: 'Oslo', unit: 'c', extra: { days: 2 } };

test('AI SDK: the model gets described parameters that good input satisfies', async (t) => {
  const { sent, executed } = await callTool(Forecast, forecast);
  t.deepEqual(executed, [forecast]);
  t.like(sent.properties, {
    city: { type: 'string', minLength: 1, description: 'The city' },
    unit: { type: 'string', enum: ['c', 'f'], description: 'The unit' },
  });
  t.true(new Ajv().validate(sent, forecast));
});

test('AI SDK: a shape that is joined to a union stays satisfiable', async (t) => {
  const When = withJSONSchema({ at: type.and(Place, type.or({ day: Number }, { now: true })) });
  const input = { at: { city: 'Oslo', day: 1 } };
  const { sent, executed } = await callTool(When, input);
  t.deepEqual(executed, [input]);
  t.true(new Ajv().validate(sent, input));
  t.false(new Ajv().validate(sent, { at: { city: 'Oslo' } }));
});

test('AI SDK: bad input is an error for the model, and the tool does not run', async (t) => {
  const { executed, error } = await callTool(Forecast, { ...forecast, unit: 'k' });
  t.deepEqual(executed, []);
  t.regex(String(error), /Expected unit to be/);
});

const Step = type.shape({
  title: type.and(String, type.not.empty),
  kind: 'step',
  place: type.nullable(Place),
  from: Place.meta({ description: 'Where it starts' }),
  cost: type.nullable.and({ amount: type.above(0) }, { unit: type.or('EUR', 'NOK') }),
  next: [type.lazy(() => Step)],
});
const step = {
  title: 'Go',
  kind: 'step',
  place: null,
  from: { city: 'Oslo' },
  cost: null,
  next: [],
};

test('OpenAI: the strict helper takes a non-empty string, joins, names and recursion', (t) => {
  const { schema } = standardResponseFormat(withJSONSchema(Step), 'step').json_schema;
  t.deepEqual(schema.properties.title, { type: 'string', minLength: 1 });
  t.deepEqual(schema.properties.kind, { type: 'string', const: 'step' });
  t.notRegex(JSON.stringify(schema), /"(allOf|not)"/);
  const validate = new Ajv().compile(schema);
  t.true(validate({ ...step, cost: { amount: 1, unit: 'NOK' }, next: [step] }));
  t.false(validate({ ...step, next: [{ ...step, title: '' }] }));
});

test("OpenAI: a tool's arguments are checked by the guard", (t) => {
  const { $parseRaw } = standardFunction({ name: 'step', parameters: withJSONSchema(Step) });
  t.deepEqual($parseRaw(JSON.stringify(step)), step);
  t.throws(() => $parseRaw(JSON.stringify({ ...step, title: '' })), { message: /title: Expected/ });
});

const Page = type.shape({
  link: url,
  source: uri,
  slug: type.string
    .matches(/^[a-z-]+$/)
    .endsWith('-page')
    .max(40),
  tags: type.arrayof(type.oneof('news', 'help')).nullable(),
  author: type.or(email, [email]),
});
const page = {
  link: 'https://a.example/Café?a[]=1',
  source: 'urn:isbn:1',
  slug: 'first-page',
  tags: ['news'],
  author: ['ada@a.example'],
};

/** The schema that each provider's helper would send, and its parser of the model's reply. */
const HELPERS = {
  OpenAI(guard) {
    const format = standardResponseFormat(guard, 'reply');
    return { sent: format.json_schema.schema, parse: format.$parseRaw };
  },
  Anthropic(guard) {
    const { schema, parse } = betaStandardSchemaOutputFormat(guard);
    return { sent: schema, parse };
  },
};

const passes = (schema, value) =>
  new Ajv({ strict: false, validateFormats: false, validateSchema: false }).validate(schema, value);

for (const [provider, helper] of Object.entries(HELPERS)) {
  test(`${provider}: a URL, a pattern and a nullable array, there and back`, (t) => {
    const { sent, parse } = helper(withJSONSchema(Page, { profile: 'llm' }));
    t.notRegex(JSON.stringify(sent), /"uri"|\(\?=/);
    t.true(JSON.stringify(sent.properties.slug).includes('^[a-z-]+$'));
    for (const good of [page, { ...page, tags: null, author: 'ada@a.example' }]) {
      t.true(passes(sent, good));
      t.deepEqual(parse(JSON.stringify(good)), good);
    }
    t.false(passes(sent, { ...page, tags: ['other'] }));
    // The schema had no room for the second pattern, and the guard still checks it.
    t.true(passes(sent, { ...page, slug: 'first' }));
    t.throws(() => parse(JSON.stringify({ ...page, slug: 'first' })), { message: /slug/ });
  });

  test(`${provider}: the llm profile gets past the helper where the exact schema does not`, (t) => {
    const Named = type.shape({ name: String }).meta({ id: 'Named' });
    const members = {
      even: [type.even, 2],
      other: [type.string.not.oneof('root'), 'ada'],
      pair: [type.tuple(String, Number), ['a', 1]],
      list: [type.array.includes(1), [1, 'a']],
      data: [base64.lowercase(), 'abcd'],
      twice: [type.and(/(a)\1/, /b/), 'aab'],
      present: [type.exists, 1],
      checked: [(value) => value !== 0, 'a'],
      old: [Named.meta({ deprecated: true }), { name: 'a' }],
      current: [Named, { name: 'a' }],
    };
    const column = (at) =>
      Object.fromEntries(Object.entries(members).map(([key, row]) => [key, row[at]]));
    const { sent, parse } = helper(withJSONSchema(column(0), { profile: 'llm' }));
    t.true(passes(sent, column(1)));
    t.deepEqual(parse(JSON.stringify(column(1))), column(1));
    t.throws(() => helper(withJSONSchema(column(0), { unsupported: 'omit' })));
  });
}

test("Anthropic: an array's items survive in a union, with no profile", (t) => {
  const { properties } = jsonSchemaOutputFormat(toJSONSchema(Page)).schema;
  t.deepEqual(properties.tags.anyOf[1], { type: 'array', items: { enum: ['news', 'help'] } });
  t.deepEqual(properties.author.anyOf[1].items, { type: 'string', format: 'email' });
});

const Item = type.shape({
  name: type.string.min(1).max(8).describe('What it is called'),
  sku: type.string.startsWith('A.').endsWith('$'),
  count: type.integer.range(1, 100).multipleOf(5).default(5),
  price: type.number.positive.multipleOf(0.01),
  tags: type.arrayof(type.string.lowercase()).max(2).nullable(),
  mail: email.max(20).optional(),
});
const item = { name: 'Tea', sku: 'A.1$', count: 10, price: 19.99, tags: ['é'] };

test('Fastify: every step of a chain is checked', async (t) => {
  for (const body of [item, { ...item, tags: null, mail: 'ada@a.example' }]) {
    t.deepEqual(await post(t, body, Item), { status: 200, received: body, answer: body });
  }
  for (const fault of [
    ...[{ name: '' }, { name: 'Darjeeling' }, { sku: 'AB1$' }, { sku: 'A.1' }, { count: 7 }],
    ...[{ price: 0 }, { tags: ['É'] }, { tags: ['a', 'b', 'c'] }, { mail: 'ada' }],
  ]) {
    const { status, answer } = await post(t, { ...item, ...fault }, Item);
    t.is(status, 400);
    t.regex(answer.message, new RegExp(`^body/${Object.keys(fault)}`));
  }
});

const Signup = decoder({
  mail: email.trim().lowercase(),
  age: type.integer.min(18).coerce(),
  tags: type.string.transform((text) => text.split(',')).default([]),
});

test("Fastify: a decoder's schema lets through what the decoder will convert", async (t) => {
  const { received } = await post(t, { mail: ' Ada@A.example ', age: '20' }, Signup);
  t.deepEqual(Signup(received), { mail: 'ada@a.example', age: 20, tags: [] });
});

test('AI SDK: a chain is one object for the model, and a decoder converts its reply', async (t) => {
  const { sent, executed } = await callTool(withJSONSchema(Item), item);
  t.deepEqual(executed, [item]);
  t.deepEqual(sent.properties.count, {
    type: 'integer',
    minimum: 1,
    maximum: 100,
    multipleOf: 5,
    default: 5,
  });
  t.regex(String((await callTool(withJSONSchema(Item), { ...item, count: 7 })).error), /count/);

  const decoded = await callTool(withJSONSchema(Signup), {
    mail: 'A@A.example',
    age: 20,
    tags: 'a,b',
  });
  t.deepEqual(decoded.executed, [{ mail: 'a@a.example', age: 20, tags: ['a', 'b'] }]);
});
