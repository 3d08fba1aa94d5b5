// What keeps awkward data quick: few rebuilds, few exact entries where estimates can do, and next to no BigInt arithmetic.
import { afterEach, expect, test, vi } from 'vitest';
import { uniform } from '../../../../../testing/data.js';
import { Register } from '../../../../exact/src/accumulate/register.js';
import * as series from '../../index.js';
import { WindowSums } from '../../window/window-sums.js';
import { GridMoments } from './grid-moments.js';
import { GridSum } from './grid-sum.js';

const LENGTH = 30_000;
const u = uniform(1);
const make = (at: (i: number) => number): number[] => Array.from({ length: LENGTH }, (_, i) => at(i));
const noise = make(() => Math.exp(3 * u()));
const sine = make((i) => Math.sin((2 * Math.PI * i) / 24));
const cosine = make((i) => Math.cos((2 * Math.PI * i) / 24));
const wave = (period: number): number[] => make((i) => (i % period < period / 2 ? 0.1 : 0.7));
const pulses = make((i) => Math.exp(-0.7 * (i % 1000)));

afterEach(() => vi.restoreAllMocks());

/** For each entry: the values read to rebuild a grid, the exact results, and the sums turned into bigints. */
function workOf(call: () => unknown): Record<'rebuilt' | 'exact' | 'bigints', number> {
  const fits = [vi.spyOn(GridSum.prototype, 'fit'), vi.spyOn(GridMoments.prototype, 'fit')];
  const results = vi.spyOn(WindowSums.prototype, 'result');
  const bigints = vi.spyOn(Register.prototype, 'value');
  call();
  const covered = (calls: [number, number, unknown][]): number =>
    calls.reduce((total, [start, end]) => total + end - start, 0) / LENGTH;
  return {
    rebuilt: covered(fits.flatMap((fit) => fit.mock.calls)),
    exact: results.mock.calls.length / LENGTH,
    bigints: bigints.mock.calls.length / LENGTH,
  };
}

const sentinels = noise.map((x, i) => (i % 1000 ? x : Number.MAX_VALUE));
const compounding = make((i) => 1.01 ** i);
const fading = make((i) => 0.99 ** i);
const [warmth, humidity] = [sine.map((x) => 20 + 5 * x), cosine.map((x) => 60 + 9 * x)];

test.each<[string, () => unknown, mostOffGrid: number]>([
  ['a mean of noise', () => series.rollingMean(noise, 100), 0],
  ['a deviation of noise', () => series.rollingStdev(noise, 100), 0.001],
  ['a correlation of noise', () => series.rollingCorrelation(noise, noise.slice().reverse(), 100), 0.001],
  ['a deviation of two values', () => series.rollingPstdev(noise, 2), 0.001],
  ['a variance of half of the series', () => series.rollingVariance(noise, LENGTH / 2), 0.001],
  ['a seasonal average', () => series.rollingMean(sine, 240), 0.001],
  ['a seasonal sum', () => series.rollingSum(sine, 240), 0.001],
  ['a mean beside sentinels', () => series.rollingMean(sentinels, 200), 0.4],
  ['a covariance of square waves', () => series.rollingCovariance(wave(10), wave(20), 100), 1],
  [
    'a covariance of square waves in a window of no period',
    () => series.rollingCovariance(wave(10), wave(20), 24),
    1,
  ],
  ['a correlation of a sine and a cosine', () => series.rollingCorrelation(sine, cosine, 240), 1],
  ['a covariance of seasons far from zero', () => series.rollingCovariance(warmth, humidity, 240), 1],
  ['a deviation of compounding values', () => series.rollingStdev(compounding, Infinity), 1],
  ['a variance of fading values', () => series.rollingVariance(fading, 100), 0.7],
  ['a covariance of fading pulses', () => series.rollingCovariance(pulses, pulses, 100), 1],
])('the work for %s is bounded', (_, call, mostOffGrid) => {
  const { rebuilt, exact, bigints } = workOf(call);
  expect(rebuilt).toBeGreaterThan(0);
  expect(rebuilt).toBeLessThan(2.5);
  expect(exact).toBeLessThanOrEqual(mostOffGrid);
  expect(bigints).toBeLessThan(0.005);
});
