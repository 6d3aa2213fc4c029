// Specs that are valid to the run time, and cannot mean what their author did.
import { createRule, type LintedFile, type Report } from './file.js';
import { isBoolean, outcomeOf, type Link } from './links.js';
import { isListOfChoices, isNewList, isPlainlySpec, isPredicate, isRegExp } from './literals.js';
import { BOUNDS, misplacedBounds, sizeTestOfGuard } from './sizes.js';
import { specArguments, specsWithin } from './spec-places.js';
import { isFunction, keyOf, parentOf, unwrap, valuesOf, wrapped } from './syntax.js';
import type { Call, Node } from './syntax.js';

const messages = {
  called: '`{{code}}` runs a check and gives a boolean, which is no spec. Write `{{mend}}`.',
  list: '`oneof` compares with this list itself, not its elements. Spread it, or use `enum`.',
  identity: '`oneof` compares by identity, so no value is ever `{{code}}`. Use `or` for specs.',
  unchecked: '`implements` only asks that this key be there. Use `matches(…)` here, or a `shape`.',
  bound: '`{{code}}` compares numbers, bigints and Dates, not sizes. Use `{{test}}`.',
};

// What takes a spec, for each test that other libraries give one to.
export const WITH_SPEC = new Map([
  ['object', 'shape'],
  ['plainObject', 'shape'],
  ['array', 'arrayof'],
  ['objectSet', 'setof'],
  ['objectMap', 'mapof'],
]);

/**
 * Reports a guard that is called where it should be passed. `type.string(x)` may be meant as a
 * literal, so its argument must show that it is not, and all the more where `isCertain` is false.
 */
function checkCalled(node: Node, isCertain: boolean, file: LintedFile, report: Report): void {
  if (node.type !== 'CallExpression') return;
  const guard = file.linkOf(node.callee);
  if (guard?.stage !== 'guard') return;
  const builder = guard.base ? undefined : WITH_SPEC.get(guard.name!);
  const argument = node.arguments[0] && unwrap(node.arguments[0]);
  const isSlip =
    !argument ||
    (!!builder && isPlainlySpec(argument, file)) ||
    (isCertain && (!!builder || /^(Literal|ObjectExpression)$/.test(argument.type)));
  if (!isSlip) return;
  const mend =
    builder && argument
      ? ['type', ...guard.modifiers, `${builder}(…)`].join('.')
      : file.quote(node.callee);
  report(node, 'called', { mend });
}

function checkSpecs(specs: Node[], areArms: boolean, file: LintedFile, report: Report): void {
  const reached = new Set(specs);
  for (const spec of reached) {
    const node = file.bindings.valueOf(spec);
    // A constant may hold an answer on purpose, and so may an arm of `match(true)`.
    const isCertain = node === unwrap(spec) && !(areArms && specs.includes(spec));
    checkCalled(node, isCertain, file, report);
    for (const inner of specsWithin(node, file)) reached.add(inner);
  }
}

function checkChoices(call: Call, { inspection }: Link, file: LintedFile, report: Report): void {
  const { bindings } = file;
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

function checkCall(call: Call, callee: Link, file: LintedFile, report: Report): void {
  const specs = specArguments(call, callee, file);
  checkSpecs(specs, callee.name === 'on' || callee.stage === 'matcher', file, report);
  checkDefinition(call, file, report);
  if (callee.stage !== 'uncalled') return;
  if (callee.name === 'oneof') checkChoices(call, callee, file, report);
  if (callee.name === 'implements' && specs[0]) checkInterface(specs[0], file, report);
  if (callee.name === 'and' || callee.name === 'where') {
    for (const [bound, test] of misplacedBounds(specs, file)) report(bound, 'bound', { test });
  }
}

export const validSpec = createRule(
  {
    type: 'problem',
    docs: { description: 'Report a spec that cannot mean what it says' },
    messages,
  },
  (node, file, report) => {
    if (node.type === 'CallExpression') {
      const callee = file.linkOf(node.callee);
      if (callee) checkCall(node, callee, file, report);
    } else if (node.type === 'MemberExpression' && BOUNDS.includes(keyOf(node)!)) {
      // `type.string.min(3)`
      const test = sizeTestOfGuard(file.linkOf(node.object));
      if (test) report(node.property, 'bound', { test });
    }
  },
);
