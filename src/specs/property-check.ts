// The function behind a guard that is read as a property, such as `type.string`, and so may be
// miscalled as a method. Only a call on its owner is looked at, since a callback must take whatever
// it is given.
import { isFunction } from '../values/objects.js';
import { boolean, integer, number, string, type Check } from '../values/tests.js';
import { checkCallArguments } from './misplaced.js';

/* eslint-disable prefer-rest-params -- a rest parameter would allocate on every call */

/**
 * The copies differ only in the test that they name. JavaScriptCore inlines a test only into code
 * that calls no other, which makes these four twice as fast there.
 */
export function propertyCheck(path: string, check: Check): Check {
  const checkCall = checkCallArguments.bind(undefined, path, true);
  switch (check) {
    case string:
      return function (this: unknown, value) {
        if (arguments.length !== 1 && isFunction(this)) checkCall(...arguments);
        return string(value);
      };
    case number:
      return function (this: unknown, value) {
        if (arguments.length !== 1 && isFunction(this)) checkCall(...arguments);
        return number(value);
      };
    case boolean:
      return function (this: unknown, value) {
        if (arguments.length !== 1 && isFunction(this)) checkCall(...arguments);
        return boolean(value);
      };
    case integer:
      return function (this: unknown, value) {
        if (arguments.length !== 1 && isFunction(this)) checkCall(...arguments);
        return integer(value);
      };
    default:
      return function (this: unknown, value) {
        if (arguments.length !== 1 && isFunction(this)) checkCall(...arguments);
        return check(value);
      };
  }
}
