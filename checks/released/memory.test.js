// A result that a program keeps must hold no more of the data than it did with a release.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as today from '../../packages/statistics/dist/index.js';
import { RELEASES, sourceOf, umbrellaIn } from '../releases.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Every kind of result that is a function or has methods, or could be a view of a longer array. */
const RESULTS = [
  (stats, x, y) => stats.linearModel(x, y),
  (stats, x) => stats.linearModel(x, x),
  (stats, x, y) => stats.linearModel(x, y, { proportional: true }),
  (stats, x, y) => stats.linearModel(x, y, { skipMissing: true }),
  (stats, x, y) => stats.linearModel(x, y, { weights: y }),
  (stats, x, y) =>
    stats.linearModel(
      x.map((value) => BigInt(Math.round(value * 1e6))),
      y,
    ),
  (stats, x, y) => stats.linearRegression(x, y),
  (stats, x, y) => stats.multipleRegression([x], y),
  (stats, x, y) => stats.polynomialRegression(x, y, 2, { skipMissing: true }),
  (stats, x) => stats.kde(x, 1),
  (stats, x, y) => stats.kdeRandom(x, 1, { seed: 1, weights: y }),
  (stats, x) => stats.ecdf(x),
  (stats, x) => stats.histogram(x, { bins: 3 }),
  (stats, x) => stats.boxPlot(x),
  (stats, x) => stats.NormalDist.fromSamples(x),
  (stats, x) => new stats.Moments().addAll(x),
  (stats, x, y) => new stats.CoMoments().addAll(x, y),
  (stats, x) => x.reduce((window, value) => window.add(value), new stats.MovingWindow({ size: 3 })),
];

const proportional = (x, [slope]) => slope * x;

/**
 * Between two readings the heap moves by up to 400 kB on its own, as compiled code comes and goes.
 * Results are kept for this many values in all, so that the movement is under one byte a value.
 */
const VALUES_KEPT = 500_000;

function usedBytes() {
  // An array's buffer is freed by the collection after the one that finds it.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The median of three tries. */
function bytesOfEach(stats, resultOf, length) {
  const list = (pace) => Array.from({ length }, (_, i) => 2 + Math.sin(pace * i * i));
  const count = VALUES_KEPT / length;
  const tries = Array.from({ length: 3 }, () => {
    const kept = Array.from({ length: count }, () => resultOf(stats, list(1), list(2)));
    const withResults = usedBytes();
    kept.length = 0;
    return (withResults - usedBytes()) / count;
  });
  return tries.sort((a, b) => a - b)[1];
}

// Since 1.3.0, a `linearModel` of up to 1,024 pairs keeps a copy of them.
const versions = Object.keys(RELEASES).filter((version) => version >= '1.3.0');
const releases = await Promise.all(
  versions.map((version) => umbrellaIn(sourceOf(version, `memory-${version}`))),
);

test('a fitted curve keeps none of the data', () => {
  const fits = [
    (stats, x, y) => stats.exponentialRegression(x, y),
    (stats, x, y) => stats.medianMedianLine(x, y),
    (stats, x) =>
      stats.logisticGrowthRegression(
        x,
        x.map((value) => 1 / (1 + Math.exp(8 - 4 * value))),
      ),
    (stats, x) =>
      stats.sinusoidalRegression(
        x,
        x.map((value) => Math.sin(9 * value)),
        { period: 0.7 },
      ),
    (stats, x, y) => stats.nonlinearRegression(x, y, proportional, [1]),
  ];
  for (const fit of fits) assert.ok(bytesOfEach(today, fit, 1000) < 6000, String(fit));
});

for (const resultOf of RESULTS) {
  test(`${String(resultOf).replace(/.*?=>\s*/s, '')} keeps no more of the data than it did`, () => {
    for (const length of [1000, 10_000]) {
      const then = Math.min(...releases.map((stats) => bytesOfEach(stats, resultOf, length)));
      const now = bytesOfEach(today, resultOf, length);
      // One more list of doubles would take 8 bytes a value.
      assert.ok(now < then + 6 * length, `${now} bytes for ${length} values, and it was ${then}`);
    }
  });
}
