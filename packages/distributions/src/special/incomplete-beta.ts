// The incomplete beta ratio, by the continued fraction of DiDonato and Morris (1992, equation 40) with its denominators cleared:
//
//   Iₓ(a, b) = height · (a + 1) / (B₀ + A₁ / (B₁ + A₂ / (B₂ + …))),  with B₀ = a · (λ + 1),
//
//   Aₙ = n · x² · (b − n) · (a + b + n − 1) · (a + n − 1) · (a + 2n + 1) · (a + 2n − 3),  where A₁ lacks the last factor,
//   Bₙ = (a + 2n) · ((a − 1) · (λ + 1) + 2n · (a + n) · (1 + y)).
//
// It converges quickly for x < (a + 1) / (a + b + 2). All of the cancellation is in λ, which is formed only once.
import { sumError, U, upperHalf, Wide } from '@stats/exact/arithmetic';
import type { Tail } from '@stats/exact/inference';
import type { BetaPoint } from './point.js';
import { restOfProduct, restOfSum } from './product.js';

/** Levels that change the fraction by less than this, times min(a, b, 1), are taken in doubles. Their few u of error count only for that share. */
const TOLERANCE_FOR_DOUBLES = 2 ** -7;

/** The fraction's arguments, mirrored if the tail is the upper one. */
class Side {
  a = 0.5;
  b = 0.5;
  x = new Wide();
  y = new Wide();
  /** λ + 1 */
  readonly start = new Wide();
}
const side = /* @__PURE__ */ new Side();

/** Aₙ / (Bₙ + …), for the level that has been reached from below. */
const below = /* @__PURE__ */ new Wide();
const term = /* @__PURE__ */ new Wide();
const squareOfX = /* @__PURE__ */ new Wide();

/** Sets `area` to the tail that is away from the centre, in the unit of the point's height, and says which that is. */
export function incompleteBetaRatio(point: BetaPoint, area: Wide): Tail {
  const isLower = point.lambda.high > point.x.high - point.y.high;
  side.a = isLower ? point.a : point.b;
  side.b = isLower ? point.b : point.a;
  side.x = isLower ? point.x : point.y;
  side.y = isLower ? point.y : point.x;
  side.start
    .copy(point.lambda)
    .scale(isLower ? 1 : -1)
    .addNumber(1);
  squareOfX.copy(side.x).multiply(side.x);
  for (let n = takeLowerLevels() - 1; n > 0; n--) takeLevel(n);
  below.add(term.set(side.a, 0).multiply(side.start));
  area.set(side.a, 1).multiply(point.height.value).divide(below);
  return isLower ? 'lower' : 'upper';
}

/**
 * Runs down the fraction in doubles (Steed's method: Barnett and others 1974), to the first level whose relative change is within the tolerance.
 * There it starts again, and sets `below` for that level, which it returns. The changes may fall slowly, so that of level n counts √n times.
 */
function takeLowerLevels(): number {
  const { a, b } = side;
  const square = squareOfX.high;
  const constant = (a - 1) * side.start.high;
  const growth = 2 + 2 * side.y.high;
  const tolerance = TOLERANCE_FOR_DOUBLES * Math.min(a, b, 1);
  let limit = tolerance * tolerance;
  let sum = a * side.start.high;
  let first = 0;
  let ratio = 0;
  let step = -1;
  let lastFactor = 1;
  for (let n = 1; ; n++) {
    const factor = a + n + n;
    const numerator = n * square * (b - n) * (a + b + (n - 1)) * ((a + (n - 1)) * (factor + 1) * lastFactor);
    const denominator = factor * (constant + n * (a + n) * growth);
    const carried = numerator * ratio;
    lastFactor = factor - 1;
    ratio = 1 / (denominator + carried);
    step *= -(n === 1 ? numerator : carried) * ratio;
    sum += step;
    if (step * step * n > limit * sum * sum) continue;
    if (first) break;
    first = n;
    // What is left of the fraction counts only for this level's change, so it needs that much less.
    limit *= (U * U * sum * sum) / (step * step * n);
    ratio = 1 / denominator;
    step = sum = numerator * ratio;
  }
  below.set(sum, 0);
  return first;
}

class Product {
  head = 0.5;
  rest = 0.5;
}
const product = /* @__PURE__ */ new Product();

function multiplyBySum(p: number, q: number): void {
  const factor = upperHalf(p + q);
  const head = upperHalf(product.head * factor);
  product.rest = restOfProduct(head, product.head, product.rest, factor, restOfSum(factor, p, q));
  product.head = head;
}

/** Replaces `below` by Aₙ / (Bₙ + below), within about 2^-74. */
function takeLevel(n: number): void {
  addDenominator(n);
  setNumerator(n);
  below.copy(term.divide(below));
}

function addDenominator(n: number): void {
  const { a, y, start } = side;
  const less = upperHalf(a - 1);
  const startHead = upperHalf(start.high);
  const constant = less * startHead;
  const constantRest = restOfProduct(
    constant,
    less,
    restOfSum(less, a, -1),
    startHead,
    start.high - startHead + start.low,
  );
  // 2n has few bits, so the head of 1 + y times it is exact.
  const growth = upperHalf(1 + y.high);
  const rate = upperHalf(2 * n * growth);
  const rateRest = 2 * n * growth - rate + 2 * n * (1 - growth + y.high + y.low);
  const more = upperHalf(a + n);
  const rising = rate * more;
  const risingRest = restOfProduct(rising, rate, rateRest, more, restOfSum(more, a, n));
  const sum = upperHalf(constant + rising);
  const sumRest = restOfSum(sum, constant, rising) + (constantRest + risingRest);
  const factor = upperHalf(a + 2 * n);
  term.high = sum * factor;
  term.low = restOfProduct(term.high, sum, sumRest, factor, restOfSum(factor, a, 2 * n));
  below.add(term);
}

/** Sets `term` to Aₙ. */
function setNumerator(n: number): void {
  const { a, b } = side;
  const total = upperHalf(a + b + (n - 1));
  product.head = total;
  product.rest = restOfSum(total, a + b, n - 1) + sumError(a, b, a + b);
  multiplyBySum(b, -n);
  multiplyBySum(a, n - 1);
  multiplyBySum(a, 2 * n + 1);
  if (n > 1) multiplyBySum(a, 2 * n - 3);
  term.set(n * product.head, n * product.rest).multiply(squareOfX);
}
