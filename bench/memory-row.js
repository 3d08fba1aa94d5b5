// Measures one job's extra memory in this process, which needs --expose-gc. Prints bytes.
import * as stats from '../packages/statistics/dist/index.js';
import { sample } from './data.js';

const job = process.argv[2];

function used() {
  const { heapUsed, external } = process.memoryUsage();
  return { heapUsed, external };
}

function collect() {
  // Twice, as buffers are freed a collection late.
  globalThis.gc();
  globalThis.gc();
}

const data = Float64Array.from(sample('log-normal', job === 'Moments.add' ? 4096 : 1e7));
const moments = new stats.Moments();
const run =
  {
    'Moments.add'() {
      for (let i = 0; i < 1e8; i++) moments.add(data[i & 4095]);
    },
    correlation: () => stats.correlation(data, data),
    'variance of an iterator': () => stats.variance(data.values()),
  }[job] ?? (() => stats[job](data));

collect();
const before = used();
run();
// Buffers are counted before a collection, so that temporary ones show. The workspace is among them.
const buffers = used().external - before.external;
collect();
console.log(buffers + Math.max(used().heapUsed - before.heapUsed, 0));
