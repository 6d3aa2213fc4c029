// Guards that are built in steps, such as `type.integer.min(1).max(65535)`.
import { INPUTS } from '../inputs.js';
import { type } from '../subject.js';
import { afterOthers } from './typeglass.js';

/** Uses forty other chains of steps, both kept and written in the call. */
function useOtherSteps() {
  const values = INPUTS.mixed().slice(0, 100);
  for (let n = 1; n <= 10; n++) {
    const chains = [
      () => type.string.min(n).max(n + 10),
      () => type.number.positive.below(n * 10),
      () => type.integer.min(-n).multipleOf(n),
      () => type.array.min(1).max(n * 2),
    ];
    for (const build of chains) {
      const kept = build();
      for (const x of values) if (kept(x)) type.assert(x, build());
    }
  }
}

const afterOtherSteps = (check) => () => {
  useOtherSteps();
  return afterOthers(check)();
};

const Port = type.integer.min(1).max(65535);

export const keptChain = afterOtherSteps((x) => Port(x));

export const inlineChain = afterOtherSteps((x) => {
  try {
    return type.assert(x, type.integer.min(1).max(65535));
  } catch {
    return false;
  }
});
