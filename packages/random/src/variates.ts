// Variates that take more than a formula. Each takes its uniform numbers in the order that Python does.

type Uniform = () => number;

/** The width of the box around the region below: 2√(2/e). */
const BOX_WIDTH = 1.7155277699214135;

/** Kinderman and Monahan (1977): if (u, v) is uniform on u² ≤ exp(−(v/u)²/2), then v/u is standard normal. */
export function standardNormal(uniform: Uniform): number {
  for (;;) {
    const v = BOX_WIDTH * (uniform() - 0.5);
    const u = 1 - uniform();
    const z = v / u;
    if ((z * z) / 4 <= -Math.log(u)) return z;
  }
}

export function binomial(uniform: Uniform, n: number, p: number): number {
  if (p === 0 || p === 1) return p * n + 0;
  if (n === 1) return +(uniform() < p);
  if (p > 0.5) return n - binomial(uniform, n, 1 - p);
  return n * p < 10 ? byWaitingTimes(uniform, n, p) : byTransformedRejection(uniform, n, p);
}

/** Devroye (1986): the waits between successes are geometric, so count how many fit into n trials. */
function byWaitingTimes(uniform: Uniform, n: number, p: number): number {
  const logFailure = Math.log2(1 - p);
  if (logFailure === 0) return 0;
  const wait = (): number => Math.floor(Math.log2(uniform()) / logFailure) + 1;
  let successes = 0;
  for (let trials = wait(); trials <= n; trials += wait()) successes++;
  return successes;
}

/** Hörmann's BTRS (1993), with his constants. */
function byTransformedRejection(uniform: Uniform, n: number, p: number): number {
  const deviation = Math.sqrt(n * p * (1 - p));
  const b = 1.15 + 2.53 * deviation;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  const mode = Math.floor((n + 1) * p);
  for (;;) {
    const u = uniform() - 0.5;
    const toEdge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / toEdge + b) * u + (n * p + 0.5));
    if (k < 0 || k > n) continue;
    const v = uniform();
    // Most points fall in a box that lies wholly under the curve.
    if (toEdge >= 0.07 && v <= 0.92 - 4.2 / b) return k;
    const height = (v * (2.83 + 5.1 / b) * deviation) / (a / (toEdge * toEdge) + b);
    const logChance =
      logFactorialRatio(mode, k) + logFactorialRatio(n - mode, n - k) + (k - mode) * Math.log(p / (1 - p));
    if (Math.log(height) <= logChance) return k;
  }
}

/** ln(a! / b!) by Stirling's formula, arranged so that large, close numbers do not cancel. */
function logFactorialRatio(a: number, b: number): number {
  return (
    (a + 0.5) * Math.log1p((a - b) / (b + 1)) +
    (a - b) * (Math.log(b + 1) - 1) +
    stirlingRest(a + 1) -
    stirlingRest(b + 1)
  );
}

/** ln Γ(z) less (z − ½)·ln z − z + ln √(2π), within 1e-14. */
function stirlingRest(z: number): number {
  if (z < 17) return stirlingRest(z + 1) + (z + 0.5) * Math.log1p(1 / z) - 1;
  const inverseSquare = 1 / (z * z);
  return (1 / 12 - inverseSquare * (1 / 360 - inverseSquare * (1 / 1260 - inverseSquare / 1680))) / z;
}

/** A gamma variate of scale 1. */
export function standardGamma(uniform: Uniform, shape: number): number {
  if (shape === 1) return -Math.log(1 - uniform());
  return shape > 1 ? gammaAboveOne(uniform, shape) : gammaBelowOne(uniform, shape);
}

/** Python's stream passes over the uniform numbers that are this near to 0 or 1. */
const LOGIT_MARGIN = 1e-7;

/** Cheng (1977), algorithm GB: rejection from a log-logistic curve. */
function gammaAboveOne(uniform: Uniform, shape: number): number {
  const steepness = Math.sqrt(2 * shape - 1);
  for (;;) {
    const p = uniform();
    if (p <= LOGIT_MARGIN || p >= 1 - LOGIT_MARGIN) continue;
    const height = p * p * (1 - uniform());
    const logRatio = Math.log(p / (1 - p)) / steepness;
    // With a huge shape, the verdict turns on the last bit of this exponential. Near 0, Math.exp often misses that bit.
    const candidate = shape * (Math.abs(logRatio) < 1e-8 ? 1 + Math.expm1(logRatio) : Math.exp(logRatio));
    // Cheng first tries a tangent of the logarithm, which saves time but changes no verdict.
    if (shape - Math.log(4) + (shape + steepness) * logRatio - candidate >= Math.log(height))
      return candidate;
  }
}

/** Ahrens and Dieter (1974), algorithm GS: rejection from x^(shape − 1) up to 1, and from e⁻ˣ beyond. */
function gammaBelowOne(uniform: Uniform, shape: number): number {
  // The area under those two pieces, where that under the first is 1.
  const area = (Math.E + shape) / Math.E;
  for (;;) {
    const position = area * uniform();
    const isInTail = position > 1;
    const candidate = isInTail ? -Math.log((area - position) / shape) : position ** (1 / shape);
    if (uniform() <= (isInTail ? candidate ** (shape - 1) : Math.exp(-candidate))) return candidate;
  }
}

/** Up to this concentration, Python's stream takes the angle as uniform. */
const FLAT_KAPPA = 1e-6;

const TURN = 2 * Math.PI;

/**
 * Best and Fisher (1979): rejection from a wrapped Cauchy curve. The angle is from 0 to 2π. The form of the step, in
 * r and z / (r + z), is that of CPython's `vonmisesvariate`, whose stream it must match.
 */
export function vonMises(uniform: Uniform, mu: number, kappa: number): number {
  if (kappa <= FLAT_KAPPA) return TURN * uniform();
  // Their r, in a form that does not cancel, and with which their c = κ(r − f) is r / (r + z).
  const r = 0.5 / kappa + Math.sqrt(1 + (0.5 / kappa) ** 2);
  for (;;) {
    const z = Math.cos(Math.PI * uniform());
    const lessC = z / (r + z);
    if (!(uniform() <= (1 - lessC) * Math.exp(lessC))) continue;
    const cosine = (1 / r + z) / (1 + (1 / r) * z);
    const side = uniform() > 0.5 ? 1 : -1;
    const angle = (mu + side * Math.acos(Math.max(-1, Math.min(cosine, 1)))) % TURN;
    return angle < 0 ? angle + TURN : angle + 0;
  }
}

/** By inversion. `share` is uniform, and the mode lies the share `peak` of the way from `low` to `high`. */
export function triangle(share: number, low: number, high: number, peak: number): number {
  const [from, to, part] =
    share > peak ? [high, low, Math.sqrt((1 - share) * (1 - peak))] : [low, high, Math.sqrt(share * peak)];
  return between(from, to, part);
}

/** The point a share of the way from a to b. */
export function between(a: number, b: number, share: number): number {
  // The second form is for a width that overflows.
  return Number.isFinite(b - a) ? a + (b - a) * share : a * (1 - share) + b * share;
}
