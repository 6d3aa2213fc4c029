import { start } from 'node:repl';
import { PassThrough } from 'node:stream';
import { promisify } from 'node:util';
import test from 'ava';
import { createType } from '../support/typeglass.js';

test("Tab in Node's REPL offers the names of tests and steps", async (t) => {
  const repl = start({ input: new PassThrough(), output: new PassThrough() });
  repl.context.type = createType().extend('straight', 1);
  const offers = async (line) =>
    (await promisify(repl.complete).call(repl, line))[0].filter(Boolean);
  t.deepEqual((await offers('type.str')).sort(), ['type.straight', 'type.string']);
  t.deepEqual(await offers('type.assert.integ'), ['type.assert.integer']);
  t.deepEqual(await offers('type.string.startsW'), ['type.string.startsWith']);
  repl.close();
});
