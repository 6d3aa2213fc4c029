// Everyday calls of typeglass that take arguments, several values, a name or an inline spec.
import { compile, type } from '../subject.js';
import { Cat, Dog, KINDS, Parrot } from '../inputs.js';
import { afterOthers } from './typeglass.js';

export const oneof = afterOthers((x) => type(x).oneof('red', 'green', 'blue'));
export const lengthof = afterOthers((x) => type(x).lengthof(3));
export const instance = afterOthers((x) => type(x).instanceof(Cat));
export const has = afterOthers((x) => type(x).has('id'));
export const text = afterOthers((x) => type(x).text(1, 64));

export const notOneof = afterOthers((x) => type(x).not.oneof('red', 'green', 'blue'));
export const notLengthof = afterOthers((x) => type(x).not.lengthof(3));
export const notInstance = afterOthers((x) => type(x).not.instanceof(Cat));
export const optionalHas = afterOthers((x) => type(x).optional.has('id'));
export const optionalText = afterOthers((x) => type(x).optional.text(1, 64));
export const optionalRange = afterOthers((x) => type(x).optional.range(0, 500));

export const several = afterOthers((x) => type(x.first, x.last).string);
export const named = afterOthers((x) => type(x).named('n').assert.string);

const Account = type.shape({ id: Number, name: String, active: Boolean });

export const keptShape = afterOthers((x) => Account(x));
export const inlineShape = afterOthers((x) =>
  type(x).shape({ id: Number, name: String, active: Boolean }),
);
export const keptAssert = afterOthers((x) => type.assert(x, Account));
export const inlineAssert = afterOthers((x) =>
  type.assert(x, { id: Number, name: String, active: Boolean }),
);

// prettier-ignore
export const onClasses = afterOthers((x) =>
  type(x).on(Cat, () => 1, Dog, () => 2, Parrot, () => 3, type.any, () => 0),
);

// A literal with a function of its own for each case, as someone would have typed it.
const cases = KINDS.slice(0, 50).map(
  (kind, index) => `'${kind}': (action) => action.amount + ${index}`,
);
const HANDLERS = new Function(`return { ${cases} }`)();
export const by = afterOthers((x) => type(x).by('kind', HANDLERS));

const unionOf =
  (count, finish = (guard) => guard) =>
  () => {
    const branches = KINDS.slice(0, count).map((kind) => ({ kind, amount: Number, note: String }));
    return afterOthers(finish(type.or(...branches)))();
  };
export const union2 = unionOf(2);
export const union200 = unionOf(200);
export const union200Compiled = unionOf(200, compile);

export const objectMap = afterOthers((x) => type(x).objectMap);

export const failingAssert = afterOthers((x) => {
  try {
    return type(x).assert.symbol;
  } catch (error) {
    return error instanceof TypeError;
  }
});
