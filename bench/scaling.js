// How time grows with the data. It prints nanoseconds a record, which should stay level.
import { measure } from 'mitata';
import { type } from '../dist/node.mjs';

const Row = type.shape({ id: type.integer, name: String, tags: [String] });
const Tree = type.shape({
  id: type.integer,
  name: String,
  tags: [String],
  kids: type.optional([type.lazy(() => Tree)]),
});

const [shape, outcome, count] = process.argv.slice(2);
const rows = Array.from({ length: +count }, (_, id) => ({
  id,
  name: `row ${id}`,
  tags: ['a', 'b'],
}));
// The last record is the worst one to be wrong, since all the others are checked first.
if (outcome === 'failing') rows.at(-1).id = 'wrong';
const spec = type.arrayof(shape === 'lazy' ? type.lazy(() => Tree) : Row);

const { p50 } = await measure(
  () => {
    if (type.validate(rows, spec).ok !== (outcome === 'passing')) throw new Error('Wrong answer');
  },
  { min_samples: 5, warmup_samples: 1 },
);
console.log(p50 / rows.length);
