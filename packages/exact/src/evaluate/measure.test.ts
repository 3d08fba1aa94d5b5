import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { datasets, sample } from '../../../../testing/data.js';
import {
  add,
  average,
  compare,
  deviations,
  div,
  dot,
  mul,
  type Q,
  q,
  round,
  sub,
} from '../../../../testing/reference.js';
import { Column } from '../read/column.js';
import { LazyRatio } from './lazy-ratio.js';
import { measure } from './measure.js';
import { MOMENTS } from './moments.js';

const measured = (data: unknown, basis = MOMENTS) =>
  measure(basis, ['n', 'mean', 'sxx'], [new Column('test', 'data')], [data]);

test('each result is the exact one, rounded once, from any container', () => {
  fc.assert(
    fc.property(datasets(1, 300), (data) => {
      const [centre, squares] = [average(data.map(q)), dot(deviations(data.map(q)), deviations(data.map(q)))];
      for (const { count, n, mean, sxx } of [measured(data), measured(data.values())]) {
        expect([count, n.nearest(), mean.nearest()]).toEqual([data.length, data.length, round(centre)]);
        expect(sxx.nearestRoot()).toBe(round(squares, 2));
        expect(mean.minus(LazyRatio.of(data[0])).sign()).toBe(compare(centre, q(data[0])));
      }
    }),
  );
});

test.each([10, 5000])(
  'of %i numbers, exact sums are taken once, and only for a result that needs them',
  (count) => {
    const check = vi.fn();
    const { mean, sxx } = measured(sample('gaussian', count), {
      ...MOMENTS,
      plan: { ...MOMENTS.plan, check },
    });
    expect(sxx.over(mean).nearest()).not.toBeNaN();
    expect(check).not.toHaveBeenCalled();
    expect([mean.minus(mean).isZero(), sxx.minus(sxx).isZero()]).toEqual([true, true]);
    expect(check).toHaveBeenCalledTimes(Math.ceil(count / 2048));
  },
);

test('a chain of lazy operations has the exact value, through overflow and cancellation', () => {
  const OPERATIONS = { plus: add, minus: sub, times: mul, over: div };
  const operand = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.constantFrom(1, 3, 0.1, 1e300),
  );
  const steps = fc.array(fc.tuple(fc.constantFrom('plus', 'minus', 'times', 'over'), operand), {
    maxLength: 6,
  });
  fc.assert(
    fc.property(operand, steps, (start, list) => {
      let [lazy, want]: [LazyRatio, Q] = [LazyRatio.of(start), q(start)];
      for (const [name, x] of list.filter(([, x]) => x !== 0))
        [lazy, want] = [lazy[name](LazyRatio.of(x)), OPERATIONS[name](want, q(x))];
      expect([lazy.isFinite(), lazy.sign(), lazy.nearest() + 0]).toEqual([
        true,
        compare(want, q(0)),
        round(want) + 0,
      ]);
    }),
    { numRuns: 1000 },
  );
});

test('a zero divisor and an infinity follow IEEE 754', () => {
  const { of } = LazyRatio;
  const zero = of(0.1).minus(of(0.1));
  expect([of(-1).over(zero).nearest(), zero.over(zero).sign(), of(1).over(zero).isFinite()]).toEqual([
    -Infinity,
    NaN,
    false,
  ]);
  expect([of(1).over(of(Infinity)).nearest(), of(-Infinity).sign(), of(NaN).isFinite()]).toEqual([
    0,
    -1,
    false,
  ]);
});
