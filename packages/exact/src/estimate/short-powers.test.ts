import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets } from '../../../../testing/data.js';
import { encloses, pow, q, sub, total } from '../../../../testing/reference.js';
import { estimateShort, MOST_FOR_PLAIN_LOOP } from './short-powers.js';

test('the true sums of powers lie within the error bounds', () => {
  fc.assert(
    fc.property(datasets(1, MOST_FOR_PLAIN_LOOP), (data) => {
      const sums = estimateShort('test', data, true)!;
      const deviations = data.map((x) => sub(q(x), q(sums.originX.high)));
      [sums.x, sums.xx, sums.xxx, sums.xxxx].forEach((sum, k) => {
        // An estimate that has overflowed claims nothing.
        if (Number.isFinite(sum.high + sum.error))
          expect(encloses(sum, total(deviations.map((d) => pow(d, k + 1))))).toBe(true);
      });
    }),
    { numRuns: 500 },
  );
});
