import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { add, div, mul, q, round, sub } from '../../../testing/reference.js';
import { medianGrouped } from './index.js';

test('medianGrouped interpolates in the middle class', () => {
  fc.assert(
    fc.property(datasets(), fc.constantFrom(1, 0.3, 1e-300), (data, interval) => {
      const centre = Float64Array.from(data).sort()[data.length >> 1];
      const below = q(data.filter((x) => x < centre).length);
      const within = q(data.filter((x) => x === centre).length);
      const lowerLimit = sub(q(centre), div(q(interval), q(2)));
      expect(medianGrouped(data, interval)).toBe(
        round(add(lowerLimit, mul(q(interval), div(sub(q(data.length / 2), below), within)))),
      );
    }),
  );
});

test.each([0, -1, Infinity, NaN])('medianGrouped refuses an interval of %d', (interval) => {
  expect(() => medianGrouped([1, 2], interval)).toThrow('positive and finite');
});
