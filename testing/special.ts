// The incomplete beta and gamma ratios in BigInt, from their power series: slow, and plainly right.
import { add, compare, div, mul, powerOfTwo, type Q, q, sub } from './reference.js';

const bitLength = (n: bigint): number => n.toString(2).length;
const roughLog2 = ([a, b]: Q): number => bitLength(a) - bitLength(b);

/** B₂, B₄ and so on, from the tangent numbers (Brent and Harvey 2011, Algorithm TangentNumbers). */
const BERNOULLI = ((count: number): Q[] => {
  const t = [1n];
  for (let k = 1; k < count; k++) t[k] = BigInt(k) * t[k - 1];
  for (let k = 1; k < count; k++)
    for (let j = k; j < count; j++) t[j] = BigInt(j - k) * t[j - 1] + BigInt(j - k + 2) * t[j];
  return t.map((tangent, i) => {
    const power = 4n ** BigInt(i + 1);
    return [(i % 2 ? -2n : 2n) * BigInt(i + 1) * tangent, power * (power - 1n)];
  });
})(160);

/** Functions whose results are whole numbers of 2^−bits. */
export function fixedPoint(bits: number) {
  const shift = BigInt(bits);
  const one = 1n << shift;
  const times = (x: bigint, [a, b]: Q): bigint => (x * a) / b;

  /** s + sign · s³/3 + s⁵/5 + …: the inverse of tanh or, with a sign of −1, of tan. */
  function oddSeries(s: Q, sign = 1n): bigint {
    let power = times(one, s);
    const square = (sign * power * power) >> shift;
    let sum = 0n;
    for (let odd = 1n; power; odd += 2n, power = (power * square) / one) sum += power / odd;
    return sum;
  }
  const ln2 = 2n * oddSeries([1n, 3n]);
  const twoPi: Q = [32n * oddSeries([1n, 5n], -1n) - 8n * oddSeries([1n, 239n], -1n), one];

  function log(x: Q): bigint {
    const k = roughLog2(x);
    const [a, b] = mul(x, powerOfTwo(-k));
    return BigInt(k) * ln2 + 2n * oddSeries([a - b, a + b]);
  }

  function exp(x: bigint): Q {
    let sum = 0n;
    for (let k = 1n, term = one; term; k++) [sum, term] = [sum + term, (term * (x % ln2)) / one / k];
    return mul([sum, one], powerOfTwo(Number(x / ln2)));
  }

  /** By Stirling's series, from a z so large that the series is within 2^−bits. */
  function logGamma(z: Q): bigint {
    let product = q(1);
    for (; compare(z, q(bits)) < 0; z = [z[0] + z[1], z[1]]) product = [times(times(one, product), z), one];
    let sum = times(log(z), sub(z, q(0.5))) - times(one, z) + log(twoPi) / 2n - log(product);
    let power = z;
    for (let k = 1, term = 1n; term; k++, power = mul(power, mul(z, z)))
      sum += term = times(one, div(BERNOULLI[k - 1], mul(q(2 * k * (2 * k - 1)), power)));
    return sum;
  }

  /** 1 + (top · x) / bottom + …, where top grows by `step` and bottom by 1 from each term to the next. */
  function series(top: Q, step: bigint, bottom: Q, x: Q): Q {
    const [up, down] = [x[0] * bottom[1], x[1] * top[1]];
    let sum = 0n;
    for (let term = one, a = top[0], b = bottom[0]; term; a += step * top[1], b += bottom[1])
      [sum, term] = [sum + term, (term * a * up) / (b * down)];
    return [sum, one];
  }

  return { times, log, exp, logGamma, series, one };
}

export interface Ratios {
  readonly lower: Q;
  readonly upper: Q;
  /** xᵃ yᵇ / B(a, b), or zᵃ e⁻ᶻ / Γ(a). */
  readonly height: Q;
}

/** One tail is 1 less the other, so it takes as many more bits as the height is small. */
function precisely(
  compute: (math: ReturnType<typeof fixedPoint>) => [height: Q, tails: () => [Q, Q]],
): Ratios {
  const [rough] = compute(fixedPoint(200));
  const [height, tails] = compute(fixedPoint(240 + Math.max(-roughLog2(rough), 0)));
  const [lower, upper] = tails();
  return { lower, upper, height };
}

/** DLMF 8.17.8. The height must be above about 2^-1200. */
export function betaRatios(a: number, b: number, x: Q): Ratios {
  const y = sub(q(1), x);
  if (compare(x, y) > 0) {
    const { lower, upper, height } = betaRatios(b, a, y);
    return { lower: upper, upper: lower, height };
  }
  return precisely(({ times, log, exp, logGamma, series }) => {
    const sum = add(q(a), q(b));
    const height = exp(
      times(log(x), q(a)) + times(log(y), q(b)) + logGamma(sum) - logGamma(q(a)) - logGamma(q(b)),
    );
    return [height, () => withRest(mul(div(height, q(a)), series(sum, 1n, add(q(a), q(1)), x)))];
  });
}

/** DLMF 8.7.1. */
export function gammaRatios(a: number, z: Q): Ratios {
  return precisely(({ times, log, exp, logGamma, series, one }) => {
    const height = exp(times(log(z), q(a)) - times(one, z) - logGamma(q(a)));
    return [height, () => withRest(mul(div(height, q(a)), series(q(1), 0n, add(q(a), q(1)), z)))];
  });
}

const withRest = (lower: Q): [Q, Q] => [lower, sub(q(1), lower)];
