import fc from 'fast-check';
import { expect, test } from 'vitest';
import { div, mul, q, round } from '../../../testing/reference.js';
import { adjustPValues } from './index.js';

test('each method is its definition, rounded once, and a NaN does not count', () => {
  const pValue = fc.oneof(
    fc.double({ min: 0, max: 1 }),
    fc.nat(100).map((k) => k / 1000),
  );
  fc.assert(
    fc.property(fc.array(pValue, { maxLength: 12 }), (pValues) => {
      const rising = pValues.filter((p) => !Number.isNaN(p)).sort((a, b) => a - b);
      const m = rising.length;
      const scaled = (p: number, top: number, bottom = 1): number =>
        Math.min(round(div(mul(q(p), q(top)), q(bottom))), 1);
      const definitions = {
        bonferroni: (p: number) => scaled(p, m),
        holm: (p: number) => Math.max(...rising.map((other, i) => (other <= p ? scaled(other, m - i) : 0))),
        'benjamini-hochberg': (p: number) =>
          Math.min(...rising.map((other, i) => (other >= p ? scaled(other, m, i + 1) : 1))),
      };
      for (const [method, adjust] of Object.entries(definitions))
        expect([...adjustPValues(pValues, { method: method as 'holm' })]).toEqual(
          pValues.map((p) => (Number.isNaN(p) ? NaN : adjust(p))),
        );
    }),
  );
});
