// Times our own function on several shapes of data in turn, and prints the nanoseconds that a call takes on each.
import { sample } from './data.js';
import { JOBS, PAIRED } from './jobs.js';

const { job, n, shapes, window } = JSON.parse(process.argv[2]);

const calls = shapes.map((shape) => {
  const inputs = (PAIRED.test(job) ? [1, 2] : [1]).map((seed) => sample(shape, n, seed));
  const { ours } = JOBS[job](false, inputs[0], inputs[1], window);
  return () => ours(...inputs);
});

const times = shapes.map(() => Infinity);
for (let round = 0; round < 12; round++) {
  calls.forEach((call, i) => {
    const start = performance.now();
    call();
    times[i] = Math.min(times[i], (performance.now() - start) * 1e6);
  });
}
console.log(JSON.stringify(Object.fromEntries(shapes.map((shape, i) => [shape, times[i]]))));
