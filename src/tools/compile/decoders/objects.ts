// The reader of a shape, or of several that are joined. It takes the place of `fillFields`.
import { isObjectOrFunction } from '../../../values/objects.js';
import { put } from '../../decode/copies.js';
import { isActionKey } from '../../decode/forms.js';
import { FAILED, NOTHING } from '../../decode/job.js';
import type { Field } from '../../decode/plan.js';
import { otherKeysOf, refusesOtherKeys } from '../../decode/rules.js';
import { findDefault, mentionsDefault } from '../../decode/source.js';
import { partAt, type Conjunct } from '../../joins/conjuncts.js';
import { anyIsInherited, forOtherKeys, isPlainData } from '../object-conditions.js';
import { directReader, generalReader, notePlace } from './containers.js';
import { isPureLeaf } from './purity.js';
import { readSlot } from './slots.js';
import type { Place, Writer } from './writer.js';

/** Engines do not optimise a function that is much longer than this makes it. */
const MOST_FIELDS = 250;

/** What the field always comes to when its key is absent, if that is known, in a list of one. */
function valueWhenAbsent({ internals }: Writer, field: Field): [unknown] | undefined {
  const { plan, required } = field;
  if (!plan.rules.every(isPureLeaf)) {
    // To find a default, the decoder may run a predicate, so that is left until a key is absent.
    const isLeftOut = !required && !plan.rules.some(mentionsDefault);
    return isLeftOut && !plan.whenAbsent.readForeign ? [NOTHING] : undefined;
  }
  if (plan.rules.some((rule) => findDefault(rule)?.isComputed)) return undefined;
  const value = internals.readField(field, Object.create(null), undefined, new internals.Job());
  // An object is copied for each use.
  return value === FAILED || isObjectOrFunction(value) ? undefined : [value];
}

function fillField(writer: Writer, field: Field): string {
  const { program, internals } = writer;
  const { plain, plan, owner } = field;
  const key = program.key(field.key);
  const ordinary = `x = ${program.constant(internals.readField)}(${program.constant(field)}, v, x, job);`;
  const keep = (store: string): string =>
    `if (x === ${program.constant(FAILED)}) ${notePlace(writer, owner, key)}
    else if (x !== ${program.constant(NOTHING)}) ${store}`;
  // Such a key can be inherited, and assigning to `__proto__` would set the prototype.
  if (field.key in Object.prototype)
    return `x = v[${key}]; ${ordinary} ${keep(`${program.constant(put)}(out, ${key}, x);`)}`;

  const store = `out[${key}] = x;`;
  const absent = valueWhenAbsent(writer, field);
  const otherwise = absent
    ? `if (x === undefined && !(${key} in v)) x = ${program.constant(absent[0])}; else ${ordinary}`
    : ordinary;
  if (plain && !plan.settings.fromText) {
    const isCopied = `typeof x === '${plain}'${plain === 'number' ? ' && x === x' : ''}`;
    return `x = v[${key}]; if (${isCopied}) ${store} else { ${otherwise} ${keep(store)} }`;
  }
  return `x = v[${key}]; ${readSlot(writer, plan, true)} ${otherwise} ${keep(store)}`;
}

/** Reads the keys that a loose shape does not declare, as the loop in `objectFiller` does. */
function fillOtherKeys(writer: Writer, { plan }: Place, shape: Conjunct): string {
  const { program, internals } = writer;
  const constant = (value: unknown): string => program.constant(value);
  const entries = plan.planner.planOf([partAt(shape.rule, undefined)!]);
  return forOtherKeys(
    program,
    plan.fields.map(({ key }) => key),
    `if (!${constant(internals.hasRoom)}(places)) break;
    x = v[key];
    ${readSlot(writer, entries, true)} x = ${constant(internals.readEntry)}(${constant(entries)}, x, job);
    if (x === ${constant(FAILED)}) ${notePlace(writer, shape, 'key')}
    else if (x !== ${constant(NOTHING)}) {
      if (key in ${constant(Object.prototype)}) ${constant(put)}(out, key, x);
      else out[key] = x;
    }`,
  );
}

export function objectSelector(
  writer: Writer,
  place: Place,
  shapes: Conjunct[],
): string | undefined {
  const { program, internals } = writer;
  const constant = (value: unknown): string => program.constant(value);
  const { plan, ordinary, steps } = place;
  const { fields, settings, planner } = plan;
  if (!fields.length || fields.length > MOST_FIELDS) return undefined;
  const keys = fields.map(({ key }) => key);
  const isLooseAlone = shapes.length === 1 && !!otherKeysOf(shapes[0].rule);
  // Other keys of a strict shape or of a join are left to the decoder's own code.
  const leavesOtherKeys =
    !isLooseAlone && shapes.some(({ rule }) => otherKeysOf(rule) || refusesOtherKeys(rule));

  const create = program.define('() => ({})');
  const fill = program.define(`(v, out, job) => {
    let x, places;
    ${fields.map((field) => fillField(writer, field)).join('\n')}
    ${isLooseAlone ? fillOtherKeys(writer, place, shapes[0]) : ''}
    return places;
  }`);
  const fillAll = leavesOtherKeys
    ? `${constant(internals.objectFiller)}(${constant(shapes)}, ${constant(planner)}, ${fill})`
    : fill;

  let choice = `return ${generalReader(writer, place, create, fillAll, settings.fromText)};`;
  // Joined shapes may refuse each other's keys, so there even a declared key needs a look.
  if (!steps && !(leavesOtherKeys && shapes.length > 1)) {
    // Under text, an undeclared key may spell a nested one, and a form drops an action's keys.
    const expected = keys.filter((key) => !(typeof key === 'string' && isActionKey(key)));
    const ifOtherKey =
      leavesOtherKeys || settings.fromText ? forOtherKeys(program, expected, choice) : '';
    choice = `${ifOtherKey} return ${directReader(writer, place, create, fill)};`;
  }
  const assigned = keys.filter((key) => !(key in Object.prototype));
  return `(v) => {
    if (!(${isPlainData(program)}) || ${anyIsInherited(program, assigned)})
      return ${constant(ordinary)}(v);
    ${choice}
  }`;
}
