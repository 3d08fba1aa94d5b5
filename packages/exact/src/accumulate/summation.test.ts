import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairedDatasets, sample } from '../../../../testing/data.js';
import { compare, mul, q, total } from '../../../../testing/reference.js';
import { Column } from '../read/column.js';
import type { SumPlan } from './plan.js';
import * as PLANS from './product-plans.js';
import { exactSums } from './summation.js';

function expectExact(plan: SumPlan, pair: number[][]): void {
  const inputs = pair.slice(0, plan.inputs);
  const columns = inputs.map(() => new Column('test', 'data'));
  const [count, ...sums] = exactSums(plan, columns, inputs);
  const exact = inputs.map((input) => input.map(q));
  expect(count).toBe(inputs[0].length);
  plan.terms.forEach((term, t) => {
    const expected = total(exact[0].map((_, i) => term.map((input) => exact[input][i]).reduce(mul)));
    expect(compare(sums[t].integers(), expected)).toBe(0);
  });
}

const { dropUnweighted, ...plans } = PLANS;

test.each(Object.entries(plans))('the sums of %s are exact to the last bit', (_, plan) => {
  fc.assert(
    fc.property(pairedDatasets(1), ([x, y]) => {
      const weights = [...y].reverse().map((w) => Math.abs(w) || 1);
      expectExact(plan, plan.check === dropUnweighted ? [x, y, weights].slice(-plan.inputs) : [x, y]);
    }),
  );
});

test('long multiplication carries before a digit overflows', () => {
  const data = sample('constant', 300_000).map(() => (2 - Number.EPSILON) * 2 ** 501);
  expectExact(PLANS.SQUARES, [data]);
});
