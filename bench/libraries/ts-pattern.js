import { match, P } from 'ts-pattern';
import { Cat, Dog, otherShapes, Parrot } from '../inputs.js';

function useOtherPatterns() {
  for (const { good, bad } of otherShapes()) {
    const pattern = Object.fromEntries(Object.entries(good).slice(0, 2));
    for (let round = 0; round < 30; round++) {
      match([good, bad, round][round % 3])
        .with(P.number, () => 1)
        .with(pattern, () => 2)
        .with(P.array(P.string), () => 3)
        .otherwise(() => 0);
    }
  }
}

export function on() {
  useOtherPatterns();
  return (x) =>
    match(x)
      .with(P.string, (text) => text.length)
      .with({ kind: 'circle' }, (circle) => circle.radius)
      .otherwise(() => 0);
}

export function onClasses() {
  useOtherPatterns();
  return (x) =>
    match(x)
      .with(P.instanceOf(Cat), () => 1)
      .with(P.instanceOf(Dog), () => 2)
      .with(P.instanceOf(Parrot), () => 3)
      .otherwise(() => 0);
}
