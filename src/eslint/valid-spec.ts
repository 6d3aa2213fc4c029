// Reports specs that cannot mean what their author meant, and steps that the library refuses.
import { createRule, type Report } from './create-rule.js';
import type { LintedFile } from './file.js';
import { isBoolean, outcomeOf, isRoot, type Link } from './links.js';
import {
  isGuardOrKind,
  isListOfChoices,
  isNewList,
  isPlainlySpec,
  isPredicate,
  isRegExp,
} from './literals.js';
import { misplacedBounds } from './sizes.js';
import { specArguments, specsWithin } from './spec-places.js';
import {
  isFunction,
  keyOf,
  parentOf,
  placedArguments,
  unwrap,
  valuesOf,
  wrapped,
} from './syntax.js';
import type { Call, Node } from './syntax.js';
import { isExpectedToThrow, useOf } from './uses.js';

const messages = {
  called: '`{{code}}` runs a check and gives a boolean, which is no spec. Write `{{mend}}`.',
  list: '`oneof` compares with this list itself, not its elements. Spread it, or use `enum`.',
  identity: '`oneof` compares by identity, so no value is ever `{{code}}`. Use `or` for specs.',
  unchecked: '`implements` only asks that this key be there. Use `matches(…)` here, or a `shape`.',
  bound: '`{{code}}` compares numbers, bigints and Dates, not sizes. Use `{{test}}`.',
  specs: '`oneof` compares with `{{code}}` itself, and does not run it as a spec. Use `or`.',
  uncalled: '`{{code}}` is no spec until it is called.',
  unfinished: '`{{code}}` is no spec until a test follows it.',
  refused: '`{{name}}` throws a UsageError here: {{refusal}}',
  noStep: '`{{code}}` is undefined, since `{{name}}` is no step of this guard.',
  noShape: '`{{code}}` is undefined. Use `.members`, or add keys with `.extend`.',
  otherwise: '`{{code}}` has no handler. The last argument alone must be a plain function.',
};

// Other libraries pass a spec to these tests. Each maps to the name that takes one here.
export const WITH_SPEC = new Map([
  ['object', 'shape'],
  ['plainObject', 'shape'],
  ['array', 'arrayof'],
  ['objectSet', 'setof'],
  ['objectMap', 'mapof'],
]);

/**
 * Reports a guard that is called where it should be passed. Its boolean could be meant as a literal
 * spec, so the argument must show that it is not. With `isCertain`, a literal argument is enough.
 */
function checkCalled(node: Node, isCertain: boolean, file: LintedFile, report: Report): void {
  if (node.type !== 'CallExpression') return;
  const guard = file.linkOf(node.callee);
  if (guard?.stage !== 'guard') return;
  const builder = guard.base ? undefined : WITH_SPEC.get(guard.name!);
  const argument = node.arguments[0] && unwrap(node.arguments[0]);
  const isMistake =
    !argument ||
    (!!builder && isPlainlySpec(argument, file)) ||
    (isCertain && (!!builder || /^(Literal|ObjectExpression)$/.test(argument.type)));
  if (!isMistake) return;
  const mend =
    builder && argument
      ? ['type', ...guard.modifiers, `${builder}(…)`].join('.')
      : file.quote(node.callee);
  report(node, 'called', { mend });
}

/** Reports `type.string.trim` or `type.optional` where a spec is wanted. */
function checkFinished(spec: Node, file: LintedFile, report: Report): void {
  const link = file.linkOf(spec);
  if (!link || link.inspection || isRoot(link) || outcomeOf(link) || isExpectedToThrow(spec))
    return;
  if (link.stage === 'uncalled') report(spec, 'uncalled');
  if (link.stage === 'open' || link.stage === 'negated') report(spec, 'unfinished');
}

function checkSpecs(specs: Node[], areArms: boolean, file: LintedFile, report: Report): void {
  const reached = new Set(specs);
  for (const spec of reached) {
    const node = file.bindings.valueOf(spec);
    // A constant may hold an answer on purpose, and so may an arm of `match(true)`.
    const isCertain = node === unwrap(spec) && !(areArms && specs.includes(spec));
    checkCalled(node, isCertain, file, report);
    checkFinished(spec, file, report);
    for (const inner of specsWithin(node, file)) reached.add(inner);
  }
}

function checkChoices(call: Call, { inspection }: Link, file: LintedFile, report: Report): void {
  const { bindings } = file;
  // `type(x.constructor).oneof(Number, String)` does mean the classes themselves.
  const comparesClasses = inspection?.arguments.some(
    (value) => keyOf(unwrap(value)) === 'constructor',
  );
  const spec = !comparesClasses && call.arguments.find((choice) => isGuardOrKind(choice, file));
  if (spec && !isExpectedToThrow(call)) report(spec, 'specs');
  for (const argument of call.arguments) {
    const node = bindings.valueOf(argument);
    const isNew = node === unwrap(argument);
    if (isNew && (node.type === 'ObjectExpression' || isFunction(node) || isRegExp(node, file))) {
      report(argument, 'identity');
    } else if (isNewList(node, file)) {
      const isInspected = inspection?.arguments.some((value) => bindings.valueOf(value) === node);
      const isLone = call.arguments.length === 1;
      if (isNew || (isLone && !isInspected && isListOfChoices(node))) report(argument, 'list');
    }
  }
}

function checkInterface(iface: Node, file: LintedFile, report: Report): void {
  const reached = new Set([file.bindings.valueOf(iface)]);
  for (const object of reached) {
    if (object.type !== 'ObjectExpression') continue;
    for (const member of valuesOf(object)) {
      const node = file.bindings.valueOf(member);
      if (isRegExp(node, file) || isPredicate(node, file)) report(member, 'unchecked');
      reached.add(node);
    }
  }
}

/** `const User = type.object({ id: Number })`, which may be used in another file. */
function checkDefinition(call: Call, file: LintedFile, report: Report): void {
  const isKept = /^(VariableDeclarator|ExportDefaultDeclaration)$/.test(
    parentOf(wrapped(call)).type,
  );
  const link = file.linkOf(call);
  if (isKept && link && isBoolean(link) && !outcomeOf(link)) checkCalled(call, false, file, report);
}

function checkOtherwise(call: Call, file: LintedFile, report: Report): void {
  const args = placedArguments(call);
  const last = args.length === call.arguments.length && args.length % 2 === 1 && args.at(-1);
  if (last && isPlainlySpec(last, file) && !isExpectedToThrow(call)) report(last, 'otherwise');
}

function checkCall(call: Call, callee: Link, file: LintedFile, report: Report): void {
  const specs = specArguments(call, callee, file);
  const hasArms =
    callee.stage === 'matcher' || (callee.stage === 'uncalled' && callee.name === 'on');
  checkSpecs(specs, hasArms, file, report);
  if (hasArms) checkOtherwise(call, file, report);
  // `type.number.positive()` is a mistake wherever it is.
  if (!call.arguments.length && !isExpectedToThrow(call)) checkCalled(call, true, file, report);
  checkDefinition(call, file, report);
  if (callee.stage !== 'uncalled') return;
  if (callee.name === 'oneof') checkChoices(call, callee, file, report);
  if (callee.name === 'implements' && specs[0]) checkInterface(specs[0], file, report);
  if (callee.name === 'and' || callee.name === 'where') {
    const method = unwrap(call.callee);
    const before = callee.base && method.type === 'MemberExpression' ? [method.object] : [];
    const bounds = misplacedBounds([...before, ...specs], file);
    for (const [bound, test] of bounds) report(bound, 'bound', { test });
  }
}

/** Reports a step where it is written, and not again at a constant that holds its result. */
function checkStep(node: Node, file: LintedFile, report: Report): void {
  const link = node.type === 'Identifier' ? undefined : file.linkOf(node);
  if (!link?.base || isExpectedToThrow(node)) return;
  const { stage, name = '', refusal = '' } = link;
  if (stage === 'refused') report(node, 'refused', { name, refusal });
  // A program may assign a property of its own to a guard, or ask whether it has one.
  const isAssigned = parentOf(wrapped(node)).type === 'AssignmentExpression';
  if (stage === 'absent' && !isAssigned && useOf(node, file) !== 'condition')
    report(node, name === 'shape' ? 'noShape' : 'noStep', { name });
}

function check(node: Node, file: LintedFile, report: Report): void {
  checkStep(node, file, report);
  const callee = node.type === 'CallExpression' && file.linkOf(node.callee);
  if (callee) checkCall(node, callee, file, report);
}

/** Whether this rule reports anything inside the node. */
export function holdsInvalidSpec(outer: Node, file: LintedFile): boolean {
  const isInside = ({ range }: Node): boolean =>
    range![0] >= outer.range![0] && range![1] <= outer.range![1];
  const reported: Node[] = [];
  for (const node of file.nodes.filter(isInside)) check(node, file, (at) => reported.push(at));
  return reported.some(isInside);
}

export const validSpec = createRule(
  {
    type: 'problem',
    docs: { description: 'Report a spec that cannot mean what it says' },
    messages,
  },
  check,
);
