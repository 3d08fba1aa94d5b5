import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairedDatasets, sample } from '../../../../testing/data.js';
import { dot, encloses, mul, type Q, q, sub, total } from '../../../../testing/reference.js';
import type { Ball } from '../arithmetic/ball.js';
import { estimatorOfPairs } from './pairs.js';

function expectWithin(ball: Ball, exact: Q): void {
  // An estimate that has overflowed claims nothing.
  if (Number.isFinite(ball.high + ball.low + ball.error)) expect(encloses(ball, exact)).toBe(true);
}

const from = (origin: Ball, values: number[]): Q[] => values.map((x) => sub(q(x), q(origin.high)));

test('the sums of a covariance lie within their bounds', () => {
  fc.assert(
    fc.property(pairedDatasets(), ([x, y]) => {
      const sums = estimatorOfPairs('covariance')('', x, y);
      fc.pre(sums !== undefined);
      const [d, e] = [from(sums.originX, x), from(sums.originY, y)];
      expectWithin(sums.x, total(d));
      expectWithin(sums.y, total(e));
      expectWithin(sums.xy, dot(d, e));
    }),
  );
});

test.each(['signed mean', 'weighted variance'] as const)(
  'the sums of a %s lie within their bounds',
  (form) => {
    fc.assert(
      fc.property(pairedDatasets(), ([x, y]) => {
        const weights = form === 'signed mean' ? y : y.map(Math.abs);
        const sums = estimatorOfPairs(form)('', x, weights);
        fc.pre(sums !== undefined);
        const [d, w] = [from(sums.originX, x), weights.map(q)];
        expectWithin(sums.y, total(w));
        expectWithin(sums.xy, dot(d, w));
        if (form === 'signed mean') return;
        expectWithin(
          sums.xxy,
          dot(
            d.map((each) => mul(each, each)),
            w,
          ),
        );
        expectWithin(sums.yy, dot(w, w));
      }),
    );
  },
);

test.each([3, 5000])('a negative weight among %i is left to the exact path', (count) => {
  const weights = Array.from({ length: count }, (_, i) => (i === count - 1 ? -5e-324 : 1));
  for (const form of ['weighted mean', 'weighted variance'] as const)
    expect(estimatorOfPairs(form)('', sample('gaussian', count), weights)).toBeUndefined();
});

test.each(['gaussian', 'skewed', 'prices', 'offset', 'ascending'] as const)(
  'the bound on a weighted sum of squares of %s data is tight enough to be of use',
  (shape) => {
    const { xxy } = estimatorOfPairs('weighted variance')(
      '',
      sample(shape, 50_000),
      sample('prices', 50_000, 2),
    )!;
    expect(xxy.error / xxy.high).toBeLessThan(2 ** -61);
  },
);
