import { createOutcome, identity } from '../modifiers/outcomes.js';
import { throwUsageError } from '../rules/errors.js';
import { readOptions } from '../rules/options.js';
import { kindRule } from '../rules/simple-rules.js';
import { requireFunction } from '../specs/functions.js';
import type { Typecase } from '../types/api.js';
import { isObjectLike } from '../values/objects.js';
import { rootChain, type Chain } from './chain.js';
import { createInspect } from './inspector.js';
import { registryOf, type } from './type.js';

/** An inspector function whose tests give back the value: `typecase()(x).string`. */
export const typecase = function typecase(options: unknown = {}): unknown {
  const {
    errorHandlers = {},
    silence,
    debug,
  } = readOptions('typecase', options, {
    errorHandlers: 'any',
    silence: 'boolean',
    debug: 'boolean',
  });
  if (!isObjectLike(errorHandlers)) throwUsageError('errorHandlers must be an object of functions');
  const handlers = new Map(
    Object.entries(errorHandlers).map(([name, handler]) => [
      name,
      requireFunction(handler, 'An error handler'),
    ]),
  );

  const ending: Chain['ending'] = (name, rule) => {
    const handler = silence ? () => undefined : handlers.get(name);
    const fail = handler && ((_: unknown, value: unknown) => handler(value, name));
    const outcome = createOutcome('A typecase inspector', fail ? 0 : 1, 'one', identity, fail);
    return [outcome, debug === false ? kindRule('any') : rule];
  };
  return createInspect(rootChain(registryOf(type)!, ending));
} as unknown as Typecase;
