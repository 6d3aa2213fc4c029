// One library on one row, in a process of its own. It prints its answers, and then
// its nanoseconds a call for each line that it is sent.
import { createInterface } from 'node:readline';
import { do_not_optimize, measure } from 'mitata';
import { BATCH, CONTROLS, INPUTS } from './inputs.js';

const WARM_UP_MICROSECONDS = 250_000;

const [library, name, inputsName] = process.argv.slice(2);
const check = (await import(`./libraries/${library}.js`))[name]();
const inputs = INPUTS[inputsName]();

let batches = 0;

function runBatch() {
  batches++;
  let sum = 0;
  for (let index = 0; index < inputs.length; index++) if (check(inputs[index])) sum++;
  do_not_optimize(sum);
}

const answers = [...inputs, ...(CONTROLS[inputsName]?.() ?? [])].map((x) => check(x));

// A batch is long enough to time by itself, so mitata is told not to repeat it in one sample.
// A forced collection before each turn would throw optimised code away, so there is none.
const time = (milliseconds) =>
  measure(runBatch, {
    min_cpu_time: milliseconds * 1e6,
    min_samples: 3,
    batch_threshold: 0,
    gc: false,
  });

// The warm-up is counted in processor time, so that a busy machine does not cut it short.
const start = process.cpuUsage();
while (process.cpuUsage(start).user < WARM_UP_MICROSECONDS) await time(20);
console.log(JSON.stringify(answers));

for await (const line of createInterface(process.stdin)) {
  batches = 0;
  const before = process.cpuUsage();
  const { p50 } = await time(+line);
  const { user, system } = process.cpuUsage(before);
  // On a busy machine every long batch is interrupted, so the processor time caps the figure.
  console.log(Math.min(p50, ((user + system) * 1000) / batches || Infinity) / BATCH);
}
