// Least squares by determinants and the textbook's formulas, to test the fits against.
import { div, dot, mul, type Q, q, round, sub, total } from './reference.js';

function determinant(matrix: Q[][]): Q {
  if (!matrix.length) return q(1);
  return total(
    matrix[0].map((entry, j) => mul(mul(entry, q(j % 2 ? -1 : 1)), determinant(without(matrix, 0, j)))),
  );
}

const without = (matrix: Q[][], i: number, j: number): Q[][] =>
  matrix.filter((_, row) => row !== i).map((row) => row.filter((_, column) => column !== j));

/** The rounded fit of y to some columns, which hold the constant unless it is proportional. Undefined if they are dependent. */
export function referenceFit(columns: Q[][], y: Q[], weights: Q[], isProportional: boolean) {
  const inner = (a: Q[], b: Q[]): Q =>
    dot(
      a.map((each, i) => mul(each, weights[i])),
      b,
    );
  const gram = columns.map((a) => columns.map((b) => inner(a, b)));
  const whole = determinant(gram);
  if (whole[0] === 0n) return undefined;
  // Cramer's rule, with the common divisor kept apart.
  const crossed = columns.map((column) => inner(column, y));
  const numerators = columns.map((_, k) => determinant(gram.map((row, i) => (i === k ? crossed : row))));
  const residualSquares = sub(inner(y, y), div(dot(numerators, crossed), whole));
  const sum = dot(y, weights);
  const totalSquares = isProportional ? inner(y, y) : sub(inner(y, y), div(mul(sum, sum), total(weights)));
  const count = weights.filter(([numerator]) => numerator).length;
  const degreesOfFreedom = count - columns.length;
  const variance = div(residualSquares, q(degreesOfFreedom));
  const explained = (share: Q): number => (totalSquares[0] && share[1] ? round(sub(q(1), share)) : NaN);
  const root = (square: Q): number => (degreesOfFreedom ? round(square, 2) : NaN);
  const lead = isProportional ? [0] : [];
  return {
    numbers: {
      coefficients: [...lead, ...numerators.map((numerator) => round(div(numerator, whole)))],
      standardErrors: [
        ...lead,
        ...columns.map((_, k) => root(mul(variance, div(determinant(without(gram, k, k)), whole)))),
      ],
      rSquared: explained(div(residualSquares, totalSquares)),
      adjustedRSquared: explained(div(mul(variance, q(isProportional ? count : count - 1)), totalSquares)),
      residualStdev: root(variance),
      degreesOfFreedom,
    },
    predict: (terms: Q[]): number => round(div(dot(numerators, terms), whole)),
  };
}
