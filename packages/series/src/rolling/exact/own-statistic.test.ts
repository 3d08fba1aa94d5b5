// The steps that CONTRIBUTING.md gives for a rolling statistic that the grid's kernels do not have.
import { defineStatistic, evaluateSums, MOMENTS } from '@stats/exact/core';
import { standardError } from '@stats/spread';
import { expect, test } from 'vitest';
import { sample } from '../../../../../testing/data.js';
import type { WindowStatistic } from '../../window/statistics.js';
import { roll } from '../roll.js';
import { ExactSlider } from './exact-slider.js';

const STANDARD_ERROR = defineStatistic(MOMENTS, {
  name: 'rollingStandardError',
  minCount: 2,
  formula: ({ n, sxx, of, nearestRoot }) => nearestRoot(sxx.over(n.minus(of(1))).over(n)),
});

const WINDOW_STANDARD_ERROR: WindowStatistic = {
  plan: MOMENTS.plan,
  minCount: 2,
  of: (moments) => evaluateSums(STANDARD_ERROR, moments.count, moments.sums()),
};

test('a formula rolls on exact sums alone', () => {
  const data = sample('prices', 40);
  const entries = roll(
    'rollingStandardError',
    [data],
    5,
    { minCount: 1 },
    (frame) => new ExactSlider(frame, WINDOW_STANDARD_ERROR),
  );
  expect([...entries]).toEqual(
    data.map((_, i) => (i ? standardError(data.slice(Math.max(i - 4, 0), i + 1)) : NaN)),
  );
});
