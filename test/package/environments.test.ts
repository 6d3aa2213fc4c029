// What needs a process of its own: frozen or replaced built-ins, and a small heap.
import { execFileSync } from 'node:child_process';
import test from 'ava';
import { distFile } from '../support/typeglass.js';

const run = (program, ...flags) =>
  execFileSync(process.execPath, ['--no-warnings', '--input-type=module', ...flags], {
    input: program,
    encoding: 'utf8',
  }).trim();

const FREEZE = `for (const { prototype } of [Error, TypeError, Object, Function]) Object.freeze(prototype);
Object.freeze(Error);`;

for (const build of ['typeglass.js', 'node.mjs']) {
  test(`${build} loads where the built-ins are frozen, and its errors have their names`, (t) => {
    const program = `const { type } = await import('${distFile(build)}');
      for (const check of [() => type(1).assert.string, () => type.nope]) {
        try { check(); } catch (error) { console.log(error.name, error.stack.startsWith(error.name)); }
      }
      console.log(type.shape({ a: 1 }).message('No').partial()({}));`;
    const expected = 'TypeMismatchError true\nUsageError true\ntrue';
    t.is(run(FREEZE + program), expected);
    t.is(run(program, '--frozen-intrinsics'), expected);
  });
}

for (const [sort, branch] of Object.entries({
  tagged: '{ kind: n }',
  untagged: "{ ['key' + n]: Number }",
})) {
  test(`a recursive union of 50 ${sort} branches checks 200,000 nodes in a heap of 256 MB`, (t) => {
    const program = `import { type } from '${distFile('node.mjs')}';
      const branches = Array.from({ length: 50 }, (_, n) =>
        type.lazy(() => ({ kids: type.optional([Node]), ...${branch} })));
      const Node = type.or(...branches);
      const kids = Array.from({ length: 200_000 }, () => ({ kind: 49, key49: 1 }));
      console.log(Node({ kind: 0, key0: 1, kids }));`;
    t.is(run(program, '--max-old-space-size=256'), 'true');
  });
}

test('where the global Promise is a polyfill with no tag, a forgotten await fails', (t) => {
  const program = `const { type } = await import('${distFile('node.mjs')}');
    globalThis.Promise = class { then() {} catch() {} };
    const pending = new Promise();
    console.log(type(pending).is, type.shape({ id: type.optional.number })(pending));`;
  t.is(run(program), 'objectPromise false');
});
