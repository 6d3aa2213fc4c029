import { list } from '../values/describe.js';
import { isArray } from '../values/objects.js';
import { createRule, fault, strictly, type Rule } from '../rules/rule.js';
import { ABSENT } from './members.js';

export function tuple(parts: Rule[]): Rule {
  let shortest = parts.length;
  while (shortest && parts[shortest - 1].absent) shortest--;
  return createRule(
    'tuple',
    (value, run) => {
      if (!isArray(value)) return false;
      const { length } = value;
      if (length < shortest || length > parts.length) return false;
      for (let index = 0; index < length; index++) {
        if (!parts[index].test(value[index], run)) return false;
      }
      return true;
    },
    (words) => `[${list(parts, words)}]`,
    {
      parts,
      args: [shortest],
      members: parts.map((rule, key) => ({ key, rule })),
      fits: isArray,
      *faults(array: unknown[], run) {
        for (let index = 0; index < Math.max(array.length, shortest); index++) {
          const [part, element] = [parts[index], array[index]];
          if (index >= parts.length) yield fault(ABSENT, element, [index], 'unexpected');
          else if (index >= array.length) yield fault(part, undefined, [index], 'missing');
          else if (!part.test(element, run)) yield fault(part, element, [index]);
        }
      },
      strict: () => tuple(parts.map(strictly)),
    },
  );
}
