// The continued fraction of the incomplete beta ratio (DiDonato and Morris 1992, equation 40):
//
//   xᵃ yᵇ / (B(a, b) · Iₓ(a, b)) = β₀ + α₁ / (β₁ + α₂ / (β₂ + …)),  with y = 1 − x and λ = a·y − b·x,
//
//   αₙ = tₙ · (a + n − 1) · (a + b + n − 1) · x / (a + 2n − 1),  where tₙ = n · (b − n) · x / (a + 2n − 1),
//   βₙ = n + tₙ + (a + n) · (λ + 1 + n · (1 + y)) / (a + 2n + 1).
//
// It converges quickly for x < (a + 1) / (a + b + 2). All of the cancellation is in λ, which is formed only once.
import { U, Wide } from '@stats/exact/core';

/** The fraction's arguments. */
export interface Side {
  readonly a: number;
  readonly b: number;
  readonly x: Wide;
  readonly y: Wide;
  readonly lambda: Wide;
}

/**
 * The fraction, within a few u · `tolerance` of itself. The rounding errors of a level reach the result only in proportion to
 * the change that the level makes. So levels that change it by less than the tolerance are taken in doubles.
 */
export function continuedFraction(side: Side, tolerance: number): Wide {
  const { a, lambda } = side;
  const { depth, change } = converge(side, 1, (a * (lambda.high + 1)) / (a + 1), tolerance);
  return upperLevels(side, depth, converge(side, depth, 0, (U * tolerance) / change).sum);
}

/**
 * Adds α / (β + …), from level `first` on, to a sum in doubles (Steed's method: Barnett and others 1974). It stops at the
 * depth whose relative change is within the tolerance. The changes may fall slowly, so each counts for as many as came before it.
 */
function converge(
  side: Side,
  first: number,
  sum: number,
  tolerance: number,
): { sum: number; depth: number; change: number } {
  const { a, b } = side;
  const x = side.x.high;
  const start = side.lambda.high + 1;
  const growth = 1 + side.y.high;
  let inverse = 1 / (a + (2 * first - 1));
  let ratio = 0;
  let step = 0;
  for (let n = first; ; n++) {
    const t = n * (b - n) * x * inverse;
    const alpha = t * (a + (n - 1)) * (a + b + (n - 1)) * x * inverse;
    inverse = 1 / (a + (2 * n + 1));
    const beta = n + t + (a + n) * (start + n * growth) * inverse;
    const carried = alpha * ratio;
    ratio = 1 / (beta + carried);
    step = (n === first ? alpha : -carried * step) * ratio;
    sum += step;
    const change = Math.abs(step) * Math.sqrt(n);
    if (!(change > tolerance * Math.abs(sum))) return { sum, depth: n, change: change / Math.abs(sum) };
  }
}

// Scratch, as allocating would double the time.
const start = /* @__PURE__ */ new Wide();
const growth = /* @__PURE__ */ new Wide();
const total = /* @__PURE__ */ new Wide();
const inverse = /* @__PURE__ */ new Wide();
const alpha = /* @__PURE__ */ new Wide();
const beta = /* @__PURE__ */ new Wide();
const ratio = /* @__PURE__ */ new Wide();
const factor = /* @__PURE__ */ new Wide();

/** The levels above `depth` in double-doubles, from the bottom up. `below` is α / (β + …) at that depth. */
function upperLevels({ a, b, x, y, lambda }: Side, depth: number, below: number): Wide {
  const value = new Wide(below);
  start.copy(lambda).addNumber(1);
  growth.copy(y).addNumber(1);
  total.set(a, 0).addNumber(b);
  inverse.set(1, 0).divide(factor.set(a, 0).addNumber(2 * depth - 1));
  for (let n = depth - 1; n > 0; n--) {
    beta
      .copy(growth)
      .multiplyByNumber(n)
      .add(start)
      .multiply(factor.set(a, 0).addNumber(n))
      .multiply(inverse);
    inverse.set(1, 0).divide(factor.set(a, 0).addNumber(2 * n - 1));
    ratio.copy(x).multiply(inverse);
    const t = alpha.set(b, 0).addNumber(-n).multiplyByNumber(n).multiply(ratio);
    beta.addNumber(n).add(t).add(value);
    alpha
      .multiply(ratio)
      .multiply(factor.set(a, 0).addNumber(n - 1))
      .multiply(factor.copy(total).addNumber(n - 1));
    value.copy(alpha).divide(beta);
  }
  return value.add(start.multiplyByNumber(a).multiply(inverse));
}
