import { expect, test } from 'vitest';
import { uniform } from '../../../../testing/data.js';
import { abs, add, div, mul, powerOfTwo, type Q, q, round, sub } from '../../../../testing/reference.js';
import { fixedPoint } from '../../../../testing/special.js';
import { wideExp, wideLog, wideLog1p } from './elementary.js';
import { Wide } from './wide.js';

const { log, exp, times, one } = fixedPoint(400);
const exact = ({ high, low }: Wide): Q => add(q(high), q(low));
const errorOf = (got: Q, want: Q): number => round(abs(sub(got, want)));

test('the logarithms and the exponential keep their bounds', () => {
  const u = uniform(1);
  const near = (x: number): Wide => new Wide(x, x * 2 ** -54 * u());
  for (let i = 0; i < 1000; i++) {
    const x = near(i % 2 ? 0.5 + u() : 1e200 ** (2 * u() - 1));
    const want: Q = [log(exact(x)), one];
    expect(errorOf(exact(wideLog(x)), want)).toBeLessThan(2 ** -100 + 2 ** -104 * Math.abs(round(want)));

    const small = near((u() - 0.5) * 1e-30 ** (u() ** 3));
    const wantSmall: Q = [log(add(exact(small), q(1))), one];
    expect(errorOf(div(exact(wideLog1p(small)), wantSmall), q(1))).toBeLessThan(2 ** -90);

    const power = near(1400 * (u() - 0.5));
    const wantPower = exp(times(one, exact(power)));
    const k = wideExp(power);
    const got = mul(exact(power), powerOfTwo(k));
    expect(errorOf(div(got, wantPower), q(1))).toBeLessThan(2 ** -76);
  }
});

test('a Wide is the exact sum of its arguments, in either order', () => {
  expect([new Wide(1e-30, 3), new Wide().set(3, 1e-30)].map(({ high, low }) => [high, low])).toEqual(
    Array(2).fill([3, 1e-30]),
  );
});
