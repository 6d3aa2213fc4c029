import { boolean, integer, number, string } from './tests.js';

/**
 * The same as `test(value, extra)`. An engine cannot inline a call that has seen many functions, so
 * each of the commonest tests gets a call of its own.
 */
export const callTest = <Extra>(
  test: (value: unknown, extra?: Extra) => boolean,
  value: unknown,
  extra?: Extra,
): boolean =>
  test === string
    ? string(value)
    : test === number
      ? number(value)
      : test === boolean
        ? boolean(value)
        : test === integer
          ? integer(value)
          : test(value, extra);
