// Another library's Standard Schema as a spec.
import { annotate } from '../rules/notes.js';
import { createRule, fault, type Fault, type Rule } from '../rules/rule.js';
import type { Standard } from '../rules/tags.js';
import { isKey, placeAt } from '../values/collections.js';
import { describeKey } from '../values/describe.js';
import { isFunction, isObjectOrFunction, isObjectLike, type Indexable } from '../values/objects.js';
import { refuseResult } from './functions.js';

interface ForeignIssue {
  path?: readonly unknown[];
  message?: string;
}

export function standardOf(spec: Indexable): Standard | undefined {
  const standard = spec['~standard'];
  return isObjectOrFunction(standard) && isFunction(standard.validate)
    ? (standard as unknown as Standard)
    : undefined;
}

export function foreignRule(standard: Standard): Rule {
  const issuesOf = (value: unknown): Iterable<ForeignIssue> | undefined => {
    const result = standard.validate(value);
    if (!isObjectLike(result) || !(result.issues || 'value' in result)) {
      refuseResult(`The ${describeKey(standard.vendor)} schema`, result);
    }
    return (result.issues as Iterable<ForeignIssue>) || undefined;
  };
  const describe = (): string => `valid (${describeKey(standard.vendor)})`;
  const verdict = createRule('foreign', (value) => !issuesOf(value), describe, {
    args: [standard],
    origin: ['foreign', [standard.vendor]],
  });

  function locate({ path = [], message }: ForeignIssue, root: unknown): Fault {
    const at = Array.from(path, (step) => (isObjectLike(step) ? step.key : step));
    // Their path may hold a step that is not a key, as for a Set's element. Ours ends before that.
    const end = at.findIndex(
      (step, index) => !isKey(step) && !placeAt(root, at.slice(0, index + 1)),
    );
    if (end >= 0) at.length = end;
    const place = placeAt(root, at);
    const failed = annotate(verdict, { foreignMessage: message });
    return fault(failed, place?.[0], at, place ? 'mismatch' : 'missing');
  }

  // Their messages may quote the value, so the standard messages use only their paths.
  return {
    ...verdict,
    *faults(value) {
      for (const issue of issuesOf(value) ?? []) yield locate(issue, value);
    },
  };
}
