import { NormalDist } from '@stats/normal-dist';
import { StudentT } from '@stats/student-t';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as planning from './index.js';
import { noncentralTail } from './noncentral-t.js';

const { meanPower, meanSampleSize, proportionPower, proportionSampleSize, StatisticsError } = planning;
const normal = new NormalDist();
const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);

test('the noncentral tail has its closed form for two degrees of freedom, however sharp the fall', () => {
  fc.assert(
    fc.property(between(-2, 8), between(-0.5, 3), fc.constantFrom(1, 1, -1), (tens, ratio, sign) => {
      const critical = sign * 10 ** tens;
      const shift = ratio * critical;
      const root = critical / Math.hypot(critical, Math.SQRT2);
      const want =
        normal.cdf(shift) -
        root * Math.exp(-(shift * shift) / (critical * critical + 2)) * normal.cdf(shift * root);
      expect(Math.abs(noncentralTail(2, shift, critical) - want)).toBeLessThan(1e-11);
    }),
    { numRuns: 500 },
  );
});

test("without a shift it is Student's, and for many degrees of freedom the normal tail", () => {
  for (const critical of [-1, 0, 0.3, 2, 40]) {
    for (const df of [1, 3, 10, 99, 1e4, 2e10])
      expect(Math.abs(noncentralTail(df, 0, critical) - new StudentT(df).sf(critical))).toBeLessThan(1e-11);
    expect(noncentralTail(2e10, 2.5, critical)).toBeCloseTo(normal.sf(critical - 2.5), 10);
  }
});

test('a sample size is the least count that has the power', () => {
  const tests = fc.record({
    alpha: fc.constantFrom(0.1, 0.05, 1e-8),
    alternative: fc.constantFrom('two-sided', 'greater'),
  });
  fc.assert(
    fc.property(tests, between(-3, 0), between(0.3, 0.999), fc.boolean(), (plan, tens, power, paired) => {
      const means = { ...plan, difference: 10 ** tens, stdev: 1, paired };
      const rates = { ...plan, rates: [0.3 + 10 ** tens / 4, 0.3] };
      const [m, n] = [meanSampleSize({ ...means, power }), proportionSampleSize({ ...rates, power })];
      expect([m - 1, m].map((count) => meanPower({ ...means, count }) >= power)).toEqual([false, true]);
      expect([n - 1, n].map((count) => proportionPower({ ...rates, count }) >= power)).toEqual([false, true]);
    }),
  );
  expect(meanSampleSize({ difference: 1e300, stdev: 1e-300 })).toBe(2);
});

const loose = planning as unknown as Record<string, (...args: unknown[]) => number>;

test.each<[string, unknown[], ErrorConstructor | typeof StatisticsError, string]>([
  ['proportionSampleSize', [0.1, 0.02], TypeError, '{ rates: [a, b] }, with both rates in full'],
  ['proportionSampleSize', [[0.1, 0.12]], TypeError, '{ rates: [a, b] }'],
  ['proportionSampleSize', [{ rates: 0.1 }], TypeError, 'both rates in full'],
  ['proportionSampleSize', [{ rates: [10, 12] }], StatisticsError, 'not a percentage'],
  ['proportionSampleSize', [{ rates: [0.1, 0.12], power: 80 }], StatisticsError, 'not a percentage'],
  ['proportionSampleSize', [{ rates: [0.1, 0.12], alpha: 5 }], StatisticsError, 'not a percentage'],
  ['proportionSampleSize', [{ rates: [0.1, 0.1] }], StatisticsError, 'no difference'],
  [
    'proportionSampleSize',
    [{ rates: [0.1, 0.12], alternative: 'greater' }],
    StatisticsError,
    'the other way',
  ],
  ['proportionPower', [{ rates: [0.1, 0.12], power: 0.8 }], TypeError, 'unknown option "power"'],
  ['meanSampleSize', [{ difference: 1e-6, stdev: 1 }], StatisticsError, 'too small'],
  ['meanSampleSize', [{ delta: 1, sd: 1 }], TypeError, '{ difference, stdev,'],
  ['meanPower', [{ difference: 1, stdev: 1 }], TypeError, 'count is undefined'],
  ['meanPower', [{ difference: 1, stdev: 1, count: 7.5 }], StatisticsError, 'whole'],
  ['meanPower', [{ difference: 1, stdev: 1, count: [80, 160] }], TypeError, '{ count: 80, ratio: 2 }'],
  ['proportionPower', [{ rates: [0.1, 0.2], count: [7, 5] }], TypeError, '{ count: 7, ratio: 0.71 }'],
  [
    'meanPower',
    [{ difference: 1, stdev: 1, count: 9, ratio: 1, paired: true }],
    TypeError,
    'leave out ratio',
  ],
  ['meanSampleSize', [{ difference: 1, stdev: 1, ratio: 0 }], StatisticsError, 'from 0.001 to 1,000'],
  ['meanSampleSize', [{ stdev: 1, count: 9 }], TypeError, 'meanDetectableDifference'],
  ['proportionSampleSize', [{ rates: [0.1, 0.2], count: 9 }], TypeError, 'proportionDetectableDifference'],
  ['meanDetectableDifference', [{ stdev: 1, count: 9, power: 0.05 }], StatisticsError, 'above alpha'],
  ['proportionDetectableDifference', [{ baseline: 0.99, count: 10 }], StatisticsError, 'count is too small'],
])('%s(...%j) is refused', (name, args, type, text) => {
  expect(() => loose[name](...args)).toThrow(type);
  expect(() => loose[name](...args)).toThrow(text);
});

const ratios = fc.constantFrom(1, 9, 0.01, 0.1, 0.37, 1.1, 2.5);

test('with unequal groups, no smaller count has the power', () => {
  const rate = between(0.02, 0.98);
  fc.assert(
    fc.property(ratios, rate, rate, between(0.06, 0.95), (ratio, a, b, power) => {
      fc.pre(Math.abs(a - b) > 0.2);
      const plan = { rates: [a, b], ratio };
      let count = 2;
      while (proportionPower({ ...plan, count }) < power) count++;
      expect(proportionSampleSize({ ...plan, power })).toBe(count);
    }),
    { numRuns: 300, seed: 1 },
  );
});

test('the second size is rounded up from the decimal ratio, and either group may come first', () => {
  const means = { difference: 0.3, stdev: 1 };
  expect(meanPower({ ...means, count: 100, ratio: 1.1 })).toBeCloseTo(
    meanPower({ ...means, count: 110, ratio: 0.909 }),
    12,
  );
  expect(proportionPower({ rates: [0.2, 0.1], count: 50, ratio: 4 })).toBeCloseTo(
    proportionPower({ rates: [0.1, 0.2], count: 200, ratio: 0.25 }),
    12,
  );
});

test('a detectable difference is the least that has the power, and gives back its count', () => {
  const plans = fc.record({
    ratio: ratios,
    alternative: fc.constantFrom('two-sided', 'greater', 'less'),
    alpha: fc.constantFrom(0.05, 1e-6),
  });
  fc.assert(
    fc.property(plans, fc.integer({ min: 20_000, max: 99_999 }), between(0.5, 0.99), (plan, count, power) => {
      const difference = planning.meanDetectableDifference({ ...plan, stdev: 3, count, power });
      const change = planning.proportionDetectableDifference({ ...plan, baseline: 0.4, count, power });
      expect([difference < 0, change < 0]).toEqual(Array(2).fill(plan.alternative === 'less'));
      expect(meanPower({ ...plan, stdev: 3, count, difference: difference * (1 - 1e-7) })).toBeLessThan(
        power,
      );
      expect(proportionPower({ ...plan, count, rates: [0.4 + change * (1 - 1e-7), 0.4] })).toBeLessThan(
        power,
      );
      expect(meanSampleSize({ ...plan, stdev: 3, difference, power })).toBe(count);
      expect(proportionSampleSize({ ...plan, rates: [0.4 + change, 0.4], power })).toBe(count);
    }),
    { numRuns: 50, seed: 1 },
  );
});
