// Starts the processes that do the measuring, one at a time.
import { execFileSync, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const LAUNCHES = 3;
const TURNS = 20;
const TURN_MILLISECONDS = 20;

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

const output = (binary, ...args) => execFileSync(binary, args, { encoding: 'utf8' }).trim();

const runtime = (name, binary) => ({
  name: `${name} ${output(binary, '--version').replace('v', '')}`,
  binary,
  run: (script, ...args) => output(binary, local(script), ...args),
});

export const RUNTIMES = [
  runtime('Node', process.execPath),
  runtime('Node', local('../test/runtimes/node_modules/.bin/node')),
  runtime('Bun', local('../test/runtimes/node_modules/.bin/bun')),
];

/** The best time of each job, each in a fresh process. */
export function bestTimes(jobs) {
  const rounds = Array.from({ length: 5 }, () => jobs.map((job) => Number(job())));
  return jobs.map((_, index) => Math.min(...rounds.map((round) => round[index])));
}

function startWorker(binary, args) {
  const child = spawn(binary, [local('worker.js'), ...args], {
    stdio: ['pipe', 'pipe', 'inherit'],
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
async function race(binary, entrants, inputs) {
  const workers = entrants.map(([library, name, own = inputs]) =>
    startWorker(binary, [library, name, own]),
  );
  try {
    const answers = await Promise.all(workers.map(({ read }) => read()));
    const dissenter = answers.findIndex((given) => given !== answers[0]);
    if (dissenter >= 0) throw new Error(`${entrants[dissenter].join(' ')} gives other answers`);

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

/** The launch with the middle ratio, since the compiler's choices differ from launch to launch. */
export async function measureCase({ binary }, { title, inputs, ours, peers, limit }) {
  const launches = [];
  while (launches.length < LAUNCHES) {
    const [time, ...times] = await race(binary, [ours, ...peers], inputs);
    const ranked = peers
      .map(([library, , , label = library], index) => ({ library: label, time: times[index] }))
      .sort((a, b) => a.time - b.time);
    launches.push({ title, time, peers: ranked, ratio: time / ranked[0].time, limit });
  }
  return launches.sort((a, b) => a.ratio - b.ratio)[LAUNCHES >> 1];
}
