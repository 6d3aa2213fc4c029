// One library on one case, in a process of its own. It prints its answers, and then
// its nanoseconds a call for each line that it is sent.
import { createInterface } from 'node:readline';
import { do_not_optimize, measure } from 'mitata';
import { BATCH, CONTROLS, INPUTS } from './inputs.js';

const [library, name, inputsName] = process.argv.slice(2);
const check = (await import(`./libraries/${library}.js`))[name]();
const inputs = INPUTS[inputsName]();

function runBatch() {
  let sum = 0;
  for (let index = 0; index < inputs.length; index++) if (check(inputs[index])) sum++;
  do_not_optimize(sum);
}

console.log(JSON.stringify([...inputs, ...(CONTROLS[inputsName]?.() ?? [])].map((x) => check(x))));

// A batch is long enough to time by itself, so mitata is told not to repeat it in one sample.
const time = (milliseconds) =>
  measure(runBatch, { min_cpu_time: milliseconds * 1e6, batch_threshold: 0 });

// This first run only gives the optimising compiler time to finish.
await time(200);

for await (const line of createInterface(process.stdin))
  console.log((await time(+line)).p50 / BATCH);
