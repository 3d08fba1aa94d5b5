// A program written for 1.3.0. Add to it, but never change what it does.
import assert from 'node:assert/strict';
import { ballOf, evaluate, Ratio, type Real, refuseAnySurplus, SUM, type Sums } from '@stats/exact/core';
import * as stats from '@stats/statistics';

const gappy = [3, null, 1, 2];
const ends: number[] = [stats.min(gappy, { skipMissing: true }), stats.max(gappy, { skipMissing: true })];
const highest: number[] = [[3, 1], [4]].map(stats.max);
assert.deepEqual([...ends, ...highest], [1, 3, 3, 4]);
const hinges: stats.BoxPlotOptions = { method: 'hinges' };
assert.equal(stats.boxPlot([1, 2, 3, 4, 5, 6], hinges).q1, 2);

const counts: Map<string, number> = stats.frequencies(['a', 'b', 'a']);
assert.equal(stats.weightedMode(counts), 'a');
assert.deepEqual(
  [
    stats.rootMeanSquare([1, 7]),
    stats.meanAbsoluteDeviation([1, 7]),
    stats.coefficientOfVariation([1, 2, 3]),
  ],
  [5, 3, 0.5],
);

const y = [7, 100, 3, 5];
assert.equal(stats.linearModel(gappy, y, { skipMissing: true }).slope, 2);
assert.deepEqual(stats.multipleRegression([gappy], y, { skipMissing: true }).coefficients, [1, 2]);
const line = stats.polynomialRegression(gappy, y, 1, { skipMissing: true, weights: [1, null, 1, 1] });
const heavy: stats.PredictionOptions = { weight: 2, level: 0.9 };
assert.deepEqual(line.predictionInterval(4, heavy), [9, 9]);

const dates: stats.CalendarDate[] = ['2026-02-27', '2026-02-28', new Date(2026, 2, 1), '2026-03-04'];
assert.deepEqual([...stats.rollingSum(gappy, 3, { dates })], [3, 3, 4, 2]);
const traders: stats.ExponentialMeanOptions = { span: 3, warmUp: 3 };
assert.deepEqual([...stats.exponentialMean([1, 2, 6, 9], traders)], [NaN, NaN, 3, 6]);
assert.deepEqual([...stats.exponentialMean([5, 5], { halfLife: 1, times: [0, 3] })], [5, 5]);

const stored: stats.MovingWindowJSON = new stats.MovingWindow({ size: 2 }).add(1).add(2).toJSON();
assert.equal(stats.MovingWindow.fromJSON(stored).add(6).mean(), 4);

const level: stats.ProportionOptions = { level: 0.9 };
assert.equal(stats.proportionInterval(0, 50n, level)[0], 0);
assert.ok(stats.proportionDifferenceInterval(56, 70, 48, 80)[0] > 0);
assert.equal(new stats.Random(1).triangular(2, 2, 2), 2);

assert.equal(ballOf(new Ratio(1n, 4n)).high, 0.25);
assert.throws(() => refuseAnySurplus('f', [1, null, 2], 1, 'pass one value'), TypeError);

const dealer = new stats.Random(1);
const cards = [{ face: 'jack' }, { face: 'queen' }];
assert.equal([1, 2].map(dealer.sample.bind(dealer, cards))[1].length, 2);
assert.equal(cards.map(dealer.sample.bind(dealer, cards, 1)).length, 2);

class Total {
  readonly #scale = 2;
  readonly name = 'total';
  readonly inputs = ['data'];
  readonly least = 1;
  readonly plan = SUM;

  screen(): undefined {
    assert.equal(this.#scale, 2);
  }

  formula<T extends Real<T>>({ x, of, nearest }: Sums<T, 'x'>): number {
    return nearest(x.times(of(this.#scale)));
  }
}
assert.equal(evaluate(new Total(), [1, 2, 6]), 18);

class Buddhist extends Date {
  override getFullYear(): number {
    return super.getFullYear() + 543;
  }
}
const leapDays = [28, 29, 30].map((day) => new Buddhist(2024, 1, day));
assert.deepEqual([...stats.rollingSum([1, 1, 1], 2, { dates: leapDays })], [1, 2, 2]);
