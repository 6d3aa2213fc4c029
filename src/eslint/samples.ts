// To learn whether a step is allowed, the rules build the same chain with the real library. Its
// arguments are the program's constants where those can be read, and stand-ins where they cannot.
// None of the linted program's code is ever run.
import type { Bindings } from './bindings.js';
import { trial, TYPE_SAMPLE, type Sample, type Trial } from './library.js';
import { textOf, type Node } from './syntax.js';

const UNKNOWN = Symbol('unknown');

const GLOBALS = new Map<string | undefined, unknown>(
  Object.entries({ String, Number, Boolean, BigInt, Date, Array, Set, Map, Infinity, undefined }),
);

function constantOf(given: Node, bindings: Bindings): unknown {
  const node = bindings.valueOf(given);
  // The program's own pattern is not used, since matching it might take any time.
  if (node.type === 'Literal') return 'regex' in node ? /(?:)/ : node.value;
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const operand = node.argument.type === 'Literal' && node.argument.value;
    return typeof operand === 'number' || typeof operand === 'bigint' ? -operand : UNKNOWN;
  }
  const global = bindings.globalName(node);
  return GLOBALS.has(global) ? GLOBALS.get(global) : (textOf(node) ?? UNKNOWN);
}

/** The values of these arguments, if every one is a constant or a guard that has a sample. */
export function valuesOfArguments(
  nodes: Node[],
  bindings: Bindings,
  sampleOf: (node: Node) => Sample | undefined,
): unknown[] | undefined {
  const values = nodes.map((node) => sampleOf(node) ?? constantOf(node, bindings));
  return values.includes(UNKNOWN) ? undefined : values;
}

const { any } = TYPE_SAMPLE;

/** Arguments for the calls whose guard passes the same kinds of value, whatever it is given. */
export const STAND_INS = new Map<string, unknown[]>(
  Object.entries({
    shape: [{}],
    tuple: [TYPE_SAMPLE.rest.any],
    arrayof: [any],
    setof: [any],
    objectof: [any],
    mapof: [any, any],
    record: [String, any],
    text: [0],
    startsWith: ['a'],
    endsWith: ['a'],
    where: [() => true],
    transform: [(value: unknown) => value],
  }),
);

/** Steps that leave a guard's kinds as they were, so that the sample before them still serves. */
export const SAME_KIND_STEPS = 'min max range message meta describe default expecting'.split(' ');

/** Calls a method of the library. It gives nothing if there are no arguments to call it with. */
export function callSample(
  holder: Sample | undefined,
  name: string,
  values: unknown[] | undefined,
): Trial | undefined {
  const args = values ?? STAND_INS.get(name);
  return holder && args && trial(() => holder[name](...args));
}
