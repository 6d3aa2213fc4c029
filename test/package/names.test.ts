import test from 'ava';
import * as typeglass from 'typeglass';
import { Registry } from '../../src/extend/registry.js';

test('the exports are exactly these, since a name can never be taken back', (t) => {
  const names = `TypeMismatchError UsageError compile contract createType decoder deepPartial deepStrict default getAt match parse
    setAt toJSONSchema type typecase withJSONSchema`;
  t.deepEqual(Object.keys(typeglass), names.split(/\s+/));
  t.is(typeglass.default, typeglass.type);
});

// These may refuse a user's test of the same name. The list is closed: see CONTRIBUTING.md.
const TAKEN = `undefined null boolean number NaN bigint string symbol function array object any
  exist exists empty zero true false truthy falsy primitive integer safeInteger finite
  infinity float positive negative even odd numeric blank objectLike plainObject date
  error thenable iterable asyncIterable iterator arrayLike typedArray asyncFunction
  generatorFunction native objectDate regExp objectMap objectSet objectWeakMap
  objectWeakSet objectWeakRef objectArrayBuffer objectSharedArrayBuffer objectDataView
  objectString objectNumber objectBoolean objectBigInt objectSymbol objectInt8Array
  objectUint8Array objectUint8ClampedArray objectInt16Array objectUint16Array
  objectInt32Array objectUint32Array objectFloat16Array objectFloat32Array
  objectFloat64Array objectBigInt64Array objectBigUint64Array objectPromise
  objectError min max range lengthof instanceof oneof has like implements matches and
  or where shape tuple record mapof lazy not optional nullable maybe exactOptional
  arrayof setof objectof of`.split(/\s+/);

test("a built-in that is not on the closed list gives way to a user's test", (t) => {
  const refuses = (name) => {
    try {
      return !typeglass.createType().extend(name, 'mine')('mine')[name];
    } catch {
      return true;
    }
  };
  t.deepEqual([...new Registry().definitions.keys()].filter(refuses).sort(), TAKEN.sort());
});
