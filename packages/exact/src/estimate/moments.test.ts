import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairedDatasets, sample } from '../../../../testing/data.js';
import { abs, add, compare, div, dot, mul, type Q, q, sub, total } from '../../../../testing/reference.js';
import { Ball } from '../arithmetic/ball.js';
import { estimateMoments } from './moments.js';

const centreOf = (ball: Ball): Q => add(q(ball.high), q(ball.low));

function expectWithin(ball: Ball, exact: Q): void {
  // An estimate that has overflowed claims nothing.
  if (!Number.isFinite(ball.high + ball.low + ball.error)) return;
  expect(compare(abs(sub(centreOf(ball), exact)), q(ball.error))).toBeLessThanOrEqual(0);
}

test('the true sums lie within the error bounds', () => {
  fc.assert(
    fc.property(pairedDatasets(), (lists) => {
      const moments = estimateMoments(...lists);
      fc.pre(moments !== undefined);
      const [d, e] = moments.inputs.map((input, i) => {
        const deviations = lists[i].map((x) => sub(q(x), q(input.centre)));
        expectWithin(input.sum, total(deviations));
        expectWithin(input.squares, dot(deviations, deviations));
        return deviations;
      });
      expectWithin(moments.products, dot(d, e));
    }),
  );
});

test.each(['gaussian', 'skewed', 'prices', 'offset', 'outliers', 'ascending'] as const)(
  'the bound on %s data is tight enough to be of use',
  (shape) => {
    const { squares } = estimateMoments(sample(shape, 50_000))!.inputs[0];
    expect(squares.error / squares.high).toBeLessThan(2 ** -62);
  },
);

test('arithmetic on estimates keeps the true value within the bound', () => {
  const double = fc.double({ noNaN: true, min: -1e200, max: 1e200 });
  const estimate = fc
    .tuple(double, fc.double({ noNaN: true, min: -1e-16, max: 1e-16 }), fc.constantFrom(0, 1e-25, -1e-3))
    .map(([high, low, error]) => {
      const ball = new Ball(high, high * low, Math.abs(high * error));
      return { ball, exact: add(centreOf(ball), q(high * error)) };
    });
  fc.assert(
    fc.property(estimate, estimate, (a, b) => {
      expectWithin(a.ball.plus(b.ball), add(a.exact, b.exact));
      expectWithin(a.ball.minus(b.ball), sub(a.exact, b.exact));
      expectWithin(a.ball.times(b.ball), mul(a.exact, b.exact));
      if (b.exact[0]) expectWithin(a.ball.over(b.ball), div(a.exact, b.exact));
    }),
    { numRuns: 2000 },
  );
});
