// Which frequencies some rows can show, and which of them wins. Frequencies are in cycles over the data.
import { dot } from '../solver/linear.js';
import { bestWave, type Peak, TIE, type Wave } from './periodogram.js';

export interface Spacing {
  /** That of twice the mean gap between distinct t. */
  readonly nyquist: number;
  /** The highest that is tried. */
  readonly highest: number;
}

export function spacingOf(t: Float64Array): Spacing {
  const gaps = t
    .slice()
    .sort()
    .map((each, i, sorted) => each - sorted[i - 1])
    .filter((gap) => gap > 0)
    .sort();
  const [least, mean, median] = [
    gaps[0],
    1 / gaps.length,
    (gaps[(gaps.length - 1) >> 1] + gaps[gaps.length >> 1]) / 2,
  ];
  // On a grid, each period under two steps has the very values of a longer one.
  const isOnGrid = gaps.every((gap) => Math.abs(gap / least - Math.round(gap / least)) < 1e-6);
  return {
    nyquist: 1 / (2 * mean),
    highest: 1 / Math.max(Math.min(2 * median, 0.4 * mean), isOnGrid ? 2 * least : 0),
  };
}

/** Twice the logarithm of the odds by which a wave must be better, beyond those that trying many frequencies gives. */
const EVIDENCE = 14;

/** Two frequencies are aliases if the spectral window, which is at most 1, is over this at their sum or their difference. */
const ALIAS_WINDOW = 0.5;

/**
 * The best wave that is no alias. An alias fits about as well as the true wave, and so would often win by chance. So a wave gives way to a far slower
 * alias of it, unless a likelihood ratio test says that it is better. One above the Nyquist frequency gives way even to a wave that is not its alias.
 */
export function trueWave(
  t: Float64Array,
  y: Float64Array,
  peaks: Peak[],
  { nyquist, highest }: Spacing,
): Wave {
  const total = dot(y, y);
  const residual = (explained: number): number => Math.max(total - explained, 0) + TIE * total;
  for (let best = bestWave(t, y, peaks, 0); ;) {
    const isFast = best.frequency > nyquist;
    const limit = Math.max(best.frequency / 2, isFast ? nyquist : 0);
    const slower = peaks.filter(({ to }) => to < limit);
    if (!slower.length) return best;
    const rival = bestWave(t, y, slower, 0);
    const evidence = (t.length - 4) * Math.log(residual(rival.explained) / residual(best.explained));
    const window = Math.max(...[1, -1].map((sign) => windowAt(t, best.frequency + sign * rival.frequency)));
    if (evidence > 2 * Math.log(highest) + EVIDENCE || !(isFast || window > ALIAS_WINDOW)) return best;
    best = rival;
  }
}

/** |Σ exp(2πi · f · t)| / n */
function windowAt(t: Float64Array, frequency: number): number {
  const sums = [Math.cos, Math.sin].map((f) =>
    t.reduce((sum, each) => sum + f(2 * Math.PI * frequency * each), 0),
  );
  return Math.hypot(...sums) / t.length;
}
