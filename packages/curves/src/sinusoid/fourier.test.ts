import { expect, test } from 'vitest';
import { uniform } from '../../../../testing/data.js';
import { fourierSummer } from './fourier.js';

test.each([16, 256])('the sums for %d frequencies are those of the definition', (count) => {
  const random = uniform(count);
  const [t, weights] = [0, 1].map(() => Float64Array.from({ length: 50 }, () => random() - 0.5));
  const [first, step] = [37.3, 0.21];
  const [real, imaginary] = fourierSummer(t, count)(first, step, weights);
  for (let k = 0; k < count; k++) {
    const sumOf = (f: typeof Math.sin) =>
      t.reduce((sum, each, i) => sum + weights[i] * f(2 * Math.PI * (first + k * step) * each), 0);
    expect(Math.hypot(real[k] - sumOf(Math.cos), imaginary[k] - sumOf(Math.sin))).toBeLessThan(1e-8);
  }
});
