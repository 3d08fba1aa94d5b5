import { type Ball, nearest, Ratio, scale, toDouble } from '@stats/exact/arithmetic';

/** Like `nearest`, for an estimate times 2^exponent, which may be subnormal or overflow. */
export function nearestScaled(estimate: Ball, exponent: number): number {
  const scaled = scale(nearest(estimate), exponent);
  if (!(Math.abs(scaled) < 1e-300)) return scaled;
  // Subnormals have fewer bits, so scaling would round a second time.
  const centre = Ratio.of(estimate.high).plus(Ratio.of(estimate.low));
  const [below, above] = [-estimate.error, estimate.error].map((error) =>
    toDouble(centre.plus(Ratio.of(error)).times(new Ratio(1n, 1n, exponent))),
  );
  return below === above ? below : NaN;
}
