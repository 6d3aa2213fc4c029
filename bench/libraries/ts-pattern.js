import { match, P } from 'ts-pattern';
import { otherShapes } from '../inputs.js';

export function on() {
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
  return (x) =>
    match(x)
      .with(P.string, (text) => text.length)
      .with({ kind: 'circle' }, (circle) => circle.radius)
      .otherwise(() => 0);
}
