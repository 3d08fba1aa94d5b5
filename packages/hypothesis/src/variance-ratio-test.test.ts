import { FDist } from '@stats/distributions';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { deviations, div, dot, type Q, q, round } from '../../../testing/reference.js';
import { varianceRatioTest } from './index.js';

function varianceOf(data: number[]): Q {
  const d = deviations(data.map(q));
  return div(dot(d, d), q(d.length - 1));
}

test('F is rounded once, and its p-value is twice the smaller tail', () => {
  fc.assert(
    fc.property(datasets(2, 129), datasets(2, 129), (a, b) => {
      fc.pre(new Set(b).size > 1);
      const statistic = round(div(varianceOf(a), varianceOf(b)));
      const f = new FDist(a.length - 1, b.length - 1);
      expect(varianceRatioTest(a, b)).toEqual({
        statistic,
        degreesOfFreedom: [f.df1, f.df2],
        pValue: Math.min(2 * f.cdf(statistic), 2 * f.sf(statistic), 1),
      });
    }),
  );
  expect(varianceRatioTest([1, NaN], [2, 2]).pValue).toBeNaN();
});
