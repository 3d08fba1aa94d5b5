import { powerOfTwo, Wide, wideExp } from '@stats/exact/core';

/** With more degrees of freedom, the density and the tails change by under 2^-80 of themselves, as t⁴ / 4ν does. */
const MOST_DEGREES = 2 ** 100;

/** What depends only on the degrees of freedom, ν. */
export interface Shape {
  readonly df: number;
  /** 1 / ν */
  readonly inverse: Wide;
  /** −(ν + 1) / 2 */
  readonly power: Wide;
  /** The density at zero. */
  readonly peak: Wide;
}

/** 1 / √(2π) */
const NORMAL_PEAK = /* @__PURE__ */ new Wide(0.3989422804014327, -2.49232720227773e-17);

/** Kept here and not in each `StudentT`, so that those hold nothing but their `df`. */
let last: Shape | undefined;

export function shapeOf(given: number): Shape {
  const df = Math.min(given, MOST_DEGREES);
  if (last?.df === df) return last;
  const inverse = new Wide(1).divide(new Wide(df));
  return (last = { df, inverse, power: new Wide(df).addNumber(1).scale(-0.5), peak: peakOf(df) });
}

/** With a = ν / 2 and g(a) = Γ(a + ½) / Γ(a), the peak is g(a) / √(2πa). */
function peakOf(df: number): Wide {
  const a = new Wide(df / 2);
  const peak = new Wide().copy(NORMAL_PEAK);
  // g(a) = g(a + 1) · a / (a + ½) moves a up to where the asymptotic series is within 2^-70.
  for (const next = new Wide(); a.high < 32; a.addNumber(1))
    peak.multiply(a).divide(next.copy(a).addNumber(0.5));

  // ln(g(a) / √a) is the difference of Stirling's series for the two (DLMF 5.11.8).
  const z = 1 / (a.high * a.high);
  const rest = z * (1 / 192 + z * (-1 / 640 + z * (17 / 14336 + z * (-31 / 18432 + z * (691 / 180224)))));
  const ratio = new Wide(-1 / 8, 0).addNumber(rest).divide(a);
  ratio.scale(powerOfTwo(wideExp(ratio)));
  return peak.multiply(ratio).multiply(squareRoot(a.divide(new Wide(df / 2))));
}

function squareRoot(x: Wide): Wide {
  const root = new Wide(Math.sqrt(x.high));
  return x.divide(root).add(root).scale(0.5);
}
