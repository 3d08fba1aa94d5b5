// Fourier sums of unevenly spaced rows at many frequencies, by Gaussian gridding (Greengard and Lee 2004). Each row is spread over a regular grid by
// a Gaussian, the grid goes through a fast Fourier transform, and the Gaussian's own transform is divided out.

/** A row reaches so many points of the grid on each side. With a grid of twice as many points as frequencies, the sums are then within 1e-11 of Σ|weight|. */
const REACH = 12;

/** The Gaussian is exp(−SHARPNESS · d²) at a distance of d points (ibid., section 3). */
const SHARPNESS = (0.75 * Math.PI) / REACH;

export type Complex = readonly [real: Float64Array, imaginary: Float64Array];

/** Gives Σ weight · exp(2πi · f · t) for the `count` frequencies f = first + k · step. The count is a power of two, and the weights are 1 by default. */
export function fourierSummer(
  t: Float64Array,
  count: number,
): (first: number, step: number, weights?: Float64Array) => Complex {
  const size = 2 * count;
  const [cosines, sines] = [Math.cos, Math.sin].map((f) =>
    new Float64Array(count).map((_, k) => f((Math.PI * k) / count)),
  );
  const falls = new Float64Array(2 * REACH).map((_, d) => Math.exp(-SHARPNESS * (d + 1 - REACH) ** 2));
  const gains = new Float64Array(count).map(
    (_, k) =>
      Math.sqrt(SHARPNESS / Math.PI) * Math.exp(((Math.PI * (k - count / 2)) / size) ** 2 / SHARPNESS),
  );
  return (first, step, weights) => {
    const [real, imaginary] = [new Float64Array(size), new Float64Array(size)];
    const middle = first + (count / 2) * step;
    for (let i = 0; i < t.length; i++) {
      const [weight, angle] = [weights ? weights[i] : 1, 2 * Math.PI * ((middle * t[i]) % 1)];
      const [x, y] = [weight * Math.cos(angle), weight * Math.sin(angle)];
      const place = step * t[i] * size;
      const [floor, rest] = [Math.floor(place), place - Math.floor(place)];
      // exp(−s · (d − rest)²) is exp(−s · d²) times a power of one factor, which spares an exponential for each point.
      const factor = Math.exp(2 * SHARPNESS * rest);
      let power = Math.exp(-SHARPNESS * rest * (rest + 2 * (REACH - 1)));
      for (let d = 0; d < 2 * REACH; d++, power *= factor) {
        const at = (floor + d + 1 - REACH) & (size - 1);
        real[at] += x * power * falls[d];
        imaginary[at] += y * power * falls[d];
      }
    }
    transform(real, imaginary, cosines, sines);
    const sums = [new Float64Array(count), new Float64Array(count)] as const;
    for (let k = 0; k < count; k++) {
      const at = (k - count / 2) & (size - 1);
      sums[0][k] = gains[k] * real[at];
      sums[1][k] = gains[k] * imaginary[at];
    }
    return sums;
  };
}

/** Replaces z by Σ z[j] · exp(2πi · jk / size), by Cooley and Tukey's (1965) halving. The tables hold half of a turn. */
function transform(
  real: Float64Array,
  imaginary: Float64Array,
  cosines: Float64Array,
  sines: Float64Array,
): void {
  const size = real.length;
  for (let i = 1, reversed = 0; i < size; i++) {
    let bit = size >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    if (i >= (reversed |= bit)) continue;
    const x = real[i];
    const y = imaginary[i];
    real[i] = real[reversed];
    imaginary[i] = imaginary[reversed];
    real[reversed] = x;
    imaginary[reversed] = y;
  }
  for (let half = 1, stride = size >> 1; half < size; half <<= 1, stride >>= 1)
    for (let start = 0; start < size; start += 2 * half)
      for (let i = start, turn = 0; i < start + half; i++, turn += stride) {
        const x = real[i + half] * cosines[turn] - imaginary[i + half] * sines[turn];
        const y = real[i + half] * sines[turn] + imaginary[i + half] * cosines[turn];
        real[i + half] = real[i] - x;
        imaginary[i + half] = imaginary[i] - y;
        real[i] += x;
        imaginary[i] += y;
      }
}
