// What the package costs apart from time: bytes in a bundle, and work for the type checker.
// Each row is a title, our figure, and perhaps a comparison.
import { bundle } from './bundle-size.js';
import { times, whole } from './figures.js';
import { countInstantiations, measureSchemaFile } from './instantiations.js';

const BUNDLES = [
  ['`type`', '{ type }'],
  ['`typeglass/core`', '*', 'typeglass/core'],
  ['`typeglass`, whole', '*'],
  ['`typeglass/is`', '*', 'typeglass/is'],
  ['`is.string`', '{ string }', 'typeglass/is'],
];

export const sizeRows = () =>
  BUNDLES.map(([title, ...what]) => [title, whole(bundle(...what).gzipped)]);

export function typeCostRows(launchCount) {
  const runs = Array.from({ length: launchCount }, () =>
    ['protocol.ts', 'protocol-zod.ts'].map((file) => measureSchemaFile(file)),
  );
  const row = (title, key, show) => {
    const [ours, zod] = [0, 1].map((side) => Math.min(...runs.map((run) => run[side][key])));
    return [title, show(ours), times(ours / zod)];
  };
  return [
    ['100 checks: instantiations', whole(countInstantiations()), ''],
    row('150 schemas: instantiations', 'instantiations', whole),
    row('150 schemas: seconds', 'checkSeconds', (seconds) => seconds.toFixed(2)),
    row('150 schemas: declaration bytes', 'declarationBytes', whole),
  ];
}
