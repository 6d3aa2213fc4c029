// `.some(…)` and `.every(…)`.
import { unknownName } from '../extend/names.js';
import type { Registry } from '../extend/registry.js';
import { checkValues } from '../modifiers/outcomes.js';
import { checkCount, throwUsageError } from '../rules/errors.js';
import type { Rule } from '../rules/rule.js';
import { toRule } from '../specs/read.js';
import { or } from '../specs/union.js';
import { chainName, wrap, type Chain } from './chain.js';
import { refuseDetached, type State } from './state.js';

function readTest(registry: Registry, test: unknown): Rule {
  if (typeof test !== 'string') return toRule(test);
  const definition =
    registry.find(test) ?? throwUsageError(unknownName(test, registry.definitions.keys()));
  return definition.sort === 'test'
    ? definition.rule
    : throwUsageError(`${test} is no test by itself; give a guard such as type.${test}(…)`);
}

export function quantify(chain: Chain, name: 'some' | 'every') {
  if (chain.names.some((modifier) => modifier !== 'not' && modifier !== 'assert')) {
    throwUsageError(`${name} can follow not and assert only`);
  }
  // "Not some pass" is "every one fails", and the other way round.
  const oneIsEnough = (name === 'some') !== (chain.wrappers.length % 2 === 1);

  return function quantifier(this: State, ...tests: unknown[]): unknown {
    if (!this || this._chainId !== chain.id) refuseDetached(name);
    const { _value: value, _request: request } = this;
    let rules = checkCount(name, tests, 1, Infinity).map((test) => readTest(chain.registry, test));
    if (rules.length > 1 && rules.length !== request?.values?.length) {
      if (name === 'every')
        throwUsageError('every takes one test for all the values, or one for each');
      rules = [or(rules)];
    }
    rules = rules.map((rule) => wrap(chain, rule));
    const ending = chain.ending?.(chainName(chain, name), rules[0]);
    return ending
      ? checkValues(ending[0], [ending[1]], quantifier, value, request)
      : checkValues(chain.outcome, rules, quantifier, value, request, oneIsEnough);
  };
}
