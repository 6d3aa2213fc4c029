// How the benchmark prints its numbers.
export const whole = (number) => Math.round(number).toLocaleString('en');

const rounded = (number) => (number < 100 ? number.toFixed(1) : whole(number));

export const duration = (nanoseconds) =>
  nanoseconds < 1e6 ? `${rounded(nanoseconds)} ns` : `${rounded(nanoseconds / 1e6)} ms`;

export const times = (ratio) => `${ratio.toFixed(ratio < 0.1 ? 3 : ratio < 10 ? 2 : 1)}×`;
