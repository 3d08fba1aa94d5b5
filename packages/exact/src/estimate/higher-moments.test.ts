import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets } from '../../../../testing/data.js';
import { encloses, pow, q, sub, total } from '../../../../testing/reference.js';
import { estimatePowers } from './higher-moments.js';

test('the true sums of cubes and fourth powers lie within the error bounds', () => {
  fc.assert(
    fc.property(datasets(3, 2049), (data) => {
      const sums = estimatePowers('test', data);
      // An estimate that has overflowed claims nothing.
      fc.pre(sums !== undefined && Number.isFinite(sums.xxxx.error + sums.xxxx.high));
      const deviations = data.map((x) => sub(q(x), q(sums.originX.high)));
      expect(encloses(sums.xxx, total(deviations.map((d) => pow(d, 3))))).toBe(true);
      expect(encloses(sums.xxxx, total(deviations.map((d) => pow(d, 4))))).toBe(true);
    }),
  );
});
