// Writes src/types/on.ts. Run it after a change here; a test fails if the two differ.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Up to this many arms, each count has a signature of its own, which reads well in an editor. */
export const SPELT_OUT = 12;
/** The most arms that are typed. Past `SPELT_OUT`, they share one signature with optional pairs. */
export const MOST = 40;

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

const numbered = (letter, count) => upTo(count).map((n) => letter + n);
const specs = (count) => `[${numbered('S', count).join(', ')}]`;
const results = (count) => numbered('R', count).join(' | ');

/** The `this` type that refuses a spec which holds a transform or a decoder. */
const checkable = (count) => `Checkable<${numbered('S', count).join(' | ')}, Now>`;

/** Joins items into lines of at most 100 columns. */
function fill(items, indent) {
  const lines = [indent + items[0]];
  for (const item of items.slice(1)) {
    if (`${lines.at(-1)} ${item}`.length > 100) lines.push(indent + item);
    else lines.push(`${lines.pop()} ${item}`);
  }
  return lines.join('\n');
}

/** Keeps a short item on one line, and lets a long one break at its spaces. */
const breakable = (item) => (item.length > 60 ? item.split(' ') : [item]);

// When a call is the argument of another, the compiler works out the result type of every signature.
// A condition on `Now`, which only ever takes its default, puts most of that work off.
const signature = (typeParameters, parameters, result) =>
  [
    '  <',
    fill([...typeParameters, 'Now = 0,'], '    '),
    '  >(',
    fill(parameters.flatMap(breakable), '    '),
    fill(`): Now extends 0 ? ${result} : never;`.split(' '), '  '),
  ].join('\n');

function typeParametersOf(n, isOptional) {
  const fallback = isOptional ? ' = never' : '';
  return `const S${n} extends Spec${fallback}, R${n}${fallback},`;
}

function parametersOf(n, isOptional, knowsEarlier) {
  const mark = isOptional ? '?' : '';
  const earlier = knowsEarlier && n > 1 ? `, ${specs(n - 1)}` : '';
  return `s${n}${mark}: S${n}, on${n}${mark}: Arm<V, S${n}, R${n}${earlier}>,`;
}

/** A signature for `count` arms, of which those past `required` may be left out. */
function withArmsOnly(count, required = count) {
  const arms = upTo(count);
  return signature(
    arms.map((n) => typeParametersOf(n, n > required)),
    [
      `this: Complete<V, Throws, ${specs(count)}> & ${checkable(count)},`,
      ...arms.map((n) => parametersOf(n, n > required, true)),
    ],
    `${results(count)} | Miss<V, Throws, ${specs(count)}>`,
  );
}

/**
 * A signature for `count` arms and a last lone function. Optional pairs cannot come before that
 * function, so every count needs its own. Only a `type.any` arm uses the list of earlier specs, and
 * it would leave `otherwise` nothing to do, so the long signatures save the space.
 */
function withOtherwise(count) {
  const arms = upTo(count);
  return signature(
    [...arms.map((n) => typeParametersOf(n, false)), 'R,'],
    [
      `this: ${checkable(count)},`,
      ...arms.map((n) => parametersOf(n, false, count <= SPELT_OUT)),
      `otherwise: ((value: Unmatched<V, ${specs(count)}>) => R) & NoGuardOrClass,`,
    ],
    `${results(count)} | R`,
  );
}

// The signature with optional pairs comes last, or it would take `otherwise` for a predicate.
const signatures = upTo(MOST)
  .flatMap((count) => [...(count <= SPELT_OUT ? [withArmsOnly(count)] : []), withOtherwise(count)])
  .concat(withArmsOnly(MOST, SPELT_OUT + 1));

export const source = `// Written by scripts/write-arms.js: change that, and not this.
//
// The signatures of \`.on\` and \`match\`. TypeScript can type a handler's parameter from the spec
// before it only in a signature that spells both out. An editor shows the first signature's comment
// for all of them.
import type { Checkable } from './algebra/decoding.js';
import type { Arm, Complete, Miss, NoGuardOrClass, TooMany, Unmatched } from './arms.js';
import type { Spec } from './spec.js';

// prettier-ignore
export interface On<in out V, in out Throws> {
  /**
   * Takes pairs of a spec and a handler, and calls the handler of the first spec that the value
   * passes. If none does, it calls a last lone function. Without one it returns \`false\`, or throws
   * after \`assert\`.
   *
   * @example
   * \`\`\`ts
   * const label = (id: string | number | null) =>
   *   type(id).on(null, () => 'none', Number, (n) => n.toFixed(1), (text) => text.trim());
   * label(7); // => '7.0'
   * \`\`\`
   */
${signatures.join('\n\n')}

  (
    this: Throws extends true ? 'at most ${MOST} arms are checked: match on a tag with .by' : unknown,
    ...arms: TooMany
  ): unknown;
}
`;

export const FILE = new URL('../src/types/on.ts', import.meta.url);

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(FILE, source);
