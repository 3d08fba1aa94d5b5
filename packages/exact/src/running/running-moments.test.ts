import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sample, SHAPE_NAMES, uniform } from '../../../../testing/data.js';
import { add, encloses, mul, type Q, q, round, sub } from '../../../../testing/reference.js';
import {
  check,
  correlationOf,
  covarianceOf,
  meanOf,
  pairs,
  values,
  varianceOf,
} from '../../../../testing/tunables.js';
import { PRODUCTS_AND_SQUARES, SQUARES } from '../accumulate/product-plans.js';
import { Register } from '../accumulate/register.js';
import { defineStatistic } from '../evaluate/define.js';
import { evaluate } from '../evaluate/evaluate.js';
import { CO_MOMENTS, MOMENTS } from '../evaluate/moments.js';
import { RunningMoments } from './running-moments.js';
import { WideEstimate } from './wide-estimate.js';

/** The sums of x and y, after other rows have come and gone. */
function momentsOf(x: number[], y: number[], others: number[] = [1e300, -3e-300, 0.1]): RunningMoments {
  const moments = new RunningMoments(x === y ? SQUARES : PRODUCTS_AND_SQUARES);
  for (const other of others) moments.change(other, -other, 1);
  x.forEach((value, i) => moments.change(value, y[i], 1));
  for (const other of others) moments.change(other, -other, -1);
  return moments;
}

const shapes = fc.constantFrom(...SHAPE_NAMES);

test('every result is that of exact arithmetic', () => {
  fc.assert(
    fc.property(shapes, shapes, fc.integer({ min: 2, max: 30 }), fc.nat(), (first, second, count, seed) => {
      const [x, y, others] = [sample(first, count, seed), sample(second, count, seed + 1), sample(second, 5)];
      const [single, paired] = [momentsOf(x, x, others), momentsOf(x, y, others)];
      expect(single.sumOver(count)).toBe(round(meanOf(x)));
      expect(single.variance(1, false)).toBe(round(varianceOf(x)));
      expect(single.variance(1, true)).toBe(round(varianceOf(x), 2));
      expect(paired.covariance()).toBe(round(covarianceOf(x, y)));
      const isConstant = new Set(x).size === 1 || new Set(y).size === 1;
      expect(paired.correlation()).toBe(isConstant ? NaN : round(correlationOf(x, y), 2));
    }),
  );
});

test.each([0, 1000])('results near a rounding boundary, of values around %d', (offset) => {
  const shifted = (u: () => number) => {
    const build = values(u, 9);
    return (knobs: number[]): number[] => build(knobs).map((x, i) => (i < 6 ? x + offset : x));
  };
  check(
    9,
    (u) => ({ build: shifted(u), truth: meanOf }),
    (x) => momentsOf(x, x).sumOver(9),
  );
  check(
    9,
    (u) => ({ build: shifted(u), truth: varianceOf }),
    (x) => momentsOf(x, x).variance(1, false),
  );
  check(
    9,
    (u) => ({ build: shifted(u), truth: varianceOf, power: 2 }),
    (x) => momentsOf(x, x).variance(1, true),
  );
  check(
    9,
    (u) => pairs(u, 9, covarianceOf, 1),
    ([x, y]) => momentsOf(x, y).covariance(),
  );
  check(
    9,
    (u) => pairs(u, 9, correlationOf, 2),
    ([x, y]) => momentsOf(x, y).correlation(),
  );
});

test('many rows at once, and counts beyond the divisors of the rounding tests', () => {
  const x = Float64Array.from(sample('gaussian', 3000));
  const moments = new RunningMoments(SQUARES);
  moments.changeAll(x, x, 1);
  expect(moments.variance(1, false)).toBe(round(varianceOf([...x])));
  const sums = moments.sums();
  const population = moments.variance(0, true);
  for (let i = 0; i < 6000; i++) moments.changeSums(3000, sums, 1);
  expect(moments.variance(0, true)).toBe(population);
});

test('the true value is within the error of an estimate', () => {
  const isWithin = (estimate: WideEstimate, truth: Q): boolean =>
    encloses(estimate, truth, estimate.exponent);
  const u = uniform(1);
  const filled = (factors: number, spread: number): [Register, Q] => {
    const register = new Register(factors);
    const terms = Array.from(
      { length: 1 + Math.floor(6 * u()) },
      () => (u() - 0.5) * 2 ** Math.floor(-spread * u()),
    );
    for (const term of terms) register.add(term);
    return [register, terms.map(q).reduce(add)];
  };
  for (let trial = 0; trial < 3000; trial++) {
    const spread = [1, 60, 130, 900][trial % 4];
    const [[x, sumX], [y, sumY], [xy, products]] = [filled(1, spread), filled(1, spread), filled(2, spread)];
    const [a, b, estimate] = [new WideEstimate(), new WideEstimate(), new WideEstimate()];
    a.read(x);
    b.read(y);
    expect(isWithin(a, sumX)).toBe(true);
    estimate.read(xy);
    estimate.centre(7, a, b);
    expect(isWithin(estimate, sub(mul(products, q(7)), mul(sumX, sumY)))).toBe(true);
  }
});

test('any formula gives what it gives for the batch', () => {
  const single = defineStatistic(MOMENTS, {
    name: 'single',
    minCount: 2,
    formula: ({ sum, sumOfSquares, mean, sxx, nearest }) => ({
      a: nearest(sum),
      b: nearest(sumOfSquares),
      c: nearest(sxx.over(mean)),
    }),
  });
  const paired = defineStatistic(CO_MOMENTS, {
    name: 'paired',
    minCount: 2,
    formula: ({ meanY, sxx, syy, sxy, sumOfProducts, nearest }) =>
      nearest(sxy.over(sxx).times(syy).plus(sumOfProducts.over(meanY))),
  });
  fc.assert(
    fc.property(shapes, shapes, fc.integer({ min: 2, max: 30 }), fc.nat(), (first, second, count, seed) => {
      const [x, y] = [sample(first, count, seed), sample(second, count, seed + 1)];
      expect(momentsOf(x, x).evaluate(single)).toEqual(evaluate(single, x));
      expect(momentsOf(x, y).evaluate(paired)).toBe(evaluate(paired, x, y));
    }),
  );
  expect(() => momentsOf([1, 2], [3, 5]).evaluate(single)).toThrow('its basis needs other sums');
});
