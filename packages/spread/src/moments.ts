import { Ratio, requireCount, SQUARES, toDouble, ValueAccumulator } from '@stats/exact/core';
import { fromSums, type Measure, PSTDEV, PVARIANCE, STDEV, VARIANCE } from './second-moment.js';

/**
 * A running mean and variance for streams, sliding windows and parallel work. Each result is the
 * batch function's for the values held, bit for bit, and throws where that would.
 *
 * @example
 * const window = new Moments().addAll([1e17, 1, 2]);
 * window.add(6).remove(1e17).variance(); // => 7
 */
export class Moments extends ValueAccumulator<'Moments'> {
  constructor() {
    super('Moments', SQUARES);
  }

  /**
   * Opens what `toJSON` stored.
   *
   * @throws {@link StatisticsError} for a damaged form, or one from a newer release.
   * @example
   * Moments.fromJSON(JSON.parse(JSON.stringify(new Moments().add(2)))).mean(); // => 2
   */
  static fromJSON(this: void, json: unknown): Moments {
    return new Moments().load(json);
  }

  /**
   * The sum.
   *
   * @example
   * new Moments().addAll([1, 2, 6]).sum(); // => 9
   */
  sum(): number {
    return toDouble(this.sums()[0]);
  }

  /**
   * The arithmetic mean.
   *
   * @example
   * new Moments().addAll([1, 2, 6]).mean(); // => 3
   */
  mean(): number {
    requireCount('mean', this.count, 1);
    return toDouble(this.sums()[0].over(Ratio.of(this.count)));
  }

  /**
   * The sample variance.
   *
   * @example
   * new Moments().addAll([1, 2, 6]).variance(); // => 7
   */
  variance(): number {
    return this.#spread(VARIANCE);
  }

  /**
   * The population variance.
   *
   * @example
   * new Moments().addAll([1, 5]).pvariance(); // => 4
   */
  pvariance(): number {
    return this.#spread(PVARIANCE);
  }

  /**
   * The sample standard deviation.
   *
   * @example
   * new Moments().addAll([1, 3, 5]).stdev(); // => 2
   */
  stdev(): number {
    return this.#spread(STDEV);
  }

  /**
   * The population standard deviation.
   *
   * @example
   * new Moments().addAll([1, 5]).pstdev(); // => 2
   */
  pstdev(): number {
    return this.#spread(PSTDEV);
  }

  #spread(measure: Measure): number {
    requireCount(measure.name, this.count, measure.lost + 1);
    const [sum, squares] = this.sums();
    return fromSums(measure, 'number', Ratio.of(this.count), sum, squares) as number;
  }
}
