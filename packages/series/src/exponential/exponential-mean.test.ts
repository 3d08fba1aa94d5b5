// The options that the mean has and the spreads do not.
import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { burstyTimes, gaussian, uniform } from '../../../../testing/data.js';
import { exponentialMean, type ExponentialMeanOptions, exponentialStdev, StatisticsError } from '../index.js';

const Long = Decimal.clone({ precision: 50 });
const long = (x: number): Decimal => new Long(x.toExponential(49));

/** For each place, the mean and the mean of |x|. A gap repeats them. */
function byAge(data: (number | null)[], times: number[], halfLife: number, adjust: boolean): Decimal[][] {
  let [weight, sum, sizes] = Array<Decimal>(3).fill(new Long(0));
  let last: number | undefined;
  return data.map((x, i) => {
    if (x !== null) {
      const kept = new Long(0.5).pow(
        long(times[i])
          .minus(long(last ?? times[i]))
          .div(long(halfLife)),
      );
      const fresh = adjust || last === undefined ? new Long(1) : kept.neg().plus(1);
      weight = weight.times(kept).plus(fresh);
      sum = sum.times(kept).plus(fresh.times(long(x)));
      sizes = sizes.times(kept).plus(fresh.times(long(x).abs()));
      last = times[i];
    }
    return [sum.div(weight), sizes.div(weight)];
  });
}

const closeTo = (values: number[]): unknown[] => values.map((x): unknown => expect.closeTo(x, 13));

describe.each([true, false])('by time, with adjust %s', (adjust) => {
  test.each([0.01, 0.7, 30, 1e12])('a half-life of %d is within the bound', (halfLife) => {
    const u = uniform(1);
    const times = burstyTimes(300, 2).map((time) => 1.7e12 + time);
    for (const draw of [() => gaussian(u), () => 10 ** (300 * u() - 150)]) {
      const data = times.map((_, i) => (i > 0 && u() < 0.2 ? null : draw()));
      const got = exponentialMean(data, { halfLife, times, adjust });
      const misses = byAge(data, times, halfLife, adjust).filter(
        ([mean, size], i) => !long(got[i]).minus(mean).abs().lte(size.times(1e-12)),
      );
      expect(misses).toEqual([]);
    }
  });

  test("it gives pandas' result", () => {
    const dates = ['06', '07', '07', '10', '11', '20'].map((day) => `2026-03-${day}`);
    expect([...exponentialMean([4, 8, 1, 3, 6, 2], { halfLife: 2, dates, adjust })]).toEqual(
      closeTo(
        adjust
          ? [4, 6.34314575050762, 4.36939806251813, 3.6696927241676613, 4.647218387154393, 2.252312356897464]
          : [4, 5.17157287525381, 5.17157287525381, 3.767766952966369, 4.42157287525381, 2.107019412576836],
      ),
    );
  });

  test('constant data gives that constant, and an infinity never fades', () => {
    const options = { halfLife: 3, times: burstyTimes(500, 1), adjust };
    expect(new Set(exponentialMean(Array<number>(500).fill(0.1), options))).toEqual(new Set([0.1]));
    expect([...exponentialMean([null, Infinity, 2], { ...options, times: [0, 1, 1e9] })]).toEqual([
      NaN,
      Infinity,
      Infinity,
    ]);
  });
});

test('warmUp counts values, and starts from their correctly rounded mean', () => {
  const data = [null, 1e16, null, 3, -1e16, 5, null, 9];
  expect([...exponentialMean(data, { span: 3, warmUp: 3 })]).toEqual([
    ...[NaN, NaN, NaN, NaN],
    ...exponentialMean([1, 5, null, 9], { span: 3, adjust: false }),
  ]);
  expect([...exponentialMean([2, 4, 11], { halfLife: 2, warmUp: 2, times: [0, 5, 7] })]).toEqual([NaN, 3, 7]);
  expect([...exponentialMean([1, null, 2], { span: 3, warmUp: 3 })]).toEqual([NaN, NaN, NaN]);
  expect([...exponentialMean([Infinity, -Infinity, 2], { span: 3, warmUp: 2 })]).toEqual([NaN, NaN, NaN]);
});

test('options that do not go together are refused', () => {
  const call = (options: ExponentialMeanOptions) => () => exponentialMean([1, 2], options);
  expect(call({ span: 3, times: [1, 2] })).toThrow('pass a halfLife');
  expect(call({ span: 3, warmUp: 3, adjust: true })).toThrow('implies adjust: false');
  expect(call({ span: 3, warmUp: true as never })).toThrow('the number of values');
  for (const options of [{ warmUp: 0 }, { warmUp: 1.5 }, { times: [2, 1] }, { times: [1] }])
    expect(call({ halfLife: 3, ...options })).toThrow(StatisticsError);
  expect(() => exponentialStdev([1, 2], { halfLife: 3, times: [1, 2] } as never)).toThrow(TypeError);
});

test('the time between two values may overflow', () => {
  const means = exponentialMean([1, 2, 3], { halfLife: 1e308, times: [-1e308, 1e308, 1e308] });
  [1, 1.8, 7 / 3].forEach((want, i) => expect(means[i]).toBeCloseTo(want, 14));
});
