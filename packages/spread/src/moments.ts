import { defineStatistic, MOMENTS } from '@stats/exact/moments';
import { refuseSurplus } from '@stats/exact/read';
import { resultOf, ValueAccumulator } from '@stats/exact/state';
import { PSTDEV, PVARIANCE, STDEV, VARIANCE } from './second-moment.js';

const TOTAL = /* @__PURE__ */ defineStatistic(MOMENTS, {
  name: 'sum',
  minCount: 0,
  running: (moments) => moments.sumOver(1),
  formula: ({ sum, nearest }) => nearest(sum),
});

const MEAN = /* @__PURE__ */ defineStatistic(MOMENTS, {
  name: 'mean',
  minCount: 1,
  running: (moments) => moments.sumOver(moments.count),
  formula: ({ mean, nearest }) => nearest(mean),
});

/**
 * A running mean and variance for streams and parallel work. Each result is what the batch function gives
 * for the values held, bit for bit, and it throws where that would. For the latest values only, see {@link MovingWindow}.
 *
 * @example
 * const window = new Moments().addAll([1e17, 1, 2]);
 * window.add(6).remove(1e17).variance(); // => 7
 */
export class Moments extends ValueAccumulator<'Moments'> {
  constructor() {
    super('Moments', MOMENTS.plan, ['mean', 'stdev'], arguments);
  }

  /**
   * Opens what `toJSON` stored.
   *
   * @throws `StatisticsError` for a damaged form, or one from a newer release.
   * @example
   * Moments.fromJSON(JSON.parse(JSON.stringify(new Moments().add(2)))).mean(); // => 2
   */
  static fromJSON(this: void, json: unknown): Moments {
    refuseSurplus('Moments.fromJSON', arguments, 1);
    return new Moments().load(json);
  }

  /**
   * The sum.
   *
   * @example
   * new Moments().addAll([1, 2, 6]).sum(); // => 9
   */
  sum(): number {
    return resultOf(this, TOTAL, arguments);
  }

  /**
   * The arithmetic mean.
   *
   * @example
   * new Moments().addAll([1, 2, 6]).mean(); // => 3
   */
  mean(): number {
    return resultOf(this, MEAN, arguments);
  }

  /**
   * The sample variance.
   *
   * @example
   * new Moments().addAll([1, 2, 6]).variance(); // => 7
   */
  variance(): number {
    return resultOf(this, VARIANCE, arguments);
  }

  /**
   * The population variance.
   *
   * @example
   * new Moments().addAll([1, 5]).pvariance(); // => 4
   */
  pvariance(): number {
    return resultOf(this, PVARIANCE, arguments);
  }

  /**
   * The sample standard deviation.
   *
   * @example
   * new Moments().addAll([1, 3, 5]).stdev(); // => 2
   */
  stdev(): number {
    return resultOf(this, STDEV, arguments);
  }

  /**
   * The population standard deviation.
   *
   * @example
   * new Moments().addAll([1, 5]).pstdev(); // => 2
   */
  pstdev(): number {
    return resultOf(this, PSTDEV, arguments);
  }
}
