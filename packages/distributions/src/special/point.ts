// The incomplete beta and gamma ratios. The gamma's is the limit of the beta's for a large b, so one fraction serves both.
import { Wide, wideLog1p } from '@stats/exact/core';
import type { Tail } from '../tail.js';
import { continuedFraction, type Side } from './fraction.js';
import { logBeta, logGamma } from './log-gamma.js';
import { Scaled } from './scaled.js';

/** A point x of the beta distribution with the parameters a and b. */
export interface Point extends Side {
  /** xᵃ yᵇ / B(a, b), which is the density of ln(x / y). For the gamma it is zᵃ e⁻ᶻ / Γ(a), the density of ln z. */
  readonly height: Scaled;
}

/** The last normalising constants. They are kept here, so that a distribution holds nothing but its parameters. */
let lastBeta: { a: number; b: number; log: Wide } | undefined;
let lastGamma: { a: number; log: Wide } | undefined;

/** x and y = 1 − x must be positive, and each right to its last bits. */
export function betaPoint(a: number, b: number, scaledX: Scaled, scaledY: Scaled): Point {
  if (lastBeta?.a !== a || lastBeta.b !== b) lastBeta = { a, b, log: logBeta(a, b) };
  const x = scaledX.toWide();
  const y = scaledY.toWide();
  const log = logOfShare(scaledX, y)
    .multiplyByNumber(a)
    .add(logOfShare(scaledY, x).multiplyByNumber(b))
    .subtract(lastBeta.log);
  return {
    a,
    b,
    x,
    y,
    lambda: y.clone().multiplyByNumber(a).subtract(x.clone().multiplyByNumber(b)),
    height: Scaled.exp(log),
  };
}

/** Near 1, the rest has more of the logarithm's bits than the share has. */
function logOfShare(share: Scaled, rest: Wide): Wide {
  return rest.high < 0.25 ? wideLog1p(rest.clone().scale(-1)) : share.log();
}

/** The same for an x that is a double. */
export function betaPointAt(a: number, b: number, x: number): Point {
  return betaPoint(a, b, Scaled.of(x), Scaled.of(new Wide(1, -x)));
}

/** With this b and x = z / b, the beta's fraction is the gamma's to within z / b. Mirrored, it is Legendre's (DLMF 8.9.2). */
const GAMMA_B = 2 ** 200;

const ONE = /* @__PURE__ */ new Wide(1);

/** Far less than this leaves an upper tail of zero, at any shape. */
const MOST_Z = 2 ** 60;

/** The point z > 0 of the gamma distribution with the shape a and the scale 1. */
export function gammaPoint(a: number, scaledZ: Scaled): Point {
  if (lastGamma?.a !== a) lastGamma = { a, log: logGamma(new Wide(a)) };
  const z = scaledZ.toWide();
  if (!(z.high <= MOST_Z)) z.set(MOST_Z, 0);
  const log = scaledZ.log().multiplyByNumber(a).subtract(z).subtract(lastGamma.log);
  const lambda = new Wide(a).subtract(z);
  return { a, b: GAMMA_B, x: z.scale(1 / GAMMA_B), y: ONE, lambda, height: Scaled.exp(log) };
}

/** With this tolerance, a tail is within about 2^-58, and mostly far nearer: it is the nearest double 998 times in 1,000. */
const TOLERANCE_FOR_DOUBLES = 2 ** -6;

/** The probability below or above a point. The fraction gives the tail that is away from the centre, and 1 less that is the other. */
export function tailAt(point: Point, tail: Tail): Scaled {
  const { a, b, x, y, lambda, height } = point;
  const direct = lambda.high > x.high - y.high ? 'lower' : 'upper';
  const side =
    direct === 'lower' ? point : { a: b, b: a, x: y, y: x, lambda: lambda.clone().scale(-1), height };
  // The other tail may be as small as min(a, b, 1) / 8, and then the subtraction cancels. An inverse is as sensitive.
  const tolerance = TOLERANCE_FOR_DOUBLES * Math.min(a, b, 1) * (tail === direct ? 1 : 1 / 2);
  const area = height.over(Scaled.of(continuedFraction(side, tolerance)));
  return tail === direct ? area : area.complement();
}

/** A tail of a distribution of counts at k, given the point whose lower tail is the probability of more than k. */
export function tailOfCounts(pointAbove: Point, tail: Tail): number {
  return tailAt(pointAbove, tail === 'lower' ? 'upper' : 'lower').round();
}
