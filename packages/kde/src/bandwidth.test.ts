import { describe, expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import bandwidths from '../../../testing/fixtures/bandwidths.json';
import { bandwidth, kde, StatisticsError } from './index.js';

describe('bandwidth', () => {
  test.each(bandwidths.map((row, i) => [i, row] as const))('matches R on data set %i', (_, row) => {
    expect(bandwidth(row.data, 'silverman') / row.silverman).toBeCloseTo(1, 13);
    expect(bandwidth(row.data, 'scott') / row.scott).toBeCloseTo(1, 13);
    // R's bins, even 2·10^7 of them, blur the sixth digit.
    expect(bandwidth(row.data, 'sheather-jones') / row['sheather-jones']).toBeCloseTo(1, 5);
  });

  test('Sheather–Jones scales with the data, and survives outliers and ties', () => {
    const data = sample('gaussian', 500);
    const h = bandwidth(data, 'sheather-jones');
    for (const factor of [1e-200, 1e200])
      expect(
        bandwidth(
          data.map((x) => x * factor),
          'sheather-jones',
        ) /
          factor /
          h,
      ).toBeCloseTo(1, 9);
    expect(bandwidth([...data, 1e300], 'sheather-jones') / h).toBeCloseTo(1, 1);
    expect(bandwidth([377, 347, 347, 347, 347, 347], 'sheather-jones')).toBeGreaterThan(0);
  });
});

test('the simple rules take weights, and the estimate tells what they picked', () => {
  const data = [1, 2, 4, 8, 50];
  const weights = [1, 1, 1, 1, 0].map((w) => w * 1e300);
  // The quartiles are 1.5 and 6, the deviation is √(115/12), and four values count.
  expect(kde(data, 'scott', { weights }).bandwidth).toBeCloseTo(1.06 * Math.sqrt(115 / 12) * 4 ** -0.2, 14);
  expect(kde(data, 'silverman', 'cosine').bandwidth).toBe(bandwidth(data, 'silverman', 'cosine'));
  expect(() => kde(data, 'sheather-jones', { weights })).toThrow(StatisticsError);
});
