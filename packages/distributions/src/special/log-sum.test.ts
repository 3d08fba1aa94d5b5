import { Wide } from '@stats/exact/arithmetic';
import { expect, test } from 'vitest';
import { uniform } from '../../../../testing/data.js';
import { abs, add, q, round, sub } from '../../../../testing/reference.js';
import { fixedPoint } from '../../../../testing/special.js';
import { addLogGamma } from './log-gamma.js';
import { LogSum } from './log-sum.js';

const { log, one } = fixedPoint(400);
const exact = ({ high, low }: Wide | LogSum) => add(q(high), q(low));

test('the quick logarithm keeps its bound, and so does the quick ln Γ', () => {
  const u = uniform(1);
  for (let i = 0; i < 2000; i++) {
    const high = i % 2 ? 0.5 + u() : 1e200 ** (2 * u() - 1);
    const x = new Wide(high, high * 2 ** -54 * u());
    const got = exact(new LogSum().reset(false).addLog(new Wide(1), x, 0));
    expect(round(abs(sub(got, [log(exact(x)), one])))).toBeLessThan(2 ** -78);

    const z = new Wide(2 ** (19 * u() - 3));
    const [quick, precise] = [false, true].map((isPrecise) =>
      exact(addLogGamma(new LogSum().reset(isPrecise), z, 1)),
    );
    expect(round(abs(sub(quick, precise)))).toBeLessThan(2 ** -67 + 2 ** -78 * z.high);
  }
});
