import {
  exponentOf,
  powerOfTwo,
  productError,
  sumError,
  upperHalf,
  Wide,
  wideLog,
} from '@stats/exact/arithmetic';

/** Adding this rounds a logarithm to a multiple of 2^-42. Sums of those are exact up to 2^11. */
const LOG_BIAS = 1.5 * 2 ** 10;
const LN2_HIGH = 0.6931471805598903;
const LN2_LOW = 5.497923018708371e-14;

const STEPS = 256;

/** For each c = step / 256 from √½ to √2, filled on demand: 1 / c, and ln c in two parts. */
const table = /* @__PURE__ */ new Float64Array(3 * 1.5 * STEPS);

const precise = /* @__PURE__ */ new Wide();

function fillEntry(step: number): void {
  const { high, low } = wideLog(new Wide(step / STEPS));
  const head = high + LOG_BIAS - LOG_BIAS;
  table.set([STEPS / step, head, high - head + low], 3 * step);
}

/** The logarithm of a product of powers. The low part gathers the errors, and is not carried into the high one before the end, as that would make each term wait for the last. */
export class LogSum {
  high = 0.5;
  low = 0.5;
  /** Whether to take logarithms within 2^-100, and not 2^-78. Only large weights need that. */
  isPrecise = false;

  reset(isPrecise: boolean): this {
    this.isPrecise = isPrecise;
    this.high = this.low = 0;
    return this;
  }

  add(term: Wide, sign: 1 | -1): this {
    const sum = this.high + sign * term.high;
    this.low += sumError(this.high, sign * term.high, sum) + sign * term.low;
    this.high = sum;
    return this;
  }

  /**
   * Adds weight · ln(x · 2^doublings). The table leaves ln(1 + r + rest), with |r| < 2^-8.5 (Tang 1990). As r has 26 bits, r − r² / 2 is
   * taken exactly. The terms in doubles are under 2^-27, and are rounded about four times. Those left out are under 2^-88.
   */
  addLog(weight: Wide, x: Wide, doublings: number): this {
    if (this.isPrecise) return this.add(wideLog(precise.copy(x), doublings).multiply(weight), 1);
    const k = exponentOf(x.high * Math.SQRT2);
    const unit = powerOfTwo(-k);
    const step = (x.high * unit * STEPS + 0.5) | 0;
    if (!table[3 * step]) fillEntry(step);
    const near = step * (1 / STEPS);
    const excess = x.high * unit - near;
    const r = upperHalf(excess * table[3 * step]);
    const rest = (excess - r * near + x.low * unit) * table[3 * step];
    const z = r * r;
    const series =
      r * z * (1 / 3 - r * (1 / 4) + z * (1 / 5 - r * (1 / 6)) + z * z * (1 / 7 - r * (1 / 8) + z * (1 / 9)));
    const known = (k + doublings) * LN2_HIGH + table[3 * step + 1];
    const linear = known + r;
    const high = linear - 0.5 * z;
    const low =
      known -
      linear +
      r +
      (linear - high - 0.5 * z) +
      ((k + doublings) * LN2_LOW + table[3 * step + 2]) +
      rest / (1 + r + 0.5 * rest) +
      series;
    const product = weight.high * high;
    const sum = this.high + product;
    this.low +=
      sumError(this.high, product, sum) +
      productError(weight.high, high, product) +
      (weight.high * low + weight.low * high);
    this.high = sum;
    return this;
  }

  toWide(target: Wide): Wide {
    return target.set(this.high, this.low);
  }
}
