// Variates by rejection. Each takes its uniform numbers in the order that Python does.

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
