// Where a call of typeglass wants a spec.
import type { LintedFile } from './file.js';
import { isRoot, outcomeOf, type Link } from './links.js';
import { elementsOf, isFunction, keyOf, placedArguments, resultsOf, valuesOf } from './syntax.js';
import type { Call, Node } from './syntax.js';

type Picker = (args: Node[], file: LintedFile) => Node[];

const all: Picker = (args) => args;
const at =
  (index: number): Picker =>
  (args) =>
    args.slice(index, index + 1);
/** Specs and handlers take turns. A last argument with no handler after it is `otherwise`. */
const arms: Picker = (args) =>
  args.filter((_, index) => index % 2 === 0 && index + 1 < args.length);

const resultsAt =
  (index: number): Picker =>
  (args, file) => {
    const fn = args[index] && file.bindings.valueOf(args[index]);
    return fn && isFunction(fn) ? resultsOf(fn) : [];
  };

const contractTerms: Picker = ([given], { bindings }) => {
  const options = given && bindings.valueOf(given);
  if (options?.type !== 'ObjectExpression') return [];
  return options.properties.flatMap((property) =>
    property.type === 'Property' && /^(args|rest|returns|resolves)$/.test(keyOf(property) ?? '')
      ? [property.value]
      : [],
  );
};

const each = (names: string, picker: Picker): [string, Picker][] =>
  names.split(' ').map((name) => [name, picker]);

/** For the tests and methods of a chain. */
export const CHAIN_PLACES = new Map<string, Picker>([
  ...each('and or matches shape tuple record mapof implements some every', all),
  ['where', (args) => args.slice(0, 2)],
  ['lengthof', at(0)],
  ['lazy', resultsAt(0)],
  ['on', arms],
]);

/** For the steps of a guard. */
export const STEP_PLACES = new Map<string, Picker>([
  ...each('and or matches', all),
  ...each('where lengthof extend loose', at(0)),
]);

/** For the exports, and the methods of `type` itself. */
export const FUNCTION_PLACES = new Map<string, Picker>([
  ...each('compile decoder deepPartial deepStrict', at(0)),
  ...each('toJSONSchema withJSONSchema withMessages', at(0)),
  ['contract', contractTerms],
  ['extend', at(1)],
  ['extendfn', resultsAt(1)],
]);

function pickerFor(callee: Link): Picker | undefined {
  const name = callee.name ?? '';
  if (callee.stage === 'export') return FUNCTION_PLACES.get(name);
  if (callee.stage === 'matcher') return arms;
  if (callee.stage === 'uncalled') {
    return (callee.base ? STEP_PLACES : CHAIN_PLACES).get(name);
  }
  // `type.assert(value, spec)` and `type.optional(spec)`.
  const takesSpec = callee.stage === 'open' && !callee.inspection && !isRoot(callee);
  return takesSpec ? at(outcomeOf(callee) ? 1 : 0) : undefined;
}

/** The arguments of a call that are read as specs. */
export function specArguments(call: Call, callee: Link, file: LintedFile): Node[] {
  const picker = pickerFor(callee);
  return picker === all ? call.arguments : (picker?.(placedArguments(call), file) ?? []);
}

/** The expressions within a spec that are specs too. */
export function specsWithin(node: Node, file: LintedFile): Node[] {
  switch (node.type) {
    case 'ObjectExpression':
      return [...valuesOf(node), ...node.properties.filter(({ type }) => type === 'SpreadElement')];
    case 'ArrayExpression':
      return elementsOf(node);
    case 'SpreadElement':
      return [node.argument];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return [node.right];
    case 'CallExpression': {
      // A bare `type({ … })` is a shape.
      const callee = file.linkOf(node.callee);
      return callee?.stage === 'open' && isRoot(callee) ? node.arguments.slice(0, 1) : [];
    }
    default:
      return [];
  }
}
