// Where the search for a sinusoid starts. At each frequency the curve is linear in its other coefficients, so only the frequency needs a scan.
// t spans 1, so a frequency is a number of cycles over the data. y has a mean of 0.
import { fourierSummer } from './fourier.js';

/** y = sine · sin(2πft) + cosine · cos(2πft) + offset, and what that takes off Σy². */
export type Wave = Record<'frequency' | 'sine' | 'cosine' | 'offset' | 'explained', number>;

/** A peak is about a cycle wide. The nearest frequency of the scan is within a twentieth of a cycle, and so has over 97% of its height. */
export const SCAN_STEP = 0.1;

/** Few rows can make a peak far narrower. Their step is this much for each row, as long as that makes no more than so many frequencies. */
const STEP_FOR_EACH_ROW = 1 / 2500;
const MOST_FINE_STEPS = 1e5;

/** A peak of the scan may be the highest once it is climbed, if it has this share of the highest. */
const CONTENDER = 0.8;

/** Climbing a peak takes some tens of passes over the data, so the peaks times the rows are limited. */
const MOST_ROWS_TO_CLIMB = 5e5;

/** So many frequencies are scanned at a time. */
const BAND = 2 ** 14;

/** Fits that differ by at most this share of what they explain are equally good, as a peak is climbed no closer than that. */
export const TIE = 1e-10;

/** A local maximum of the scan, between two frequencies. */
export interface Peak {
  readonly from: number;
  readonly to: number;
  readonly height: number;
  top?: Wave;
}

/** The rising peaks from `low` to `high`, but for those that are far below one before them. */
export function peaksOf(t: Float64Array, y: Float64Array, low: number, high: number): Peak[] {
  const fineSteps = Math.min((high - low) / (t.length * STEP_FOR_EACH_ROW), MOST_FINE_STEPS);
  const steps = Math.ceil(Math.max((high - low) / SCAN_STEP, fineSteps, 8));
  const step = (high - low) / steps;
  const count = Math.min(2 ** Math.ceil(Math.log2(steps + 1)), BAND);
  const sumsFrom = fourierSummer(t, count);
  const peaks: Peak[] = [];
  let [before, height, highest] = [0, 0, 0];

  /** Judges the frequency at a place, given the height at the next. */
  function pass(at: number, after: number): void {
    if (at >= 0 && height >= Math.max(before, after, CONTENDER * highest)) {
      // The top of the parabola through the three.
      const rise =
        at > 0 && at < steps ? (after - before) ** 2 / (8 * (2 * height - before - after)) || 0 : 0;
      peaks.push({
        from: low + Math.max(at - 1, 0) * step,
        to: low + Math.min(at + 1, steps) * step,
        height: height + rise,
      });
      highest = Math.max(highest, height);
    }
    before = height;
    height = after;
  }

  for (let start = 0; start <= steps; start += count) {
    const first = low + start * step;
    const [[c, s], [yc, ys], [c2, s2]] = [
      sumsFrom(first, step),
      sumsFrom(first, step, y),
      sumsFrom(2 * first, 2 * step),
    ];
    // cos² and cos · sin come from the doubled angle.
    for (let k = 0; k < count && start + k <= steps; k++)
      pass(
        start + k - 1,
        waveOf(0, t.length, SCAN_DAMPING, c[k], s[k], (t.length + c2[k]) / 2, s2[k] / 2, yc[k], ys[k])
          .explained,
      );
  }
  pass(steps, 0);
  return peaks;
}

/** The best wave at some peaks. Of those that fit equally well, it is the nearest to the `preferred` frequency. */
export function bestWave(t: Float64Array, y: Float64Array, peaks: Peak[], preferred: number): Wave {
  const falling = [...peaks].sort((a, b) => b.height - a.height);
  const waves = falling
    .filter(({ height }) => height >= CONTENDER * falling[0].height)
    .slice(0, Math.ceil(MOST_ROWS_TO_CLIMB / t.length))
    .map((peak) => (peak.top ??= climb(t, y, peak.from, peak.to)));
  const most = waves.reduce((best, { explained }) => Math.max(best, explained), 0);
  const distance = ({ frequency }: Wave): number => Math.abs(frequency - preferred);
  return waves
    .filter(({ explained }) => explained >= most * (1 - TIE))
    .reduce((a, b) => (distance(b) < distance(a) ? b : a));
}

/** The top of a peak, by golden sections, to 1e-6 of a cycle. */
function climb(t: Float64Array, y: Float64Array, from: number, to: number): Wave {
  const at = (frequency: number): Wave => waveAt(t, y, frequency);
  const section = (near: number, far: number): number => near + 0.381966011250105 * (far - near);
  let best = at(section(from, to));
  // `to` is the end of the longer part.
  for (let sections = 0; sections < 28; sections++) {
    const trial = at(section(best.frequency, to));
    if (trial.explained > best.explained) [from, best] = [best.frequency, trial];
    else [from, to] = [trial.frequency, from];
  }
  return best;
}

/**
 * Evenly spaced rows make the sines or the cosines vanish at some frequencies. A trace of damping, as a share of the rows, keeps the errors
 * of the sums from being fitted there. The scan's sums are the less exact.
 */
const DAMPING = 1e-11;
const SCAN_DAMPING = 1e-9;

function waveAt(t: Float64Array, y: Float64Array, frequency: number): Wave {
  // prettier-ignore
  let c = 0, s = 0, cc = 0, cs = 0, yc = 0, ys = 0;
  for (let i = 0; i < t.length; i++) {
    const cosine = Math.cos(2 * Math.PI * frequency * t[i]);
    const sine = Math.sin(2 * Math.PI * frequency * t[i]);
    c += cosine;
    s += sine;
    cc += cosine * cosine;
    cs += cosine * sine;
    yc += y[i] * cosine;
    ys += y[i] * sine;
  }
  return waveOf(frequency, t.length, DAMPING, c, s, cc, cs, yc, ys);
}

/** The linear fit, from the normal equations of n centred cosines and sines. Each sum is named by its factors. */
// prettier-ignore
function waveOf(
  frequency: number, n: number, dampedShare: number, c: number, s: number, cc: number, cs: number, yc: number, ys: number,
): Wave {
  const damping = dampedShare * n;
  const [scc, sss, scs] = [cc - (c * c) / n + damping, n - cc - (s * s) / n + damping, cs - (c * s) / n];
  const determinant = scc * sss - scs * scs;
  const [cosine, sine] = [(yc * sss - ys * scs) / determinant, (ys * scc - yc * scs) / determinant];
  return {
    frequency,
    sine,
    cosine,
    offset: -(cosine * c + sine * s) / n,
    explained: Math.max(cosine * yc + sine * ys, 0) || 0,
  };
}
