// Starts the processes that do the measuring. Only one of them is timed at any moment.
import { execFileSync, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const TURNS = 12;
const TURN_MILLISECONDS = 8;

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

const runtime = (key, name, binary) => ({
  key,
  name: `${name} ${execFileSync(binary, ['--version'], { encoding: 'utf8' }).match(/[\d.]+/)}`,
  binary,
});

export const RUNTIMES = [
  runtime('node', 'Node', process.execPath),
  runtime('newest', 'Node', local('../test/runtimes/node_modules/.bin/node')),
  runtime('bun', 'Bun', local('../test/runtimes/node_modules/.bin/bun')),
];

const environmentOf = ({ checkout = '' }) => ({ ...process.env, TYPEGLASS_CHECKOUT: checkout });

function startWorker(binary, entrant, inputs) {
  const args = [entrant.library, entrant.name, entrant.inputs ?? inputs];
  const child = spawn(binary, [local('worker.js'), ...args], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: environmentOf(entrant),
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function read() {
    const { done, value } = await lines.next();
    if (done) throw new Error(`${args.join(' ')} stopped`);
    return value;
  }
  return { read, input: child.stdin };
}

/** A shared machine has slow spells, so the workers take short turns, and the best turn counts. */
async function timeWorkers(binary, entrants, inputs) {
  const workers = entrants.map((entrant) => startWorker(binary, entrant, inputs));
  try {
    const answers = await Promise.all(workers.map(({ read }) => read()));
    const different = entrants.find((_, index) => answers[index] !== answers[0]);
    if (different) throw new Error(`${different.label} gives other answers`);

    const times = workers.map(() => Infinity);
    for (let turn = 0; turn < TURNS; turn++) {
      for (const [index, { read, input }] of workers.entries()) {
        input.write(`${TURN_MILLISECONDS}\n`);
        times[index] = Math.min(times[index], Number(await read()));
      }
    }
    return times;
  } finally {
    for (const { input } of workers) input.end();
  }
}

/** Importing takes milliseconds, so it can afford the best of several processes. */
function timeScripts(binary, entrants, script) {
  const rounds = Array.from({ length: script === 'import-time.js' ? 5 : 1 }, () =>
    entrants.map((entrant) =>
      Number(
        execFileSync(binary, [local(script), ...entrant.args], {
          encoding: 'utf8',
          env: environmentOf(entrant),
        }),
      ),
    ),
  );
  return entrants.map((_, index) => Math.min(...rounds.map((round) => round[index])));
}

/** Gives the launch with the middle ratio, since an engine optimises differently in each launch. */
export async function measureRow({ binary }, { inputs, script, ours, peers }, launchCount) {
  const entrants = [ours, ...peers];
  const launches = [];
  while (launches.length < launchCount) {
    const [time, ...times] = script
      ? timeScripts(binary, entrants, script)
      : await timeWorkers(binary, entrants, inputs);
    const ranked = peers
      .map(({ label }, index) => ({ label, time: times[index] }))
      .sort((a, b) => a.time - b.time);
    launches.push({ time, peers: ranked, ratio: time / ranked[0].time });
  }
  return launches.sort((a, b) => a.ratio - b.ratio)[launchCount >> 1];
}
