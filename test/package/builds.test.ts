// Every built file must give the same answers as the source. The bundler and the minifier rewrite
// the code, and a file that is not in strict mode would give a detached method another `this`.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import test from 'ava';
import fc from 'fast-check';
import * as formats from '../../src/formats/index.js';
import * as main from '../../src/index.js';
import * as is from '../../src/is.js';
import * as messages from '../../src/messages/index.js';
import { FIXTURES } from '../support/fixtures.js';
import { FORMAT_SAMPLES } from '../support/format-samples.js';
import { chain, coreProgram, toolProgram } from '../support/programs.js';
import { distFile, loadScript } from '../support/typeglass.js';

const SEEDED = { seed: 20_261_224, numRuns: 1500 };

const require = createRequire(import.meta.url);

function load(file) {
  if (file.endsWith('.min.js')) return loadScript();
  return file.endsWith('.cjs')
    ? require(fileURLToPath(distFile(file)))
    : import(distFile(file).href);
}

const VALUES = FIXTURES.map(({ value }) => value);

/** What the action gives or throws, as text, since each build has classes of its own. */
function answerOf(action) {
  try {
    const result = action();
    if (VALUES.includes(result)) return `value ${VALUES.indexOf(result)}`;
    // The minifier renames functions.
    return typeof result === 'function'
      ? `function ${result.description}`
      : inspect(result, { depth: 8 });
  } catch (error) {
    const isOurs = error.name === 'UsageError' || error.name === 'TypeMismatchError';
    return isOurs ? `${error.name}: ${error.message} ${JSON.stringify(error.issues)}` : error.name;
  }
}

// The seed gives each build the same programs, so the source needs to run each only once.
const sourceAnswers = new Map();

function agree(t, built, programs) {
  const seen = new Set();
  const property = fc.property(programs, fc.nat(VALUES.length - 1), (code, index) => {
    const run = new Function('library', 'x', `'use strict'; const { type } = library; ${code}`);
    const key = `${code} on fixture ${index}`;
    const expected = sourceAnswers.get(key) ?? answerOf(() => run(main, VALUES[index]));
    sourceAnswers.set(key, expected);
    seen.add(expected.split(':')[0]);
    t.is(
      answerOf(() => run(built, VALUES[index])),
      expected,
      key,
    );
  });
  fc.assert(property, SEEDED);
  // Programs that all failed alike would agree for that reason.
  for (const answer of [
    'UsageError',
    'TypeMismatchError',
    answerOf(() => true),
    answerOf(() => false),
  ]) {
    t.true(seen.has(answer), answer);
  }
}

for (const file of ['node.mjs', 'typeglass.cjs', 'typeglass.js', 'typeglass.min.js']) {
  test(`${file} agrees with the source`, async (t) => {
    const built = await load(file);
    t.deepEqual(Object.keys(built).sort(), Object.keys(main).sort());
    for (const [name, { length }] of Object.entries(main)) t.is(built[name].length, length, name);
    agree(t, built, fc.oneof(coreProgram, toolProgram));
  });

  test(`${file} is in strict mode`, async (t) => {
    const { type, contract, TypeMismatchError, UsageError } = await load(file);
    const { oneof } = type('root').assert.not;
    const error = t.throws(() => oneof('root'));
    t.true([TypeError, TypeMismatchError, UsageError].includes(error.constructor));
    const receiver = contract({ args: [] }, function (this: unknown) {
      return this;
    });
    for (const given of [undefined, null, 'text', 1]) t.is(receiver.call(given), given);
  });
}

for (const [file, mainFile] of Object.entries({
  'core.mjs': 'node.mjs',
  'core.cjs': 'typeglass.cjs',
  'core.js': 'typeglass.js',
})) {
  test(`${file} has the very objects of ${mainFile}, and agrees with the source`, async (t) => {
    const [core, whole] = [await load(file), await load(mainFile)];
    const names = 'TypeMismatchError UsageError createType default match type typecase'.split(' ');
    t.deepEqual(Object.keys(core).sort(), names);
    for (const name of names) t.is(core[name], whole[name], name);
    agree(t, core, coreProgram);
  });
}

for (const file of ['is.js', 'is.cjs']) {
  test(`${file} agrees with the source`, async (t) => {
    const built = await load(file);
    t.deepEqual(Object.keys(built).sort(), Object.keys(is).sort());
    for (const name of Object.keys(is)) {
      const answers = ({ [name]: check }) => VALUES.map((value) => answerOf(() => check(value)));
      t.deepEqual(answers(built), answers(is), name);
    }
  });
}

for (const file of ['formats.mjs', 'formats.cjs', 'formats.js']) {
  test(`${file} agrees with the source`, async (t) => {
    const built = await load(file);
    t.deepEqual(Object.keys(built).sort(), Object.keys(formats).sort());
    const texts = Object.values(FORMAT_SAMPLES).flatMap(({ good, bad }) => [...good, ...bad]);
    for (const name of Object.keys(FORMAT_SAMPLES)) {
      const answers = ({ [name]: check }) => [...texts, ...VALUES].map((value) => check(value));
      t.deepEqual(answers(built), answers(formats), name);
    }
  });
}

for (const [file, mainFile] of Object.entries({
  'messages.mjs': 'node.mjs',
  'messages.cjs': 'typeglass.cjs',
  'messages.js': 'typeglass.js',
})) {
  test(`${file} agrees with the source`, async (t) => {
    const [built, { type }] = [await load(file), await load(mainFile)];
    t.deepEqual(Object.keys(built).sort(), Object.keys(messages).sort());
    const language = fc.constantFrom('en', 'de', 'es', 'fr', 'ja', 'zh');
    let translated = 0;
    const property = fc.property(
      chain,
      language,
      fc.nat(VALUES.length - 1),
      (code, name, index) => {
        const errorsFrom = ({ withMessages, fieldErrors, [name]: table }, type) =>
          answerOf(() => {
            const guard = withMessages({ a: new Function('type', `return ${code}`)(type) }, table);
            return fieldErrors(type.validate({ a: VALUES[index] }, guard).issues ?? []);
          });
        const expected = errorsFrom(messages, main.type);
        translated += +expected.includes('a: [');
        t.is(errorsFrom(built, type), expected, `${code} in ${name} on fixture ${index}`);
      },
    );
    fc.assert(property, SEEDED);
    t.true(translated > 100, `${translated} translated`);
  });
}
