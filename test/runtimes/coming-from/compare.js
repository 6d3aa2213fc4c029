// Runs both expressions of a pair on every value, and lists the values on which they disagree.
import { inspect, isDeepStrictEqual } from 'node:util';
import { decoder } from '../../../dist/node.mjs';
import { TYPEGLASS } from './libraries.js';
import { C, create, VALUES } from './values.js';

/** The page's placeholders that mean the same in every library. */
const SHARED = {
  C,
  re: /^a/,
  list: ['a', 'b'],
  f: (value) => value === 'a' || value?.a === 'a',
  g: (value) => ['g', value],
  h: (value) => ['h', value],
  fallback: () => ({ ok: false, issues: [{ message: 'CUSTOM fallback' }] }),
  message: 'CUSTOM message',
  name: 'CUSTOM name',
  path: ['b'],
};

function compileExpression(expression, scope) {
  const run = new Function('scope', 'x', `with (scope) return (${expression});`);
  const names = { ...SHARED, ...scope };
  return (value) => run(names, value);
}

/** A refusal records where the user's own message or name appears, so that those are compared too. */
const refusal = (issues = []) => ({
  passes: false,
  custom: issues
    .filter(({ message }) => message.includes('CUSTOM'))
    .map(({ path }) => String(path ?? '')),
});

/** Reads a boolean, an assertion's `undefined`, any library's result object, or a plain output. */
function readResult(result, input) {
  if (result === false) return refusal();
  if (result === true || result === undefined) return { passes: true, output: input };
  const has = (key) => Object.hasOwn(Object(result), key);
  if (!['ok', 'success', 'value'].some(has)) return { passes: true, output: result };
  if (result.ok === false || result.success === false || result.error) {
    return refusal(result.issues ?? result.error.issues ?? result.error.details);
  }
  return { passes: true, output: result[['data', 'output', 'value'].find(has)] };
}

/** An expression that mentions `x` is run as it is. Any other is a schema for the library to apply. */
function toRunner(library, expression, converts) {
  const evaluate = compileExpression(expression, library.scope);
  if (/\bx\b/.test(expression)) return { run: evaluate };
  const schema = evaluate();
  return { schema, run: (value) => library.run(schema, value, converts) };
}

function outcomeOf(library, run, value) {
  try {
    return readResult(run(value), value);
  } catch (error) {
    const issues = library.issuesOf?.(error);
    if (issues) return refusal(issues);
    // Some libraries crash while they describe a value that they refuse. Ours must not.
    if (library === TYPEGLASS) throw error;
    return { passes: false, crashes: true };
  }
}

function differenceBetween(theirs, ours) {
  if (theirs.crashes) return ours.passes ? 'theyCrash' : undefined;
  if (theirs.passes !== ours.passes) return theirs.passes ? 'onlyTheyPass' : 'onlyWePass';
  if (!theirs.passes) return isDeepStrictEqual(theirs, ours) ? undefined : 'messagesDiffer';
  return isDeepStrictEqual(theirs.output, ours.output) ? undefined : 'outputsDiffer';
}

const show = (value) => inspect(value, { breakLength: Infinity });

/** Gives the values by sort of difference, and how many values both sides pass and both refuse. */
export function compare(library, theirExpression, ourExpression) {
  const converts = ourExpression.startsWith('decoder(');
  const theirSide = toRunner(library, theirExpression, converts);
  const ourSide = toRunner(TYPEGLASS, ourExpression, converts);
  const strip = library.strips && !converts && ourSide.schema && decoder(ourSide.schema);

  const result = { differences: {}, passed: 0, refused: 0 };
  for (const source of VALUES) {
    const value = create(source);
    const ours = outcomeOf(TYPEGLASS, ourSide.run, value);
    if (strip && ours.passes) ours.output = strip(value);
    const theirs = outcomeOf(library, theirSide.run, value);
    if (library.copies && !converts && theirs.passes) theirs.output = value;

    const difference = differenceBetween(theirs, ours);
    const entry =
      difference === 'outputsDiffer'
        ? `${source} gives ${show(theirs.output)}, here ${show(ours.output)}`
        : source;
    if (difference) (result.differences[difference] ??= []).push(entry);
    else if (!theirs.crashes) result[ours.passes ? 'passed' : 'refused']++;
  }
  return result;
}
