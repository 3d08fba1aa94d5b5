// Every estimator's quantities, on short lists and long ones, against their definitions.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairedDatasets, sample, uniform } from '../../../../testing/data.js';
import { div, dot, encloses, mul, pow, type Q, q, sub, total } from '../../../../testing/reference.js';
import type { Estimator } from '../formula/formula.js';
import type { QuantityName } from '../formula/quantities.js';
import { estimatePowers } from './higher-moments.js';
import { estimatorOfPairs } from './pairs.js';
import { estimateProducts, estimateSquares } from './sums.js';

/** The values times their total weight, less their weighted sum. These have no long denominators. */
function scaledDeviations(x: Q[], w: Q[]): Q[] {
  const [weight, sum] = [total(w), dot(x, w)];
  return x.map((each) => sub(mul(each, weight), sum));
}

function truthOf(name: QuantityName | 'n', x: Q[], y: Q[], w: Q[]): Q {
  const n = total(w);
  const moment = (k: number): Q =>
    div(
      dot(
        scaledDeviations(x, w).map((d) => pow(d, k)),
        w,
      ),
      pow(n, k),
    );
  return {
    n: () => n,
    sum: () => total(x),
    sumOfSquares: () => dot(x, x),
    sumOfProducts: () => dot(x, y),
    mean: () => div(dot(x, w), n),
    meanX: () => div(total(x), n),
    meanY: () => div(total(y), n),
    sxx: () => moment(2),
    sxxx: () => moment(3),
    sxxxx: () => moment(4),
    syy: () => div(dot(scaledDeviations(y, w), scaledDeviations(y, w)), mul(n, n)),
    sxy: () => div(dot(scaledDeviations(x, w), scaledDeviations(y, w)), mul(n, n)),
    squaredWeights: () => dot(w, w),
  }[name]();
}

describe.each<[string, Estimator, (QuantityName | 'n')[], ((y: number) => number)?]>([
  ['squares', estimateSquares, ['sum', 'sumOfSquares', 'mean', 'sxx']],
  ['products', estimateProducts, ['meanX', 'meanY', 'sxx', 'syy', 'sxy', 'sumOfProducts']],
  ['powers', estimatePowers, ['sxxx', 'sxxxx']],
  ['a covariance', estimatorOfPairs('covariance'), ['sxy']],
  ['a signed mean', estimatorOfPairs('signed mean'), ['n', 'mean'], (y) => y],
  ['a weighted variance', estimatorOfPairs('weighted variance'), ['n', 'sxx', 'squaredWeights'], Math.abs],
])('the estimates of %s', (_, estimate, names, weightOf) => {
  function check(x: number[], given: number[]): boolean {
    const y = weightOf ? given.map(weightOf) : given;
    const estimates = estimate('', x, y);
    for (const name of estimates ? names : []) {
      const ball = estimates![name];
      // An estimate that has overflowed claims nothing.
      if (!Number.isFinite(ball.high + ball.low + ball.error)) continue;
      expect(
        encloses(
          ball,
          truthOf(
            name,
            x.map(q),
            y.map(q),
            y.map((each) => q(weightOf ? each : 1)),
          ),
        ),
        name,
      ).toBe(true);
    }
    return !!estimates;
  }

  test('hold the true values', () => {
    fc.assert(fc.property(pairedDatasets(2, 2049), ([x, y]) => fc.pre(check(x, y))));
  });

  // Far from zero, the centre is as far from the mean as the values are, so moving the sums to the mean is what errs.
  test.each([0, 2 ** 20, 2 ** 52])('hold them for short lists about %d', (offset) => {
    const u = uniform(1);
    for (let i = 0; i < 150; i++) {
      const count = 3 + Math.floor(254 * u() ** 4);
      const [x, y] = [0, 1].map(() =>
        Array.from({ length: count }, (_, k) => offset + (k < 2 ? 4 * k : 5 * u() ** 3)),
      );
      expect(check(x, y)).toBe(true);
    }
  });
});

test.each([3, 5000])('a negative weight among %i is left to the exact path', (count) => {
  const weights = Array.from({ length: count }, (_, i) => (i === count - 1 ? -5e-324 : 1));
  for (const form of ['weighted mean', 'weighted variance'] as const)
    expect(estimatorOfPairs(form)('', sample('gaussian', count), weights)).toBeUndefined();
});

describe.each([10, 256, 50_000])('of %i values', (count) => {
  test.each(['gaussian', 'skewed', 'prices', 'offset', 'ascending'] as const)(
    'the bounds on %s data are tight enough to be of use',
    (shape) => {
      const [x, weights] = [sample(shape, count), sample('prices', count, 2)];
      const weighted = estimatorOfPairs('weighted variance')('', x, weights)!.sxx.kept();
      for (const { error, high } of [weighted, estimatePowers('', x)!.sxxxx])
        expect(error / high).toBeLessThan(2 ** -61);
    },
  );
});
