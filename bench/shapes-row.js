// Times one of our functions on several shapes of data in turn, and prints the nanoseconds that a call takes on each.
import { StatisticsError } from '../packages/statistics/dist/index.js';
import { BULK_JOBS } from './bulk-jobs.js';
import { arrivalTimes, sample } from './data.js';

const { job, n, shapes } = JSON.parse(process.argv[2]);
const counts = sample('small integers', n, 4);
const times = arrivalTimes(n, true);

/** A call of the job on a shape; or none if it refuses that, as a parabola is refused for two distinct values. */
function callOn(shape) {
  const [x, y, z] = [1, 2, 3].map((seed) => sample(shape, n, seed));
  const [positive, weights] = [x, y].map((values) => values.slice());
  for (const values of [positive, weights]) for (let i = 0; i < n; i++) values[i] = Math.abs(values[i]);
  const call = () => BULK_JOBS[job]({ x, y, z, positive, weights, counts, times });
  try {
    call();
    return [[shape, call]];
  } catch (error) {
    if (!(error instanceof StatisticsError)) throw error;
    console.error(`${job} refuses ${shape}: ${error.message}`);
    return [];
  }
}

const calls = shapes.flatMap(callOn);
const best = {};
const started = performance.now();
for (let round = 0; round < 3 || (round < 12 && performance.now() - started < 1500); round++) {
  for (const [shape, call] of calls) {
    const start = performance.now();
    call();
    best[shape] = Math.min(best[shape] ?? Infinity, (performance.now() - start) * 1e6);
  }
}
console.log(JSON.stringify(best));
