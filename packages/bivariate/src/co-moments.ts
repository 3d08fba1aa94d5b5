import { PRODUCTS_AND_SQUARES } from '@stats/exact/moments';
import { refuseSurplus } from '@stats/exact/read';
import { Accumulator, checkCall, resultOf } from '@stats/exact/state';
import { CORRELATION, COVARIANCE } from './formulas.js';
import type { LinearRegression } from './line.js';
import { readFit, type RegressionOptions } from './linear-regression.js';

/**
 * A running covariance, correlation and regression of pairs. Each result is what the batch function gives
 * for the pairs held, bit for bit, and it throws where that would.
 *
 * @example
 * new CoMoments().add(1, 2).add(2, 4).add(3, 9).covariance(); // => 3.5
 */
export class CoMoments extends Accumulator<'CoMoments'> {
  constructor() {
    super('CoMoments', PRODUCTS_AND_SQUARES, ['covariance', 'correlation'], arguments);
  }

  /**
   * Opens what `toJSON` stored.
   *
   * @throws `StatisticsError` for a damaged form, or one from a newer release.
   * @example
   * CoMoments.fromJSON(JSON.parse(JSON.stringify(new CoMoments().add(1, 2)))).count; // => 1
   */
  static fromJSON(this: void, json: unknown): CoMoments {
    refuseSurplus('CoMoments.fromJSON', arguments, 1);
    return new CoMoments().load(json);
  }

  /**
   * Adds a pair of numbers.
   *
   * @example
   * new CoMoments().add(1, 2).count; // => 1
   */
  add(x: number, y: number): this {
    checkCall(this, 'add', arguments, 2);
    return this.addRow(x, y);
  }

  /**
   * Adds the pairs of two iterables, or none if a value is bad or the lengths differ.
   *
   * @example
   * new CoMoments().addAll([1, 2, 3], [2, 4, 9]).count; // => 3
   */
  addAll(x: Iterable<number>, y: Iterable<number>): this {
    checkCall(this, 'addAll', arguments, 2);
    return this.addRows(x, y);
  }

  /**
   * Undoes the addition of a pair. Pairs are not kept, so one that was never added is refused only
   * if the sums prove it; otherwise the results become meaningless.
   *
   * @throws `StatisticsError` if it is empty, or the pair cannot have been added.
   * @example
   * new CoMoments().addAll([1, 2, NaN], [1, 3, 5]).remove(NaN, 5).covariance(); // => 1
   */
  remove(x: number, y: number): this {
    checkCall(this, 'remove', arguments, 2);
    return this.removeRow(x, y);
  }

  /**
   * The sample covariance.
   *
   * @example
   * new CoMoments().addAll([1, 2], [1, 3]).covariance(); // => 1
   */
  covariance(): number {
    return resultOf(this, COVARIANCE, arguments);
  }

  /**
   * Pearson's correlation coefficient.
   *
   * @example
   * new CoMoments().addAll([1, 2, 3, 4], [1, 3, 2, 4]).correlation(); // => 0.8
   */
  correlation(): number {
    return resultOf(this, CORRELATION, arguments);
  }

  /**
   * The least-squares line.
   *
   * @example
   * new CoMoments().addAll([0, 1], [1, 3]).linearRegression(); // => { slope: 2, intercept: 1 }
   */
  linearRegression(options?: RegressionOptions | null): LinearRegression {
    refuseSurplus('linearRegression', arguments, 1);
    return resultOf(this, readFit(options));
  }
}
