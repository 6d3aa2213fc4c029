// Holds each row of docs/coming-from.md to what the real library does.
import test from 'ava';
import { compare } from './coming-from/compare.js';
import { DIFFERENCES } from './coming-from/differences.js';
import { LIBRARIES } from './coming-from/libraries.js';
import { PAGE, pairsOf, readRows } from './coming-from/rows.js';
import { VALUES } from './coming-from/values.js';

const rows = readRows(PAGE);

function checkRow(t, row) {
  const library = LIBRARIES[row.library];
  t.truthy(library, `No library is set up for the heading "${row.library}"`);

  const notes = new Set();
  for (const [theirs, ours] of pairsOf(row)) {
    const { differences, passed, refused } = compare(library, theirs, ours);
    // A row with no note claims that there is no difference.
    const { note, ...pinned } = (row.note && DIFFERENCES[row.library]?.[theirs]) || {};
    t.deepEqual(differences, pinned, `${theirs} against ${ours}`);
    t.true(passed > 0, `No value passes both ${theirs} and ${ours}`);
    t.true(refused > 0, `No value fails both ${theirs} and ${ours}`);
    if (Object.keys(differences).length > 0) notes.add(note);
  }
  t.is(row.note, [...notes].join(' '), 'The last cell must state the pinned difference');
}

for (const row of rows) test(`${row.library}: ${row.theirs} is ${row.ours}`, checkRow, row);

test('every library has rows, and every pinned difference has its row', (t) => {
  t.deepEqual([...new Set(rows.map((row) => row.library))], Object.keys(LIBRARIES));
  for (const [library, pinned] of Object.entries(DIFFERENCES)) {
    const pairs = rows.filter((row) => row.library === library && row.note).flatMap(pairsOf);
    const stale = Object.keys(pinned).filter((key) => !pairs.some(([theirs]) => theirs === key));
    t.deepEqual(stale, [], library);
  }
});

test('the pool is as large as the page says', (t) => {
  t.true(new Set(VALUES).size > Number(PAGE.match(/over (\d+) ordinary/)[1]));
});

const UNTRUE_ROWS = {
  'different answers': ['zod', '`z.number()` | `type.number` |'],
  'different outputs': ['zod', '`A.trim()` | `decoder(A)` |'],
  'trimming every field': [
    'zod',
    '`z.object({ a: A.trim(), b: A })` | `decoder({ a: A, b: A }, { trim: true })` |',
  ],
  'a lost message': ['zod', '`A.refine(f, message)` | `A.where(f)` |'],
  'a difference that it does not state': ['ts-pattern', '`P.number` | `type.number` |'],
  'a note but no difference': ['zod', '`z.string()` | `type.string` | Ours is stricter.'],
  'no value that passes': ['zod', "`z.literal('zzz')` | `type.oneof('zzz')` |"],
  'no value that fails': ['zod', '`z.unknown()` | `type.any` |'],
  'an unknown library': ['other', '`A` | `A` |'],
};

for (const [fault, [library, cells]] of Object.entries(UNTRUE_ROWS)) {
  test(`a row with ${fault} fails`, async (t) => {
    const [row] = readRows(`## ${library}\n\n| a | b | c |\n| - | - | - |\n| ${cells} |\n`);
    const attempt = await t.try(checkRow, row);
    attempt.discard();
    t.false(attempt.passed);
  });
}

test('a row with prose or an unpaired entry is refused', (t) => {
  t.throws(() => pairsOf({ theirs: '`A`', ours: 'none' }), { message: /Not a list of code/ });
  t.throws(() => pairsOf({ theirs: '`A`, `B`', ours: '`A`' }), { message: /do not pair up/ });
});
