// Where the search for a sinusoid starts. At each frequency the curve is linear in its other coefficients, so only the frequency needs a scan.
// t spans 1, so a frequency is a number of cycles over the data. y has a mean of 0.

/** y = sine · sin(2πft) + cosine · cos(2πft) + offset, and what that takes off Σy². */
export type Wave = Record<'frequency' | 'sine' | 'cosine' | 'offset' | 'explained', number>;

/** A peak is about a cycle wide. The nearest frequency of the scan is within a tenth of a cycle, and so has over 90% of its height. */
export const SCAN_STEP = 0.2;

/** The best wave from `low` to `high`. Of aliases, which fit equally well, it is the nearest to the `preferred` frequency. */
export function bestWave(
  t: Float64Array,
  y: Float64Array,
  low: number,
  high: number,
  preferred: number,
): Wave {
  // Few rows can make a peak far narrower, and are cheap to scan finely.
  const steps = Math.max(Math.ceil((high - low) / Math.min(t.length / 2500, SCAN_STEP)), 8);
  const step = (high - low) / steps;
  const heights = scan(t, y, low, step, steps + 1);
  const highest = heights.reduce((a, b) => Math.max(a, b));
  const peaks: { at: number; height: number }[] = [];
  heights.forEach((height, at) => {
    const [before, after] = [heights[at - 1] ?? height, heights[at + 1] ?? height];
    if (height < 0.8 * highest || height < before || height < after) return;
    // The top of the parabola through the three.
    peaks.push({ at, height: height + ((after - before) ** 2 / (8 * (2 * height - before - after)) || 0) });
  });
  // Climbing a peak takes some tens of passes over the data, so their number is limited by that.
  const waves = peaks
    .sort((a, b) => b.height - a.height)
    .slice(0, Math.ceil(5e5 / t.length))
    .map(({ at }) => climb(t, y, low + Math.max(at - 1, 0) * step, low + Math.min(at + 1, steps) * step));
  const most = waves.reduce((best, { explained }) => Math.max(best, explained), 0);
  const distance = ({ frequency }: Wave): number => Math.abs(frequency - preferred);
  return waves
    .filter(({ explained }) => explained >= most * (1 - 1e-10))
    .reduce((a, b) => (distance(b) < distance(a) ? b : a));
}

/** What each of some evenly spaced frequencies explains. Each row's angle is turned on from one to the next, which spares the sines. */
function scan(t: Float64Array, y: Float64Array, first: number, step: number, count: number): Float64Array {
  const [cosines, sines] = [Math.cos, Math.sin].map((f) => t.map((each) => f(2 * Math.PI * first * each)));
  const [turnCosines, turnSines] = [Math.cos, Math.sin].map((f) =>
    t.map((each) => f(2 * Math.PI * step * each)),
  );
  return new Float64Array(count).map((_, k) => {
    const { explained } = waveOf(first + k * step, cosines, sines, y);
    turn(cosines, sines, turnCosines, turnSines);
    return explained;
  });
}

function turn(
  cosines: Float64Array,
  sines: Float64Array,
  byCosines: Float64Array,
  bySines: Float64Array,
): void {
  for (let i = 0; i < cosines.length; i++) {
    const c = cosines[i];
    const s = sines[i];
    cosines[i] = c * byCosines[i] - s * bySines[i];
    sines[i] = s * byCosines[i] + c * bySines[i];
  }
}

/** The top of a peak, by golden sections, to 1e-6 of a cycle. */
function climb(t: Float64Array, y: Float64Array, from: number, to: number): Wave {
  const [cosines, sines] = [t.slice(), t.slice()];
  const at = (frequency: number): Wave => {
    for (let i = 0; i < t.length; i++) {
      cosines[i] = Math.cos(2 * Math.PI * frequency * t[i]);
      sines[i] = Math.sin(2 * Math.PI * frequency * t[i]);
    }
    return waveOf(frequency, cosines, sines, y);
  };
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

/** The linear fit, from the normal equations of the centred cosines and sines. */
function waveOf(frequency: number, cosines: Float64Array, sines: Float64Array, y: Float64Array): Wave {
  const n = y.length;
  // prettier-ignore
  let c = 0, s = 0, cc = 0, cs = 0, yc = 0, ys = 0;
  for (let i = 0; i < n; i++) {
    const cosine = cosines[i];
    const sine = sines[i];
    c += cosine;
    s += sine;
    cc += cosine * cosine;
    cs += cosine * sine;
    yc += y[i] * cosine;
    ys += y[i] * sine;
  }
  // Evenly spaced rows make one of the two vanish at some frequencies. A trace of damping keeps rounding errors from being fitted there.
  const damping = 1e-11 * n;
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
