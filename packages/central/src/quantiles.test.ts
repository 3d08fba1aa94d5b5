import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CONTAINERS, datasets } from '../../../testing/data.js';
import { add, div, mul, q, round, sub } from '../../../testing/reference.js';
import { quantiles } from './index.js';

describe('quantiles', () => {
  test('lie on the line through the two nearest points', () => {
    fc.assert(
      fc.property(
        datasets(2),
        fc.integer({ min: 1, max: 12 }),
        fc.constantFrom('exclusive', 'inclusive'),
        (data, n, method) => {
          const sorted = Float64Array.from(data).sort();
          const expected = Array.from({ length: n - 1 }, (_, i) => {
            const p = div(q(i + 1), q(n));
            const position =
              method === 'exclusive' ? sub(mul(p, q(data.length + 1)), q(1)) : mul(p, q(data.length - 1));
            const j = Math.min(Number(position[0] / position[1]), data.length - 2);
            return round(add(q(sorted[j]), mul(sub(position, q(j)), sub(q(sorted[j + 1]), q(sorted[j])))));
          });
          for (const contain of CONTAINERS) expect(quantiles(contain(data), { n, method })).toEqual(expected);
        },
      ),
    );
  });

  test('are not spoilt by an infinity that has no weight in them', () => {
    expect(quantiles([-Infinity, 2, Infinity])).toEqual([-Infinity, 2, Infinity]);
  });

  test('refuse too many cut points, naming the limit', () => {
    expect(() => quantiles([1, 2], { n: 1e7 + 2 })).toThrow('10,000,000');
  });
});
