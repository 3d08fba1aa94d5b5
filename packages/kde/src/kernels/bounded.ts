import { type BoundedKernel, TERMS } from './kernel.js';

/** Coefficients come lowest first. */
function polynomialAt(coefficients: readonly number[], x: number): number {
  let value = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) value = value * x + coefficients[k];
  return value;
}

/** Writes the coefficients of the polynomial at u + s, in powers of s. */
function taylorShift(coefficients: readonly number[], u: number, out: Float64Array): void {
  const degree = coefficients.length - 1;
  for (let k = 0; k <= degree; k++) out[k] = coefficients[k];
  for (let done = 0; done < degree; done++) for (let k = degree - 1; k >= done; k--) out[k] += u * out[k + 1];
}

/** The kernel height · (1 − u²)^power. Its series is the whole polynomial, so it leaves nothing out. */
function polynomial(height: number, power: number): BoundedKernel {
  let density = [height];
  for (let i = 0; i < power; i++) density = [...density, 0, 0].map((c, k, last) => c - (last[k - 2] ?? 0));
  // In powers of v = u + 1 the low terms vanish, so the lower tail has no cancellation.
  const fromEdge = new Float64Array(density.length);
  taylorShift(density, -1, fromEdge);
  const integral = [0, ...fromEdge.map((c, k) => c / (k + 1))];
  const pdf = (u: number): number => height * ((1 - u) * (1 + u)) ** power;

  /** Newton's method, from the root of the leading term. The tail is convex, so it converges. */
  const invertTail = (p: number): number => {
    let v = (p / integral[power + 1]) ** (1 / (power + 1));
    for (let i = 0; i < 30; i++) {
      const step = (polynomialAt(integral, v) - p) / (height * (v * (2 - v)) ** power);
      v -= step;
      if (Math.abs(step) < 1e-10 * v) break;
    }
    return v - 1;
  };

  return {
    bounded: true,
    stdev: 1 / Math.sqrt(2 * power + 3),
    reach: 0.5,
    terms: density.length,
    pdf,
    cdf: (u) => (u < 0 ? polynomialAt(integral, 1 + u) : 1 - polynomialAt(integral, 1 - u)),
    invCdf: (p) => (p < 0.5 ? invertTail(p) : -invertTail(1 - p)),
    series: (u, _, out) => taylorShift(density, u, out),
  };
}

export const rectangular = /* @__PURE__ */ polynomial(0.5, 0);
export const parabolic = /* @__PURE__ */ polynomial(0.75, 1);
export const quartic = /* @__PURE__ */ polynomial(0.9375, 2);
export const triweight = /* @__PURE__ */ polynomial(1.09375, 3);

export const triangular: BoundedKernel = {
  bounded: true,
  corner: true,
  stdev: 0.408248290463863, // 1 / √6
  reach: 0.5,
  terms: 2,
  pdf: (u) => 1 - Math.abs(u),
  cdf: (u) => (u < 0 ? (1 + u) ** 2 / 2 : 1 - (1 - u) ** 2 / 2),
  invCdf: (p) => (p < 0.5 ? Math.sqrt(2 * p) - 1 : 1 - Math.sqrt(2 * (1 - p))),
  series(u, _, out) {
    out[0] = 1 - Math.abs(u);
    out[1] = -Math.sign(u);
  },
};

/** Within its reach, the series leaves out less than (π/4)^16 / 16!, about 1e-15. */
export const cosine: BoundedKernel = {
  bounded: true,
  stdev: 0.4352361782541725, // √(1 − 8/π²)
  reach: 0.5,
  terms: TERMS,
  pdf: (u) => (Math.PI / 4) * Math.sin((Math.PI / 2) * (1 - Math.abs(u))),
  cdf: (u) => Math.sin((Math.PI / 4) * (1 + u)) ** 2,
  invCdf: (p) => Math.asin(2 * p - 1) / (Math.PI / 2),
  series(u, _, out) {
    const rate = Math.PI / 2;
    out[0] = (rate / 2) * Math.cos(rate * u);
    out[1] = (-rate / 2) * rate * Math.sin(rate * u);
    for (let k = 2; k < TERMS; k++) out[k] = (-rate * rate * out[k - 2]) / (k * (k - 1));
  },
};
