import { compile, type } from '../subject.js';
import { INPUTS, otherShapes } from '../inputs.js';
import { shapeCheck } from '../shapes.js';

type.extend('threeOrTrue', (x) => x === 3 || x === true);
type.extend('short', (x) => typeof x === 'string' && x.length < 8);
type.extend('large', (x) => typeof x === 'number' && x > 100);

const words = {
  string: type.string,
  number: type.number,
  boolean: type.boolean,
  object: type.shape,
};

/** Uses about a hundred other chains, as a large program would have by the time it is hot. */
export function useOtherChains() {
  const tests = 'string number integer empty exist array object boolean positive short large date';
  const values = [...INPUTS.mixed().slice(0, 40), ...INPUTS.objects().slice(0, 20)];
  const patterns = otherShapes().map(({ good }) =>
    Object.fromEntries(Object.entries(good).slice(0, 2)),
  );
  for (let round = 0; round < 20; round++) {
    values.forEach((x, index) => {
      for (const name of tests.split(' ')) {
        type(x).not[name];
        type(x).optional[name];
        type(x).arrayof[name];
        type(x).maybe.arrayof.not[name];
        type(x).validate[name];
        type(x, index).collapse[name];
        type.not[name](x);
        if (type[name](x) && type(x)[name]) type(x).ensure[name];
        else type(x).assert.not[name];
      }
      type(x).min(index);
      type(x).range(-index, index);
      type(index).assert.max(1000);
      type(x).not.range(0n, 5n);
      for (const chain of [type(x), type(x).not, type(x).optional, type(x).maybe.arrayof]) {
        chain.oneof(1, 'a');
        chain.lengthof(index);
        chain.instanceof(index % 2 ? Date : Map);
        chain.has(`field${index}`);
        chain.text(1, index + 1);
        chain.shape(patterns[index % 40]);
        chain.named('x').any;
      }
      type(x).by(index % 2 ? 'n' : 'length', { [index]: () => 1 });
      type(x).on(
        type.number,
        () => 1,
        patterns[index % 40],
        () => 2,
        [String],
        () => 3,
      );
    });
  }
}

export const afterOthers = (check) => () => {
  useOtherChains();
  shapeCheck(words, (shape) => shape);
  return check;
};

export const string = afterOthers((x) => type(x).string);
export const stringGuard = afterOthers((x) => type.string(x));
export const plugin = afterOthers((x) => type(x).threeOrTrue);
export const assertNotEmpty = afterOthers((x) => type(x).assert.not.empty);
export const range = afterOthers((x) => type(x).range(0, 500));
export const arrayofInteger = afterOthers((x) => type(x).arrayof.integer);
export const objectDate = afterOthers((x) => type(x).objectDate);
export const plainObject = afterOthers((x) => type(x).plainObject);

// prettier-ignore
export const on = afterOthers((x) =>
  type(x).on(
    type.string, (text) => text.length,
    { kind: 'circle' }, (circle) => circle.radius,
    type.any, () => 0,
  ),
);

const shaped = (finish) => () => {
  useOtherChains();
  return shapeCheck(words, finish);
};

export const shape = shaped((guard) => guard);
export const compiled = shaped(compile);
export const validate = shaped(
  (guard) => (x) => type.validate(x, guard).issues?.[0].path.length ?? 0,
);

export function compiledStrict() {
  useOtherChains();
  return shapeCheck({ ...words, object: (members) => type.shape(members).strict() }, compile);
}
