import ow from 'ow';

export function inlineChain() {
  for (let round = 0; round < 100; round++) {
    for (let n = 1; n <= 10; n++) {
      ow('some text!', ow.string.minLength(n).maxLength(n + 10));
      ow(n, ow.number.positive.lessThan(n * 10));
      ow([n], ow.array.minLength(1).maxLength(n * 2));
    }
  }
  return (x) => {
    try {
      ow(x, ow.number.integer.greaterThanOrEqual(1).lessThanOrEqual(65535));
      return true;
    } catch {
      return false;
    }
  };
}
