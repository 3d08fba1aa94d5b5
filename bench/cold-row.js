// Times the first 1,000 calls of one library's normal cdf in this process, and prints the nanoseconds.
import { createRequire } from 'node:module';
import { NormalDist } from '../packages/statistics/dist/index.js';
import { sample } from './data.js';

const xs = sample('Gaussian', 1000);
const stdlib = createRequire(import.meta.url)('@stdlib/stats/base/dists/normal/cdf');
const dist = new NormalDist();
const cdf = process.argv[2] === 'ours' ? (x) => dist.cdf(x) : (x) => stdlib(x, 0, 1);
const start = performance.now();
for (const x of xs) cdf(x);
console.log((performance.now() - start) * 1e6);
