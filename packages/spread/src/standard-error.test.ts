import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CONTAINERS, datasets } from '../../../testing/data.js';
import { deviations, div, dot, q, round } from '../../../testing/reference.js';
import { standardError } from './index.js';

test('is the exact root rounded once', () => {
  fc.assert(
    fc.property(datasets(2, 2049), (data) => {
      const d = deviations(data.map(q));
      const want = round(div(dot(d, d), q(d.length * (d.length - 1))), 2);
      for (const contain of CONTAINERS) expect(standardError(contain(data))).toBe(want);
    }),
  );
});

test('keeps decimals', () => {
  expect(standardError([1, 1, 1, 5].map((k) => new Decimal(k).div(10)))).toEqual(new Decimal('0.1'));
});
