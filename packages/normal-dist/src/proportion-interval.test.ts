import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { proportionDifferenceInterval, proportionInterval, StatisticsError } from './index.js';

const Long = Decimal.clone({ precision: 100 });

/** Levels and their critical values, from mpmath. */
const levels = fc.constantFrom<[number, string]>(
  [0.95, '1.95996398454005423552459443052055152795555008'],
  [0.5, '0.674489750196081743202227014541307185386904415'],
  [0.999999, '4.89163847569859038623112245995702362087235198'],
  [0.11, '0.138304207961404515951771333998037364760791479'],
);

const counts = fc
  .oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 2 ** 53 - 1 }))
  .chain((trials) => fc.tuple(fc.integer({ min: 0, max: trials }), fc.constant(trials)));

/** The textbook formula. */
function wilson(
  [successes, trials]: [number, number],
  critical: string,
): Record<'rate' | 'low' | 'high', Decimal> {
  const rate = new Long(successes).div(trials);
  const share = new Long(critical).pow(2).div(trials);
  const reach = share.times(rate.times(rate.neg().plus(1)).plus(share.div(4))).sqrt();
  const [low, high] = [reach.neg(), reach].map((side) =>
    rate.plus(share.div(2)).plus(side).div(share.plus(1)),
  );
  return { rate, low: successes ? low : rate, high };
}

const errorOf = (got: number, want: Decimal): number => +want.minus(got.toExponential(40)).abs();

test("each end of Wilson's interval is within its bound, and exact at 0 and 1", () => {
  fc.assert(
    fc.property(counts, levels, ([successes, trials], [level, z]) => {
      const { low, high } = wilson([successes, trials], z);
      const got = proportionInterval(successes, trials, { level });
      [low, high].forEach((want, i) => expect(errorOf(got[i], want)).toBeLessThanOrEqual(1e-14 * +want));
      expect([
        proportionInterval(0, trials, { level })[0],
        proportionInterval(trials, trials, { level })[1],
      ]).toEqual([0, 1]);
    }),
  );
});

test("each end of Newcombe's interval is within its bound", () => {
  fc.assert(
    fc.property(counts, counts, levels, (first, second, [level, z]) => {
      const [a, b] = [wilson(first, z), wilson(second, z)];
      const got = proportionDifferenceInterval(...first, ...second, { level });
      const reaches = [
        Long.hypot(a.rate.minus(a.low), b.high.minus(b.rate)).neg(),
        Long.hypot(a.high.minus(a.rate), b.rate.minus(b.low)),
      ];
      reaches.forEach((reach, i) =>
        expect(errorOf(got[i], a.rate.minus(b.rate).plus(reach))).toBeLessThanOrEqual(
          1e-14 * Math.max(+a.high, +b.high),
        ),
      );
    }),
  );
});

test.each([
  [proportionInterval(2n, 100n), [0.00550196755016235, 0.07001179072854391]],
  [proportionDifferenceInterval(56, 70, 48, 80), [0.05243147240236498, 0.33387265403690614]],
  [proportionDifferenceInterval(0, 10, 0, 20), [-0.1611251580528194, 0.27753279986288926]],
  [proportionDifferenceInterval(10, 10, 0, 20), [0.6790860371419145, 1]],
])("%j is statsmodels' interval", (got, want) => {
  expect(got).toEqual(want.map((end): unknown => expect.closeTo(end, 14)));
});

test('what is not a pair of counts is named', () => {
  const call =
    (...args: unknown[]) =>
    () =>
      Reflect.apply(proportionInterval, undefined, args) as unknown;
  for (const args of [
    [0, 0],
    [-1, 5],
    [NaN, 5],
    [1, Infinity],
    [1, 5, { level: 95 }],
  ])
    expect(call(...args)).toThrow(StatisticsError);
  expect(call(0.02, 100)).toThrow('not a rate');
  expect(call(100, 2)).toThrow('the successes come first');
  expect(call([true, false])).toThrow('sum(list)');
  for (const args of [
    ['2', 100],
    [2, null],
    [2, 100, 0.9],
    [2, 100, { alpha: 0.05 }],
  ])
    expect(call(...args)).toThrow(TypeError);
  expect(call(2, 100, 3, 100)).toThrow('proportionDifferenceInterval');
  expect(() => proportionDifferenceInterval(2, 3, 100, 90)).toThrow('successesB');
});

test("Wald's intervals are the estimate ± z standard errors, and are not cut off", () => {
  const [z, wald] = [1.959963984540054, { method: 'wald' } as const];
  const got = [...proportionInterval(1, 10, wald), ...proportionDifferenceInterval(9, 10, 1, 20, wald)];
  const [one, two] = [Math.sqrt(0.09 / 10), Math.sqrt(0.09 / 10 + 0.0475 / 20)];
  [0.1 - z * one, 0.1 + z * one, 0.85 - z * two, 0.85 + z * two].forEach((end, i) =>
    expect(got[i]).toBeCloseTo(end, 14),
  );
  expect(proportionInterval(0, 10, wald)).toEqual([0, 0]);
});
