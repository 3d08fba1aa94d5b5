import { normalQuantile, normalSf } from '@stats/normal-dist/standard';
import { type SmoothKernel, TERMS } from './kernel.js';

function gaussian(u: number, logScale: number): number {
  return 0.3989422804014327 * Math.exp(logScale - (u * u) / 2);
}

/** Writes `count` Taylor coefficients of the Gaussian about u. φ′ = −uφ gives the recurrence. */
export function gaussianSeries(u: number, logScale: number, out: Float64Array, count = TERMS): void {
  let previous = 0;
  let current = gaussian(u, logScale);
  for (let k = 0; k < count; k++) {
    out[k] = current;
    // Arranged so that each step waits on the last for only one product and one sum.
    const factor = -1 / (k + 1);
    const next = factor * u * current + factor * previous;
    previous = current;
    current = next;
  }
}

export const normal: SmoothKernel = {
  bounded: false,
  stdev: 1,
  reach: 0.3,
  terms: TERMS,
  pdf: gaussian,
  cdf: (u) => normalSf(-u),
  invCdf: normalQuantile,
  series: gaussianSeries,
  // Lagrange's remainder is t^16/16! · |He_16| · φ. As He_16(u) is the mean of (u + iZ)^16 for a
  // standard normal Z, Minkowski's inequality bounds it by (u² + 6.2)^8. The cdf's remainder, relative
  // to the cdf, is smaller.
  remainder(farthest, halfWidth) {
    const base = halfWidth * halfWidth * (farthest * farthest + 6.2);
    const fourth = base * base * base * base;
    return fourth * fourth * 4.8e-14;
  },
};

/** The Taylor coefficients of the divisor below. */
const divisor = /* @__PURE__ */ new Float64Array(TERMS);

/**
 * A kernel with the density height / (2·cosh u + offset), written in e^−|u| so that nothing overflows.
 * Its poles are at ±iπ (logistic) or ±iπ/2 (sigmoid), and within `reach` the terms left out are
 * under 3e-13 of the density, at any distance.
 */
function hyperbolic(
  height: number,
  offset: number,
  rest: Pick<SmoothKernel, 'stdev' | 'reach' | 'cdf' | 'invCdf'>,
): SmoothKernel {
  const pdf = (u: number, logScale: number): number => {
    const decay = Math.exp(-Math.abs(u));
    return (height * (logScale ? Math.exp(logScale - Math.abs(u)) : decay)) / (1 + decay * (decay + offset));
  };
  return {
    ...rest,
    bounded: false,
    terms: TERMS,
    pdf,
    remainder: () => 0,
    series(u, logScale, out) {
      const decay = Math.exp(-Math.abs(u));
      const even = 1 + decay * decay;
      const odd = Math.sign(u) * (1 - decay * decay);
      let factor = 1 / (even + offset * decay);
      out[0] = pdf(u, logScale);
      // The reciprocal of a power series, term by term.
      for (let k = 1; k < TERMS; k++) {
        factor /= k;
        divisor[k] = factor * (k % 2 ? odd : even);
        let sum = 0;
        for (let j = 1; j <= k; j++) sum -= divisor[j] * out[k - j];
        out[k] = sum;
      }
    },
  };
}

export const logistic = /* @__PURE__ */ hyperbolic(1, 2, {
  stdev: 1.8137993642342178, // π / √3
  reach: 0.35,
  cdf: (u) => (u < 0 ? Math.exp(u) / (1 + Math.exp(u)) : 1 / (1 + Math.exp(-u))),
  invCdf: (p) => Math.log(p / (1 - p)),
});

export const sigmoid = /* @__PURE__ */ hyperbolic(0.6366197723675814 /* 2 / π */, 0, {
  stdev: 1.5707963267948966, // π / 2
  reach: 0.24,
  cdf: (u) => Math.atan(Math.exp(u)) / (Math.PI / 2),
  invCdf: (p) => Math.log(Math.tan((Math.PI / 2) * p)),
});
