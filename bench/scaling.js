// How time grows with the data. It prints nanoseconds a record, which should stay level.
import { measure } from 'mitata';
import { decoder, type } from './subject.js';

const Row = type.shape({ id: type.integer, name: String, tags: [String] });
const Tree = type.shape({
  id: type.integer,
  name: String,
  tags: [String],
  kids: type.optional([type.lazy(() => Tree)]),
});

// The shape is 'plain', 'lazy', 'decoder' or 'lazy decoder'.
const [shape, outcome, count] = process.argv.slice(2);
const rows = Array.from({ length: +count }, (_, id) => ({
  id,
  name: `row ${id}`,
  tags: ['a', 'b'],
}));
// The last record is the worst one to be wrong, since all the others are checked first.
if (outcome === 'failing') rows.at(-1).id = 'wrong';
const spec = type.arrayof(shape.startsWith('lazy') ? type.lazy(() => Tree) : Row);
const validate = shape.endsWith('decoder')
  ? decoder(spec).validate
  : (value) => type.validate(value, spec);

const { p50 } = await measure(
  () => {
    if (validate(rows).ok !== (outcome === 'passing')) throw new Error('Wrong answer');
  },
  { min_samples: 5, warmup_samples: 1 },
);
console.log(p50 / rows.length);
