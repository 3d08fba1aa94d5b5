// The variance of shared data, computed by worker threads and equal to the batch result bit for bit.
import assert from 'node:assert/strict';
import { mean, Moments, Random, variance } from '@stats/statistics';
import { Piscina } from 'piscina';

const COUNT = 4_000_000;
const PART = 300_000;

const data = new Float64Array(new SharedArrayBuffer(COUNT * Float64Array.BYTES_PER_ELEMENT));
const random = new Random(1);
for (let i = 0; i < COUNT; i++) data[i] = random.gauss(1e9, 1);

const pool = new Piscina({ filename: new URL('worker.js', import.meta.url).href });
const total = new Moments();
const jobs = [];
for (let from = 0; from < COUNT; from += PART) {
  // Parts merge in whatever order they finish.
  jobs.push(pool.run({ data, from, to: from + PART }).then((part) => total.merge(Moments.fromJSON(part))));
}
await Promise.all(jobs);
await pool.destroy();

assert.deepEqual([total.count, total.mean(), total.variance()], [COUNT, mean(data), variance(data)]);
console.log(`${jobs.length} parts: mean ${total.mean()}, variance ${total.variance()}, as in one batch`);
