// The rows of the benchmark.
//
// `ours` and each of `peers` is an entrant: a file in libraries/, one of its exports, and perhaps a
// label and inputs of its own. A row without `inputs` runs a script that prints one time instead,
// and its entrants hold the script's arguments. `limits` are the highest ratios that a change should
// leave, on Node and on Bun.
const entrant = (library, name, label = library, inputs) => ({ library, name, label, inputs });
const each = (name, ...libraries) => libraries.map((library) => entrant(library, name));
const byHand = (name, label = 'by hand') => [entrant('hand', name, label)];
const isPeer = (name) => [entrant('sindresorhus-is', name, '@sindresorhus/is')];
const zodParse = entrant('decode-zod', 'decode', 'zod');

const rowsOf =
  (library) =>
  (title, inputs, name, [node, bun] = [], peers = byHand(name)) => ({
    title,
    inputs,
    ours: entrant(library, name),
    peers,
    limits: { node, bun },
  });
const [row, call, chain, decode] = ['typeglass', 'calls', 'chains', 'decode-typeglass'].map(rowsOf);

const scriptRow = (title, script, ours, peers, node) => ({
  title,
  script,
  ours: { args: ours },
  peers: Object.entries(peers).map(([label, args]) => ({ label, args })),
  limits: { node },
});

const firstCalls = (keys) =>
  scriptRow(
    `compiled union, first 0.5 s, ${keys}`,
    'first-calls.js',
    ['compiled', keys],
    { uncompiled: ['ordinary', keys] },
    1,
  );

const INTERPRETERS = each('shape', 'typeforce', 'unknownutil', 'is-kit', 'valibot', 'zod');
const compilers = (name) => each(name, 'arktype', 'typebox', 'zod');

/** These are measured on every runtime, and drawn in the chart. */
export const MAIN_ROWS = [
  row('`type(x).string`', 'mixed', 'string', [1.5, 15]),
  row('`type.string(x)`', 'mixed', 'stringGuard', [1.5, 2], byHand('string')),
  row("a plugin's test", 'mixed', 'plugin', [1.5]),
  row('`.assert.not.empty`', 'filled', 'assertNotEmpty', [3, 10]),
  row('`.range(0, 500)`', 'numbers', 'range', [4, 10]),
  row('`.arrayof.integer`', 'integerArrays', 'arrayofInteger', [2, 4]),
  row('`.objectDate`', 'objects', 'objectDate', [1], isPeer('objectDate')),
  row('`.plainObject`', 'objects', 'plainObject', [1, 3], isPeer('plainObject')),
  row('`.on`, three arms', 'figures', 'on', [0.5], each('on', 'ts-pattern')),
  chain('kept chain', 'ports', 'keptChain', [0.15], each('keptChain', 'valibot')),
  chain('chain in the call', 'ports', 'inlineChain', [0.05], each('inlineChain', 'ow')),
  row('shape', 'users', 'shape', [0.8], INTERPRETERS),
  row('compiled shape', 'users', 'compiled', [1.1, 1.2], compilers('compiled')),
  row('compiled strict shape', 'users', 'compiledStrict', [1.1], compilers('compiledStrict')),
  row(
    '`validate`, one wrong field',
    'wrongUsers',
    'validate',
    [1],
    each('validate', 'valibot', 'zod'),
  ),
  decode(
    'decoder',
    'users',
    'decode',
    [],
    [entrant('decode-valibot', 'decode', 'valibot'), zodParse],
  ),
  decode('compiled decoder', 'users', 'decodeCompiled', [1], [zodParse]),
  scriptRow('import', 'import-time.js', ['typeglass'], { valibot: ['valibot'] }, 1.5),
];

const kept = (name) => [entrant('calls', name, 'kept')];
const UNION_OF_TWO = [entrant('calls', 'union2', '2 branches', 'actions2')];
const REAL_MAP = [entrant('calls', 'objectMap', 'real Map', 'maps')];

/** These are measured on the first runtime only, which keeps a full run short. */
export const OTHER_ROWS = [
  call('`.oneof(a, b, c)`', 'colours', 'oneof', [10]),
  call('`.lengthof(3)`', 'sized', 'lengthof', [10]),
  call('`.instanceof(C)`', 'pets', 'instance', [10]),
  call('`.has(key)`', 'records', 'has', [10]),
  call('`.text(1, 64)`', 'mixed', 'text', [10]),
  call('`.not.oneof(a, b, c)`', 'colours', 'notOneof', [10]),
  call('`.not.lengthof(3)`', 'sized', 'notLengthof', [10]),
  call('`.not.instanceof(C)`', 'pets', 'notInstance', [10]),
  call('`.optional.has(key)`', 'records', 'optionalHas', [10]),
  call('`.optional.text(1, 64)`', 'mixed', 'optionalText', [10]),
  call('`.optional.range(0, 500)`', 'numbers', 'optionalRange', [10]),
  call('`type(a, b).string`', 'pairs', 'several', [10]),
  call('`.named(n).assert.string`', 'texts', 'named', [10]),
  call('`.shape({…})`', 'users', 'inlineShape', [4], kept('keptShape')),
  call('`type.assert(x, {…})`', 'goodUsers', 'inlineAssert', [4], kept('keptAssert')),
  call('failing assert', 'mixed', 'failingAssert', [2], byHand('failingAssert', '`throw`')),
  call('`.on`, three classes', 'pets', 'onClasses', [0.5], each('onClasses', 'ts-pattern')),
  call('`.by`, 50 cases', 'actions50', 'by', [3], byHand('by', '`switch`')),
  call("Vue's reactive Map", 'reactiveMaps', 'objectMap', [10], REAL_MAP),
  call('union of 200', 'actions200', 'union200', [1], each('union200', 'zod', 'valibot')),
  call('union of 200, growth', 'actions200', 'union200', [2], UNION_OF_TWO),
  call(
    'compiled union',
    'actions200',
    'union200Compiled',
    [1],
    [entrant('calls', 'union200', 'uncompiled')],
  ),
  firstCalls('same keys'),
  firstCalls('own keys'),
  firstCalls('own types'),
  ...['plain', 'lazy', 'decoder'].map((spec) =>
    scriptRow(`million records, ${spec}`, 'scaling.js', [spec, 'failing', '1000000'], {
      '100,000 records': [spec, 'failing', '100000'],
    }),
  ),
];
