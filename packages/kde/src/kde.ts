import type { Numeric } from '@stats/exact';
import {
  readFinite,
  readFlag,
  readNumber,
  readWhole,
  refuseAllButIndex,
  refuseSurplus,
} from '@stats/exact/read';
import type { BandwidthRule } from './bandwidth.js';
import { type Bounds, mirrored } from './bounds.js';
import { curveOf } from './curve.js';
import type { KernelName } from './kernels/names.js';
import { type Model, readModel } from './model.js';
import { inUnit, modelInUnit, unitFor } from './shrink.js';

/**
 * Options of {@link kde}.
 *
 * @example
 * kde([0, 10], 1, 'triangular', { cumulative: true, weights: [3, 1] })(5); // => 0.75
 */
export interface KdeOptions {
  /** Estimate the distribution function, not the density. The default is false. */
  cumulative?: boolean | null;
  /** One relative weight for each value. With weights, `h` cannot be `'sheather-jones'`. */
  weights?: Iterable<Numeric> | null;
  /** The range that the data cannot leave. The kernels are mirrored at its finite ends, so the density is 0 outside. */
  bounds?: Bounds | null;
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
  /** The `h` in use, which is what a rule picked if one was given. */
  readonly bandwidth: number;
  /**
   * The values at `count` evenly spaced points, with both ends included.
   *
   * @throws `StatisticsError` unless the ends are finite and `count` is from 2 to 10^7.
   * @example
   * [...kde([0], 1, 'triangular').grid(-1, 1, 5).y]; // => [0, 0.5, 1, 0.5, 0]
   */
  grid(from: number, to: number, count: number): { x: Float64Array; y: Float64Array };
}

/**
 * A smooth density from data, made by centring a kernel of width `h` on each value. Results are
 * within 1e-11 relative of the exact sum, in the tails too; a bounded kernel may add 1e-13/h
 * absolute. The first queries index a copy of the data, and later ones take microseconds. The default
 * kernel is `'normal'`, and the options may then stand in its place.
 *
 * @throws `StatisticsError` for no data, non-finite data, an `h` that is not positive, an
 * unknown kernel or rule, bad weights, data outside the bounds, or an `h` wider than they are.
 * @example
 * const density = kde([4, 5, 5, 7, 11, 12, 20], 2);
 * density(6); // ≈ 0.094295
 * // Waiting times cannot be negative
 * const waits = kde([0.1, 0.2, 0.5, 1.5, 4], 'silverman', { bounds: [0, Infinity] });
 * [waits(-0.01), waits(0) > waits(1)]; // => [0, true]
 */
export function kde(
  data: Iterable<Numeric>,
  h: number | BandwidthRule,
  kernel?: KernelName | KdeOptions | null,
  options?: KdeOptions | null,
): Estimate {
  const given = { data, h, kernel, options };
  const model = readModel('kde', given, arguments, 'cumulative', (flag) =>
    readFlag('kde', 'cumulative', flag),
  );
  const at = functionOf(model);
  function estimate(x: number): number {
    refuseAllButIndex('kde', arguments, 'for many points, use grid() or map()');
    return at(readNumber('kde', 'x', x));
  }
  estimate.grid = function (from: number, to: number, count: number) {
    refuseSurplus('grid', arguments, 3);
    const x = evenlySpaced(from, to, count);
    return { x, y: x.map((point) => at(point)) };
  };
  estimate.bandwidth = model.h;
  return estimate;
}

function functionOf(model: Model<boolean>): (x: number) => number {
  const [low, high] = model.bounds;
  const unit = low > -Infinity || high < Infinity ? unitFor(model.h) : 1;
  const { sample, kernel, h, bounds, own: cumulative } = modelInUnit(model, unit);
  const at = mirrored(curveOf(sample, kernel, h, cumulative), bounds, cumulative);
  if (unit === 1) return at;
  // A change of unit may round an x that is just outside a bound onto it.
  return (x) => (cumulative ? at(inUnit(x, unit)) : x < low || x > high ? 0 : at(inUnit(x, unit)) / unit);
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
