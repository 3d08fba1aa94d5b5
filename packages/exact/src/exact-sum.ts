import { SUM } from './accumulate/plan.js';
import { toDouble } from './round/double.js';
import { ValueAccumulator } from './streaming/accumulator.js';

/**
 * A running sum that never drifts, whatever the order of additions, removals and merges.
 *
 * @example
 * new ExactSum().add(1e100).add(1).add(-1e100).value(); // => 1
 */
export class ExactSum extends ValueAccumulator<'ExactSum'> {
  constructor() {
    super('ExactSum', SUM);
  }

  /**
   * Opens what `toJSON` stored.
   *
   * @throws {@link StatisticsError} for a damaged form, or one from a newer release.
   * @example
   * ExactSum.fromJSON(JSON.parse(JSON.stringify(new ExactSum().add(2)))).value(); // => 2
   */
  static fromJSON(this: void, json: unknown): ExactSum {
    return new ExactSum().load(json);
  }

  /**
   * What `sum` gives for the values held.
   *
   * @example
   * new ExactSum().addAll([0.1, 0.2, 0.3]).value(); // => 0.6
   */
  value(): number {
    return toDouble(this.sums()[0]);
  }
}
