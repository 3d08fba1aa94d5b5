import { expect, test } from 'vitest';
import { sample, SHAPE_NAMES } from '../../../../testing/data.js';
import { abs, compare, mul, printed, q, sub } from '../../../../testing/reference.js';
import { printedOffset } from './printed-offset.js';

test('the offset of the printed decimal is within 3u, and is known for ordinary times', () => {
  const powers = Array.from({ length: 160 }, (_, k) => 2 ** (k - 40));
  const nearPowers = powers.flatMap((x) => [x, x * (1 + 2 ** -52), x * (1 - 2 ** -53), x * 1.2345, -x / 3]);
  const nanoseconds = powers.map((_, i) => 1.7e18 + i * 1e6);
  const tiny = [1e9, 3e9, 1e12, 7e20].flatMap((unit) =>
    Array.from({ length: 100 }, (_, i) => (i + 1) / unit),
  );
  expect([...nanoseconds, ...tiny].map(printedOffset)).not.toContain(NaN);
  for (const x of [
    ...nearPowers,
    ...nanoseconds,
    ...tiny,
    ...SHAPE_NAMES.flatMap((shape) => sample(shape, 200)),
  ]) {
    const [offset, want] = [printedOffset(x), sub(printed(x), q(x))];
    if (Number.isNaN(offset)) continue;
    expect([x, compare(abs(sub(q(offset), want)), mul(abs(want), q(3 * 2 ** -53))) <= 0]).toEqual([x, true]);
  }
  for (const shape of ['prices', 'gaussian', 'offset', 'timestamps'] as const)
    expect(sample(shape, 200).map(printedOffset)).not.toContain(NaN);
});
