import type { Numeric } from '@stats/exact';
import { readFinite, readFlag, readNumber, readOptions, readWhole, refuseSurplus } from '@stats/exact/core';
import { type BandwidthRule, readBandwidth } from './bandwidth.js';
import { clusterOf } from './clusters.js';
import { Estimator } from './estimator.js';
import { type KernelName, readKernel } from './kernels/names.js';
import { readSample } from './sample.js';

/**
 * Options of {@link kde}.
 *
 * @example
 * kde([0, 10], 1, 'triangular', { cumulative: true, weights: [3, 1] })(5); // => 0.75
 */
export interface KdeOptions {
  /** Estimate the distribution function, not the density. The default is false. */
  cumulative?: boolean | null;
  /** One relative weight for each value. With weights, `h` must be a number. */
  weights?: Iterable<Numeric> | null;
}

/**
 * An estimated density or distribution function.
 *
 * @example
 * const estimate: Estimate = kde([0], 1, 'triangular');
 * estimate(0.25); // => 0.75
 */
export interface Estimate {
  /** The value at x. */
  (x: number): number;
  /**
   * The values at `count` evenly spaced points, with both ends included.
   *
   * @throws {@link StatisticsError} unless the ends are finite and `count` is from 2 to 10^7.
   * @example
   * [...kde([0], 1, 'triangular').grid(-1, 1, 5).y]; // => [0, 0.5, 1, 0.5, 0]
   */
  grid(from: number, to: number, count: number): { x: Float64Array; y: Float64Array };
}

/**
 * A smooth density from data, made by centring a kernel of width `h` on each value. Results are
 * within 1e-11 relative of the exact sum, in the tails too; a bounded kernel may add 1e-13/h
 * absolute. The first queries index a copy of the data, and later ones take microseconds.
 *
 * @throws {@link StatisticsError} for no data, non-finite data, an `h` that is not positive, an
 * unknown kernel or rule, or bad weights.
 * @example
 * const density = kde([-2.1, -1.3, -0.4, 1.9, 5.1, 6.2], 1.5);
 * density(0); // ≈ 0.109882
 */
export function kde(
  data: Iterable<Numeric>,
  h: number | BandwidthRule,
  kernel?: KernelName | null,
  options?: KdeOptions | null,
): Estimate {
  refuseSurplus('kde', arguments, 4);
  const { cumulative, weights } = readOptions('kde', options, ['cumulative', 'weights']);
  const shape = readKernel('kde', kernel);
  const sample = readSample('kde', data, weights);
  const width = readBandwidth('kde', h, sample, shape);
  const estimator = new Estimator(clusterOf(sample), shape, width, readFlag('kde', 'cumulative', cumulative));
  function estimate(x: number): number {
    refuseSurplus('kde', arguments, 1, 'for many points, use grid() or map()');
    return estimator.at(readNumber('kde', 'x', x));
  }
  estimate.grid = function (from: number, to: number, count: number) {
    refuseSurplus('grid', arguments, 3);
    const x = evenlySpaced(from, to, count);
    return { x, y: x.map((point) => estimator.at(point)) };
  };
  return estimate;
}

function evenlySpaced(from: number, to: number, count: number): Float64Array {
  readFinite('grid', 'from', from);
  readFinite('grid', 'to', to);
  const last = readWhole('grid', 'count', count, 2, 10_000_000, 'the limit of 10,000,000 (10^7) points') - 1;
  const step = (to - from) / last;
  // The second form is for a span that overflows.
  const x = new Float64Array(count).map((_, i) =>
    Number.isFinite(step) ? from + i * step : from * (1 - i / last) + to * (i / last),
  );
  x[last] = to;
  return x;
}
