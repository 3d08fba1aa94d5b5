// Lists are estimated first, and iterators never are. The two must agree in every bit.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { messageOf, pairedDatasets, sample } from '../../../testing/data.js';
import { div } from '../../../testing/reference.js';
import { check, covarianceOf, pairs, varianceOf } from '../../../testing/tunables.js';
import * as stats from './index.js';

type Call = (x: Iterable<number>, y: Iterable<number>) => unknown;

function withPredictions(model: stats.LinearModel): unknown {
  return [model, [0, 1, 1e300, -model.intercept / model.slope].map(model.predict)];
}

test.each<[string, Call]>([
  ['linearModel', (x, y) => withPredictions(stats.linearModel(x, y))],
  ['a proportional linearModel', (x, y) => withPredictions(stats.linearModel(x, y, { proportional: true }))],
  ['zscores', (x) => stats.zscores(x)],
  ['meanInterval', (x) => stats.meanInterval(x)],
  [
    'meanInterval at levels that take turns',
    (x, y) => [stats.meanInterval(x, { level: 0.5 }), stats.meanInterval(y)],
  ],
])('%s of a list is that of its iterator', (_, call) => {
  const outcome = (x: () => Iterable<number>, y: () => Iterable<number>): unknown => {
    try {
      return call(x(), y());
    } catch {
      return messageOf(() => call(x(), y()));
    }
  };
  fc.assert(
    fc.property(pairedDatasets(2, 256), ([x, y]) => {
      expect(
        outcome(
          () => x,
          () => y,
        ),
      ).toEqual(
        outcome(
          () => x.values(),
          () => y.values(),
        ),
      );
    }),
  );
});

test('a slope that is too near a rounding boundary for the estimate', () => {
  check(
    16,
    (u) => pairs(u, 16, (x, y) => div(covarianceOf(x, y), varianceOf(x)), 1),
    ([x, y]) => stats.linearModel(x, y).slope,
  );
});

test('a prediction that needs the exact line is not misled by later changes to the data', () => {
  const [x, y] = [sample('gaussian', 30, 1), sample('gaussian', 30, 2)];
  const [model, exact] = [stats.linearModel(x, y), stats.linearModel(x.values(), y.values())];
  y.fill(0);
  const root = -exact.intercept / exact.slope;
  expect(model.predict(root)).toBe(exact.predict(root));
});

test('a kept critical value is not used for another level', () => {
  // With one degree of freedom, t is tan(π · level / 2), and here the standard error is 1.
  for (const level of [0.5, 0.9, 0.5])
    expect(stats.meanInterval([-1, 1], { level })[1]).toBeCloseTo(Math.tan((Math.PI * level) / 2), 12);
});
