// Each row of the table. `ours` and `peers` name a file in libraries/, one of its exports, and
// perhaps inputs of their own and a label. `limit` is the highest ratio that a change should leave.
const byHand = (name) => [['hand', name]];
const each = (name, ...libraries) => libraries.map((library) => [library, name]);

const INTERPRETED = each('shape', 'typeforce', 'unknownutil', 'is-kit', 'valibot', 'zod');
const COMPILERS = ['arktype', 'typebox', 'zod'];

const row = (title, inputs, ours, peers, limit) => ({
  title,
  inputs,
  ours: ['typeglass', ours],
  peers,
  limit,
});

const call = (title, inputs, name, limit, peers = byHand(name)) => ({
  ...row(title, inputs, name, peers, limit),
  ours: ['calls', name],
});

/** These are measured on one runtime only, which keeps a full run short. */
export const CALLS = [
  call('type(x).oneof(a, b, c)', 'colours', 'oneof', 10),
  call('type(x).lengthof(3)', 'sized', 'lengthof', 10),
  call('type(x).instanceof(C)', 'pets', 'instance', 10),
  call('type(x).has(key)', 'records', 'has', 10),
  call('type(x).text(1, 64)', 'mixed', 'text', 10),
  call('type(x).not.oneof(a, b, c)', 'colours', 'notOneof', 10),
  call('type(x).not.lengthof(3)', 'sized', 'notLengthof', 10),
  call('type(x).not.instanceof(C)', 'pets', 'notInstance', 10),
  call('type(x).optional.has(key)', 'records', 'optionalHas', 10),
  call('type(x).optional.text(1, 64)', 'mixed', 'optionalText', 10),
  call('type(x).optional.range(0, 500)', 'numbers', 'optionalRange', 10),
  call('type(a, b).string', 'pairs', 'several', 10),
  call('type(x).named(n).assert.string', 'texts', 'named', 10),
  call('type(x).shape({ … })', 'users', 'inlineShape', 4, [
    ['calls', 'keptShape', 'users', 'in a constant'],
  ]),
  call('type.assert(x, { … })', 'goodUsers', 'inlineAssert', 4, [
    ['calls', 'keptAssert', 'goodUsers', 'in a constant'],
  ]),
  call('.on with three classes', 'pets', 'onClasses', 0.5, each('onClasses', 'ts-pattern')),
  call('.by with 50 cases', 'actions50', 'by', 3, [['hand', 'by', 'actions50', 'a switch']]),
  call('union of 200', 'actions200', 'union200', 2, [
    ['calls', 'union2', 'actions2', 'a union of 2'],
  ]),
  call('compiled union of 200', 'actions200', 'union200Compiled', 1, [
    ['calls', 'union2', 'actions2', 'a union of 2'],
  ]),
  call(
    'union of 200, with peers',
    'actions200',
    'union200',
    undefined,
    each('union200', 'zod', 'valibot'),
  ),
  call("objectMap on Vue's reactive Map", 'reactiveMaps', 'objectMap', 10, [
    ['calls', 'objectMap', 'maps', 'a real Map'],
  ]),
  call('a failing assert', 'mixed', 'failingAssert', 2, [
    ['hand', 'failingAssert', 'mixed', 'a bare throw'],
  ]),
];

export const CASES = [
  row('type(x).string', 'mixed', 'string', byHand('string'), 1.5),
  row('type.string(x)', 'mixed', 'stringGuard', byHand('string'), 1.5),
  row("a plugin's simple test", 'mixed', 'plugin', byHand('plugin'), 1.5),
  row('type(x).assert.not.empty', 'filled', 'assertNotEmpty', byHand('assertNotEmpty'), 3),
  row('type(x).range(0, 500)', 'numbers', 'range', byHand('range'), 4),
  row('type(x).arrayof.integer', 'integerArrays', 'arrayofInteger', byHand('arrayofInteger'), 2),
  row('.on with three arms', 'figures', 'on', each('on', 'ts-pattern'), 0.5),
  row('shape', 'users', 'shape', INTERPRETED, 0.8),
  row('compiled shape', 'users', 'compiled', each('compiled', ...COMPILERS), 1.1),
  row(
    'compiled strict shape',
    'users',
    'compiledStrict',
    each('compiledStrict', ...COMPILERS),
    1.1,
  ),
  row(
    'validate, one wrong field',
    'wrongUsers',
    'validate',
    [
      ...each('validate', 'zod', 'valibot'),
      ['zod', 'validateCompiled', 'wrongUsers', 'zod compiled'],
    ],
    1,
  ),
  {
    ...row('decoder from JSON', 'users', 'decode', [
      ['decode-valibot', 'decode', 'users', 'valibot'],
      ['decode-zod', 'decode', 'users', 'zod'],
      ['decode-zod', 'decodeJitless', 'users', 'zod jitless'],
    ]),
    ours: ['decode-typeglass', 'decode'],
  },
  row('type(x).objectDate', 'objects', 'objectDate', each('objectDate', 'sindresorhus-is')),
  row('type(x).plainObject', 'objects', 'plainObject', each('plainObject', 'sindresorhus-is')),
  row('type(x).string, by Proxy', 'mixed', 'string', each('string', 'proxy-per-call')),
  row(
    'type(x).assert.not.empty, by Proxy',
    'filled',
    'assertNotEmpty',
    each('assertNotEmpty', 'proxy-per-call'),
  ),
];
