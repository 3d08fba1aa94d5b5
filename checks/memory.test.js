// A result that a program keeps must hold no more of the data than its job needs.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as stats from '../packages/statistics/dist/index.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const proportional = (x, [slope]) => slope * x;
const toBigint = (value) => BigInt(Math.round(value * 1e6));

/** Every kind of result that is a function, has methods or could be a view, with the doubles that it may keep for each row. */
const RESULTS = [
  [0, (x, y) => stats.linearModel(x, y)],
  [0, (x) => stats.linearModel(x, x)],
  [0, (x, y) => stats.linearModel(x, y, { proportional: true })],
  [0, (x, y) => stats.linearModel(x, y, { skipMissing: true })],
  [0, (x, y) => stats.linearModel(x, y, { weights: y })],
  [0, (x, y) => stats.linearModel(x.map(toBigint), y)],
  [0, (x, y) => stats.linearRegression(x, y)],
  [0, (x, y) => stats.multipleRegression([x], y)],
  [0, (x, y) => stats.polynomialRegression(x, y, 2, { skipMissing: true })],
  [0, (x, y) => stats.exponentialRegression(x, y)],
  [0, (x, y) => stats.medianMedianLine(x, y)],
  [
    0,
    (x) =>
      stats.logisticGrowthRegression(
        x,
        x.map((value) => 1 / (1 + Math.exp(8 - 4 * value))),
      ),
  ],
  [
    0,
    (x) =>
      stats.sinusoidalRegression(
        x,
        x.map((value) => Math.sin(9 * value)),
        { period: 0.7 },
      ),
  ],
  [0, (x) => stats.nonlinearRegression(x, x, proportional, [2])],
  [1, (x) => stats.kde(x, 1)],
  [3, (x, y) => stats.kdeRandom(x, 1, { seed: 1, weights: y })],
  [1, (x) => stats.ecdf(x)],
  [0, (x) => stats.histogram(x, { bins: 3 })],
  [0, (x) => stats.boxPlot(x)],
  [0, (x) => stats.NormalDist.fromSamples(x)],
  [0, (x) => new stats.Moments().addAll(x)],
  [0, (x, y) => new stats.CoMoments().addAll(x, y)],
  [0, (x) => x.reduce((window, value) => window.add(value), new stats.MovingWindow({ size: 3 }))],
];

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
function bytesOfEach(resultOf, length) {
  const list = (pace) => Array.from({ length }, (_, i) => 2 + Math.sin(pace * i * i));
  const count = VALUES_KEPT / length;
  const tries = Array.from({ length: 3 }, () => {
    const kept = Array.from({ length: count }, () => resultOf(list(1), list(2)));
    const withResults = usedBytes();
    kept.length = 0;
    return (withResults - usedBytes()) / count;
  });
  return tries.sort((a, b) => a - b)[1];
}

for (const [doubles, resultOf] of RESULTS) {
  test(`${String(resultOf).replace(/.*?=>\s*/s, '')} keeps at most ${doubles} doubles a row`, () => {
    // One more list of doubles would take 80 kB.
    const bytes = bytesOfEach(resultOf, 10_000);
    assert.ok(bytes < 80_000 * doubles + 40_000, `${bytes} bytes`);
  });
}

test('a short linearModel keeps one copy of its pairs, for exact predictions', () => {
  const bytes = bytesOfEach((x, y) => stats.linearModel(x, y), 1000);
  assert.ok(bytes < 23_000, `${bytes} bytes`);
});

for (const call of [
  "crossTable(Array.from({ length: 1e7 + 1 }, (_, i) => 'u' + i), new Uint8Array(1e7 + 1))",
  'frequencies((function* () { for (let i = 0.5; ; i++) yield i; })())',
])
  test(`${call} is refused within a heap of 512 MB`, () => {
    const program = `import * as stats from ${JSON.stringify(import.meta.resolve('../packages/statistics/dist/index.js'))}; stats.${call};`;
    const { stderr } = spawnSync(process.execPath, [
      '--max-old-space-size=512',
      '--input-type=module',
      '-e',
      program,
    ]);
    assert.match(String(stderr), /StatisticsError: .* limit of/);
  });
