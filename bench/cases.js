// Each row of the table. `ours` and `peers` name a file in libraries/ and one of its exports.
const byHand = (name) => [['hand', name]];
const each = (name, ...libraries) => libraries.map((library) => [library, name]);

const INTERPRETED = each('shape', 'typeforce', 'unknownutil', 'is-kit', 'valibot', 'zod');
const COMPILERS = ['arktype', 'typebox', 'zod'];

const row = (title, inputs, ours, peers, target) => ({
  title,
  inputs,
  ours: ['typeglass', ours],
  peers,
  target,
});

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
    [...each('validate', 'zod', 'valibot'), ['zod', 'validateCompiled']],
    1,
  ),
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
