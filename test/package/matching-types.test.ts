// What the types say about `.on` is held against what it does, on generated types and arms. Each
// type has few enough values to try them all.
import test from 'ava';
import fc from 'fast-check';
import { type } from 'typeglass';
import { open } from '../support/editor.js';

/** A type, and the source of each of its values. */
interface Domain {
  type: string;
  values: string[];
}

const LITERALS = ["'a'", "'b'", 'true', 'false', 'null'];
const KEYS = ['x', 'y'];

const union = (members: Domain[]): Domain => ({
  type: members.map((member) => member.type).join(' | '),
  values: members.flatMap((member) => member.values),
});

const literals = fc
  .subarray(LITERALS, { minLength: 1, maxLength: 3 })
  .map((values) => ({ type: values.join(' | '), values }));

function objectOf(fields: { domain: Domain; isOptional: boolean }[]): Domain {
  let entries = [''];
  const members = fields.map(({ domain, isOptional }, index) => {
    const key = KEYS[index];
    const choices = domain.values.map((value) => `${key}: ${value}, `);
    if (isOptional) choices.push('', `${key}: undefined, `);
    entries = entries.flatMap((before) => choices.map((choice) => before + choice));
    return `${key}${isOptional ? '?' : ''}: ${domain.type}`;
  });
  return { type: `{ ${members.join('; ')} }`, values: entries.map((all) => `{ ${all}}`) };
}

const objects = (domain: fc.Arbitrary<Domain>, maxLength: number) =>
  fc
    .array(fc.record({ domain, isOptional: fc.boolean() }), { minLength: 1, maxLength })
    .map(objectOf);

const members = fc.oneof(objects(literals, 2), objects(objects(literals, 1), 1), literals);
const domains = fc.array(members, { minLength: 1, maxLength: 2 }).map(union);

const leaves = fc.oneof(
  fc.constantFrom(...LITERALS, 'String', 'Boolean', 'type.exist', 'type.undefined'),
  fc
    .tuple(fc.constantFrom('optional', 'maybe', 'not'), fc.constantFrom(...LITERALS, 'String'))
    .map(([wrapper, spec]) => `type.${wrapper}(${spec})`),
);
const specs = fc.oneof(
  leaves,
  { weight: 3, arbitrary: leaves.map((leaf) => `{ x: ${leaf} }`) },
  leaves.map((leaf) => `{ y: ${leaf} }`),
  leaves.map((leaf) => `{ x: { x: ${leaf} } }`),
  fc.tuple(leaves, leaves).map(([x, y]) => `{ x: ${x}, y: ${y} }`),
);

const evaluate = (source: string) => new Function('type', `return ${source}`)(type);

const CASES = fc
  .sample(fc.tuple(domains, fc.array(specs, { minLength: 1, maxLength: 6 })), {
    seed: 23,
    numRuns: 150,
  })
  .map(([domain, arms]) => {
    const guard = evaluate(`type.or(${arms})`);
    return {
      subject: `type(some<${domain.type}>())`,
      arms: arms.map((spec) => `${spec}, f`).join(', '),
      unmatched: domain.values.filter((value) => !guard(evaluate(value))),
    };
  });

const PRELUDE = `import { type } from 'typeglass';
declare function some<T>(): T;
declare function f(): 1;
declare function holds<T>(whole: T, values: NoInfer<T>[]): void;
`;

test('assert.on is refused wherever a value would throw, with one error', (t) => {
  t.timeout(120_000);
  const lines = CASES.map(({ subject, arms }, n) => `${subject}.assert.on(${arms}); // ${n}`);
  const errors = open(PRELUDE + lines.join('\n')).errors();
  t.deepEqual(
    errors.filter(({ message }) => !message.includes('missingCase')),
    [],
  );
  const accepted = (n: number) => !errors.some(({ line }) => line === lines[n]);
  t.deepEqual(
    lines.filter((_, n) => accepted(n) && CASES[n].unmatched.length > 0),
    [],
  );
  t.true(lines.filter((_, n) => accepted(n)).length >= 10);
});

test('the parameter of otherwise holds every value that reaches it', (t) => {
  t.timeout(120_000);
  const lines = CASES.map(
    ({ subject, arms, unmatched }) =>
      `${subject}.on(${arms}, (left) => holds(left, [${unmatched}]));`,
  );
  t.deepEqual(open(PRELUDE + lines.join('\n')).errors(), []);
});
