import { SUM } from './accumulate/plan.js';
import { defineStatistic } from './evaluate/define.js';
import { refuseSurplus } from './read/surplus.js';
import { resultOf, ValueAccumulator } from './streaming/accumulator.js';

const VALUE = /* @__PURE__ */ defineStatistic(
  { quantities: ['sum'], inputs: ['data'], plan: SUM },
  {
    name: 'value',
    minCount: 0,
    running: (moments) => moments.sumOver(1),
    formula: ({ sum, nearest }) => nearest(sum),
  },
);

/**
 * A running sum that never drifts, whatever the order of additions, removals and merges.
 *
 * @example
 * new ExactSum().add(1e100).add(1).add(-1e100).value(); // => 1
 */
export class ExactSum extends ValueAccumulator<'ExactSum'> {
  constructor() {
    super('ExactSum', SUM, ['value'], arguments);
  }

  /**
   * Opens what `toJSON` stored.
   *
   * @throws `StatisticsError` for a damaged form, or one from a newer release.
   * @example
   * ExactSum.fromJSON(JSON.parse(JSON.stringify(new ExactSum().add(2)))).value(); // => 2
   */
  static fromJSON(this: void, json: unknown): ExactSum {
    refuseSurplus('ExactSum.fromJSON', arguments, 1);
    return new ExactSum().load(json);
  }

  /**
   * What `sum` gives for the values held.
   *
   * @example
   * new ExactSum().addAll([0.1, 0.2, 0.3]).value(); // => 0.6
   */
  value(): number {
    return resultOf(this, VALUE, arguments);
  }
}
