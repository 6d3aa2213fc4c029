// Watches the code that `compile` generates.

/** Runs the action with a stand-in for `new Function`. */
export function withFunction(construct, action) {
  const real = Function;
  globalThis.Function = new Proxy(real, {
    construct,
    apply: (target, _, args) => construct(target, args),
  });
  try {
    return action();
  } finally {
    globalThis.Function = real;
  }
}

/** The sources that the action generates. It throws if the engine refuses one. */
export function sourcesOf(action) {
  const sources = [];
  const refusals = [];
  withFunction((real, args) => {
    sources.push(args.at(-1));
    try {
      return new real(...args);
    } catch (error) {
      refusals.push(error);
      throw error;
    }
  }, action);
  if (refusals.length) throw refusals[0];
  return sources;
}

/** How many values a decoder's generated selectors gave to a generated reader, by `typeof`. */
export function countGeneratedReads(action) {
  const counts = { object: 0, array: 0, string: 0, number: 0, boolean: 0, refused: 0 };
  withFunction((real, args) => {
    counts.refused++;
    const factory = new real(...args);
    counts.refused--;
    return (constants) => {
      const select = factory(constants);
      return (value) => {
        const read = select(value);
        if (args.at(-1).includes(String(read)))
          counts[Array.isArray(value) ? 'array' : typeof value]++;
        return read;
      };
    };
  }, action);
  return counts;
}
