import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, average, div, middle, mul, q, round, sub } from '../../../testing/reference.js';
import { medianMedianLine } from './index.js';

test('the line and its predictions are rounded once, with ties kept together', () => {
  const tenths = fc.integer({ min: -20, max: 20 }).map((k) => k / 10);
  fc.assert(
    fc.property(fc.array(fc.tuple(tenths, tenths), { minLength: 3, maxLength: 30, size: 'max' }), (rows) => {
      const [x, y] = [0, 1].map((side) => rows.map((row) => row[side]));
      const size = Math.floor((rows.length + 1) / 3);
      const isLeft = ([at]: number[]): boolean => x.filter((other) => other < at).length < size;
      const isRight = ([at]: number[]): boolean => x.filter((other) => other > at).length < size;
      const groups = [
        rows.filter(isLeft),
        rows.filter((row) => !isLeft(row) && !isRight(row)),
        rows.filter(isRight),
      ];
      if (!groups[1].length) return expect(() => medianMedianLine(x, y)).toThrow('middle');
      const [xs, ys] = [0, 1].map((side) => groups.map((group) => middle(group.map((row) => q(row[side])))));
      const slope = div(sub(ys[2], ys[0]), sub(xs[2], xs[0]));
      const intercept = average(ys.map((each, i) => sub(each, mul(slope, xs[i]))));
      const line = medianMedianLine(x, y);
      expect([line.slope, line.intercept, line.predict(0.3)]).toEqual(
        [slope, intercept, add(intercept, mul(slope, q(0.3)))].map((value) => round(value)),
      );
    }),
  );
});
