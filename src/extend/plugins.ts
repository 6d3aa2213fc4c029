// `extend`, `extendfn`, `modify` and `use`.
import { checkMessage } from '../modifiers/outcomes.js';
import { checkCount, throwUsageError } from '../rules/errors.js';
import { RULE, type Rule } from '../rules/rule.js';

import { factory } from '../specs/factories.js';
import { requireFunction } from '../specs/functions.js';
import { named, toMessage } from '../specs/logic.js';
import { toRule } from '../specs/read.js';
import { list, literal } from '../values/describe.js';
import { isObjectOrFunction } from '../values/objects.js';
import { customWrapper } from './custom-wrapper.js';
import type { Registry } from './registry.js';

function describeArgument(argument: unknown, words: (part: Rule) => string): string {
  const rule = isObjectOrFunction(argument) && argument[RULE];
  return isObjectOrFunction(rule) ? words(rule as unknown as Rule) : literal(argument);
}

export function pluginMethods<T>(registry: Registry, type: T): Record<string, () => T> {
  const used = new WeakSet<object>();

  return {
    extend(...given: unknown[]) {
      const [name, spec, message] = checkCount('extend', given, 2, 3);
      const rule = named(() => name as string, toRule(spec), toMessage(checkMessage(message)), [
        name as string,
        [],
      ]);
      registry.define(name, { sort: 'test', rule }, ['extend', spec, message]);
      return type;
    },

    extendfn(...given: unknown[]) {
      const [name, create, message] = checkCount('extendfn', given, 2, 3);
      const createSpec = requireFunction(create, 'extendfn');
      checkMessage(message);
      const build = (args: unknown[]): Rule => {
        const spec = createSpec(...args);
        if (typeof spec === 'boolean' && createSpec.length > args.length) {
          throwUsageError(
            `The factory of ${name} must give a spec, as in (n) => (value) => value > n`,
          );
        }
        return named(
          (words) => `${name}(${list(args, (argument) => describeArgument(argument, words))})`,
          toRule(spec),
          toMessage(message, args),
          [name as string, args],
        );
      };
      const definition = { sort: 'factory', factory: factory(0, Infinity, build) } as const;
      registry.define(name, definition, ['extendfn', create, message]);
      return type;
    },

    modify(...given: unknown[]) {
      const [name, modifier] = checkCount('modify', given, 2);
      const wrap = customWrapper(name as string, requireFunction(modifier, 'modify'));
      registry.define(name, { sort: 'wrapper', wrap }, ['modify', modifier]);
      return type;
    },

    use(...given: unknown[]) {
      const plugin = requireFunction(checkCount('use', given, 1)[0], 'use');
      if (used.has(plugin)) return type;
      // Marked first, so that plugins may use each other.
      used.add(plugin);
      try {
        plugin(type);
      } catch (error) {
        used.delete(plugin);
        throw error;
      }
      return type;
    },
  };
}
