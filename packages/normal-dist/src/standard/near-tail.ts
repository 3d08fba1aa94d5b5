// Φ(−z) for the usual z, straight from Taylor series. It needs no exponential, and so takes half the time.
import { U } from '@stats/exact/arithmetic';
import { EPSILON } from './gaussian.js';
import { rootTwoPi } from './precise.js';
import { isModerateSigma, restOfZ, shortZ } from './score.js';
import { ROW, Taylor } from './taylor-row.js';

const REACH = 4;

/** Where a row has its error bound, after the coefficient of h¹⁰. */
const ERROR = Taylor.Cubic + 8;

/** A row for each multiple of 1/32. It is zero until it is first needed. */
const table = new Float64Array(129 * ROW);

/** Steps from each row to the next by its series, in units of 2^-112. The truncations add up to under 2^14 of them. */
function fillTable(): void {
  let area = 1n << 111n;
  let height = (1n << 224n) / rootTwoPi(112n);
  for (let node = 0n, at = 0; at < table.length; node++, at += ROW) {
    // With h on a grid of 2^-20, the first parts' terms are all multiples of one ulp of this.
    const bias = 6 * Number(area) * 2 ** -112;
    storeInParts(at, area, 2 ** -112, bias);
    // φ′ = −zφ gives φ's terms at h = 1/32, and Φ's are their integrals.
    let previous = 0n;
    let term = height;
    height = 0n;
    for (let k = 1n, power = 1, unit = -(2 ** -112); term || previous; k++, power++, unit *= 32) {
      const integral = term / k;
      if (power < 3) storeInParts(at + 2 * power, integral, unit, bias * 2 ** (20 * power));
      else if (power <= 10) table[at + Taylor.Cubic + power - 3] = Number(integral) * unit;
      height += term;
      area -= integral >> 5n;
      const next = (node * term + previous) / (k << 10n);
      previous = term;
      term = -next;
    }
    // At |h| = 2^-6, the inexact terms are rounded at most 12 times, and those left out are under ε · Φ. The
    // error of zLow and the rounding of its term cost 13ε · φ. See docs/error-bounds.md.
    const inexact =
      Math.abs(table[at + Taylor.SquareLow]) * 2 ** -12 +
      Math.abs(table[at + Taylor.Cubic]) * 2 ** -18 +
      Math.abs(table[at + Taylor.Cubic + 1]) * 2 ** -23;
    const rowBound =
      12 * U * inexact + EPSILON * (table[at + Taylor.Constant] - 13 * table[at + Taylor.Linear]);
    table[at + ERROR] = rowBound;
  }
}

function storeInParts(at: number, units: bigint, unit: number, bias: number): void {
  const first = Number(units) * unit + bias - bias;
  table[at] = first;
  table[at + 1] = Number(units - BigInt(first / unit)) * unit;
}

/**
 * The double nearest to Φ(side · z), or NaN if z is out of reach or the estimate cannot tell. It is
 * one function because V8 would not inline all of its parts, and would box each number passed on.
 */
export function nearTail(x: number, mu: number, sigma: number, side: number): number {
  const t = table;
  const signed = shortZ(x, mu, sigma);
  const z = Math.abs(signed);
  if (!(z < REACH && isModerateSigma(sigma))) return NaN;
  if (t[0] === 0) fillTable();
  // The result is the small tail, or 1 less that. There is no branch on which, as x is often random.
  const sign = 2 * +(signed > 0) - 1;
  const zLow = sign * restOfZ(x, mu, sigma, signed);
  const whole = 0.5 + 0.5 * sign * side;
  const direction = 1 - 2 * whole;

  // Doubles near this are 1/32 apart.
  const node = z + 1.5 * 2 ** 47 - 1.5 * 2 ** 47;
  // The mask changes nothing, but shows the compiler that no index below overflows.
  const at = (node * (32 * ROW)) & 0xfff;
  const step = z - node;
  const h = step + zLow;
  const h2 = h * h;
  const odd =
    t[at + Taylor.Cubic] +
    h2 * (t[at + Taylor.Cubic + 2] + h2 * (t[at + Taylor.Cubic + 4] + h2 * t[at + Taylor.Cubic + 6]));
  const even =
    t[at + Taylor.Cubic + 1] +
    h2 * (t[at + Taylor.Cubic + 3] + h2 * (t[at + Taylor.Cubic + 5] + h2 * t[at + Taylor.Cubic + 7]));
  const fromLow = zLow * (t[at + Taylor.Linear] + t[at + Taylor.Square] * (step + h));
  const inexact =
    t[at + Taylor.ConstantLow] +
    fromLow +
    h * t[at + Taylor.LinearLow] +
    h2 * (t[at + Taylor.SquareLow] + h * (odd + h * even));
  const exact =
    direction * (t[at + Taylor.Constant] + step * (t[at + Taylor.Linear] + step * t[at + Taylor.Square]));
  const high = whole + exact;
  const low = whole - high + exact + direction * inexact;
  const below = high + (low - t[at + ERROR]);
  return below === high + (low + t[at + ERROR]) ? below : NaN;
}
