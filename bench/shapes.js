import { FIELDS, otherShapes } from './inputs.js';

/**
 * Builds the timed shape in a library's own terms, after building and using forty others the same
 * way. `words` has the library's string, number, boolean and object; `finish` makes the check.
 */
export function shapeCheck(words, finish) {
  const build = (fields) =>
    words.object(
      Object.fromEntries(
        Object.entries(fields).map(([key, sort]) => [
          key,
          typeof sort === 'string' ? words[sort] : build(sort),
        ]),
      ),
    );
  for (const { fields, good, bad } of otherShapes()) {
    const check = finish(build(fields));
    const rejected = check(bad);
    for (let round = 0; round < 500; round++) {
      if (check(good) === rejected) throw new Error('A good and a bad value got the same answer');
      if (round % 10 === 0) check(bad);
    }
  }
  return finish(build(FIELDS));
}
