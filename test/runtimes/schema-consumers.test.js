// Real consumers of JSON Schema, each of which does more to a schema than validate with it.
import { generateText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import Ajv from 'ajv';
import test from 'ava';
import Fastify from 'fastify';
import { standardFunction, standardResponseFormat } from 'openai/helpers/standard-schema';
import { toJSONSchema, type, withJSONSchema } from '../../dist/node.mjs';
import { email } from '../../dist/formats.mjs';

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
