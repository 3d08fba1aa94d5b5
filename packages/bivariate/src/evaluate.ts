// From paired data to a formula's answer: by estimates where they suffice, and otherwise exactly.
import {
  Ball,
  Column,
  estimateMoments,
  exactSums,
  isNumberList,
  PRODUCTS_AND_SQUARES,
  Ratio,
  requireCount,
} from '@stats/exact/core';
import type { Formula, Sums } from './formulas.js';
import type { LinearRegression } from './line.js';

export function evaluate<Answer extends number | LinearRegression>(
  caller: string,
  formula: Formula<Answer>,
  x: unknown,
  y: unknown,
): Answer {
  const estimates = estimateSums(x, y);
  const quick = estimates && formula(estimates, caller);
  if (quick !== undefined && isSettled(quick)) return quick;
  const [count, ...sums] = exactSums(
    PRODUCTS_AND_SQUARES,
    [new Column(caller, 'x'), new Column(caller, 'y')],
    [x, y],
  );
  return evaluateExactly(caller, formula, count, sums);
}

/** `sums` are those of PRODUCTS_AND_SQUARES. */
export function evaluateExactly<Answer>(
  caller: string,
  formula: Formula<Answer>,
  count: number,
  sums: Ratio[],
): Answer {
  requireCount(caller, count, 2);
  const [x, y, xy, xx, yy] = sums;
  const zero = new Ratio(0n);
  return formula(
    { n: Ratio.of(count), one: new Ratio(1n), originX: zero, originY: zero, x, y, xy, xx, yy },
    caller,
  );
}

function isSettled(answer: number | LinearRegression): boolean {
  return typeof answer === 'number'
    ? !Number.isNaN(answer)
    : isSettled(answer.slope) && isSettled(answer.intercept);
}

function estimateSums(xs: unknown, ys: unknown): Sums<Ball> | undefined {
  if (!isNumberList(xs) || !isNumberList(ys) || xs.length !== ys.length || xs.length < 2) return undefined;
  const moments = estimateMoments(xs, ys);
  if (!moments) return undefined;
  const [x, y] = moments.inputs;
  return {
    n: new Ball(xs.length),
    one: new Ball(1),
    originX: new Ball(x.centre),
    originY: new Ball(y.centre),
    x: x.sum,
    y: y.sum,
    xy: moments.products,
    xx: x.squares,
    yy: y.squares,
  };
}
