// The logarithms of the density and the tails, within 4 ulp if `Math.log` and `Math.log1p` are within 1.
import { Ball, nearest, Ratio, scale, settled, toDouble } from '@stats/exact/arithmetic';
import { cdf, estimateDensity, pdf } from './curve.js';
import { estimate } from './standard/gaussian.js';
import { density, refine, shareOf } from './standard/precise.js';
import { exactZ, roughZ } from './standard/score.js';

/** ln √(2π). */
const LOG_ROOT_TWO_PI = 0.9189385332046728;

const LEAST_NORMAL = 2 ** -1022;

export function logPdf(x: number, mu: number, sigma: number): number {
  const value = pdf(x, mu, sigma);
  // Near 1, rounding the density would lose what its logarithm is made of.
  if (value > 0.5 && value < 2) return Math.log1p(densityLessOne(x, mu, sigma));
  if (value >= LEAST_NORMAL && value < Infinity) return Math.log(value);
  // The result is beyond ±708, and ln sigma within ±745, so little cancels.
  return -halfSquare(x, mu, sigma) - (Math.log(sigma) + LOG_ROOT_TWO_PI);
}

function densityLessOne(x: number, mu: number, sigma: number): number {
  const error = estimateDensity(x, mu, sigma);
  const [high, low, halvings] = estimate;
  const rough = scale(high, -halvings) - 1 + scale(low, -halvings);
  if (Math.abs(rough) > 2 ** 56 * error) return rough;
  return refine((precision) => {
    const value = density(exactZ(x, mu, sigma), precision).over(Ratio.of(sigma));
    return [value.minus(new Ratio(1n)), shareOf(value, precision)];
  });
}

/** ln Φ(side · z). */
export function logCdf(x: number, mu: number, sigma: number, side: 1 | -1): number {
  const z = side * roughZ(x, mu, sigma);
  if (z > 0) return Math.log1p(-cdf(x, mu, sigma, side > 0 ? -1 : 1)) + 0;
  if (!(z < -37)) return Math.log(cdf(x, mu, sigma, side));
  // Φ(z) = φ(z) / (|z| + 1/(|z| + 2/(|z| + …))). This far out, eight levels leave out under 2^-70.
  let divisor = -z;
  for (let k = 8; k > 0; k--) divisor = -z + k / divisor;
  return -halfSquare(x, mu, sigma) - (Math.log(divisor) + LOG_ROOT_TWO_PI);
}

/** z² / 2, rounded once. */
function halfSquare(x: number, mu: number, sigma: number): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  const z = new Ball(x, -mu).over(new Ball(sigma));
  const exact = (value: Ratio): number => toDouble(value.times(value).over(new Ratio(2n)));
  return settled(nearest(z.times(z)) / 2) ?? exact(exactZ(x, mu, sigma));
}
