import { expect, test } from 'vitest';
import { kdeRandom } from './index.js';

test('weighted draws follow the weights', () => {
  const draw = kdeRandom([0, 10, 20, 30], 1, 'uniform', { seed: 1, weights: [1, 0, 3, 0] });
  const draws = Array.from({ length: 4000 }, () => Math.round(draw() / 10));
  const counts = [0, 1, 2, 3].map((point) => draws.filter((drawn) => drawn === point).length);
  expect([counts[1], counts[3]]).toEqual([0, 0]);
  // Four standard deviations.
  expect(Math.abs(counts[0] - 1000)).toBeLessThan(110);
});
