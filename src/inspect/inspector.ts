import { request, type Request } from '../modifiers/outcomes.js';
import { IS_JAVASCRIPTCORE } from '../values/stack.js';
import type { Chain } from './chain.js';
import { classPerChain } from './class-per-chain.js';
import { sharedClass } from './shared-class.js';
import type { State } from './state.js';

const several = (...values: unknown[]): Request => request(values);

/** The function that starts a chain on some values. */
export function createInspect(root: Chain): (...values: unknown[]) => State {
  const Inspector = (IS_JAVASCRIPTCORE ? sharedClass : classPerChain)(root);
  return function type(value) {
    // A rest parameter would allocate an array on every call, and so would a spread in JavaScriptCore.
    // eslint-disable-next-line prefer-rest-params, prefer-spread
    const given = arguments.length > 1 ? several.apply(undefined, arguments as never) : undefined;
    return new Inspector(value, given);
  };
}
