// The path that a key such as `rows[0].sku` spells. Only what the spec declares is followed.
import type { Layout } from './layout.js';
import { Refusal } from './refusal.js';

export const MAX_KEY_DEPTH = 32;

export interface Step {
  /** A `name` is a key of an object, an `index` orders a list, and `append` is the empty `[]`. */
  sort: 'name' | 'index' | 'append';
  text: string;
  /** The layout of the place that it leads to. */
  layout: Layout;
}

export interface KeyPath {
  steps: Step[];
  /** Why the key cannot be followed past those steps. */
  refusal: Refusal | undefined;
}

export const TOO_DEEP = /* @__PURE__ */ new Refusal(
  'a key may have at most ' + MAX_KEY_DEPTH + ' parts',
);

const endsAt = (key: string, at: number): boolean =>
  at === key.length || key[at] === '.' || key[at] === '[';

/** The part of the key that starts at an offset, and the offset of the next. */
function partAt(key: string, at: number, layout: Layout): [text: string, end: number] | undefined {
  if (at && key[at] === '[') {
    const close = key.indexOf(']', at);
    return close >= 0 && endsAt(key, close + 1) ? [key.slice(at + 1, close), close + 1] : undefined;
  }
  const start = at && at + 1;
  const dotted = layout.dottedKeys.find(
    (declared) => key.startsWith(declared, start) && endsAt(key, start + declared.length),
  );
  let end = start + (dotted?.length ?? 0);
  while (!endsAt(key, end)) end++;
  return end > start ? [key.slice(start, end), end] : undefined;
}

function stepFor(text: string, layout: Layout, isFirst: boolean): Step | undefined {
  if (layout.takesList && !isFirst && !/\D/.test(text) && !layout.keys.has(text)) {
    // An index is never made a number, so its size costs nothing and loses no digits.
    const digits = text.replace(/^0+(?=\d)/, '');
    return { sort: text ? 'index' : 'append', text: digits, layout: layout.elements };
  }
  return layout.keys.has(text) || (text && layout.seesOtherKeys)
    ? { sort: 'name', text, layout: layout.at(text) }
    : undefined;
}

/** Gives undefined if the key is malformed, or leads to nothing that is declared. */
export function pathOf(key: string, root: Layout): KeyPath | undefined {
  const steps: Step[] = [];
  // In a record, whatever cannot be followed further is the entry's key: `labels.app.io`.
  let asOneKey: (() => KeyPath) | undefined;
  for (let at = 0, layout = root; at < key.length; layout = steps[steps.length - 1].layout) {
    const part = partAt(key, at, layout);
    if (!part) return asOneKey?.();
    const [text, end] = part;
    const step = stepFor(text, layout, !at);
    if (!step) {
      return at && layout.takesList && !layout.takesObject && key[at] === '['
        ? { steps, refusal: new Refusal('an index must be a whole number, as in a[0]') }
        : asOneKey?.();
    }
    if (steps.length === MAX_KEY_DEPTH) return { steps: steps.slice(0, 1), refusal: TOO_DEEP };
    if (step.sort === 'append' && end < key.length) {
      const cause = 'keys after [] do not say which row they are in: give each row an index';
      return { steps, refusal: new Refusal(cause) };
    }
    if (at && step.sort === 'name' && layout.seesOtherKeys && !layout.keys.has(text)) {
      const { length } = steps;
      asOneKey = () => ({
        steps: [...steps.slice(0, length), { ...step, text: text + key.slice(end) }],
        refusal: undefined,
      });
    }
    steps.push(step);
    at = end;
  }
  return steps.length ? { steps, refusal: undefined } : undefined;
}
