import { expect, test } from 'vitest';
import { NormalDist, normalScores } from './index.js';

test('the scores are the quantiles midway between the ranks, with ties in their order', () => {
  const twelfths = new NormalDist().quantiles(12);
  expect([...normalScores([5, 1, 5n, -Infinity, 9, 5])]).toEqual(
    [3, 2, 4, 1, 6, 5].map((rank) => twelfths[2 * rank - 2]),
  );
  expect([[], [7], [1, NaN]].map(normalScores).map((scores) => [...scores])).toEqual([[], [0], [NaN, NaN]]);
});
