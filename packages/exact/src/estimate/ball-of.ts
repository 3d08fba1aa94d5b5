import { Ball } from '../arithmetic/ball.js';
import { U, UNDERFLOW_BOUND } from '../arithmetic/float.js';
import { Ratio } from '../arithmetic/ratio.js';
import { toDouble } from '../round/double.js';

/** An estimate of an exact value, for arithmetic that is done many times over. */
export function ballOf(value: Ratio): Ball {
  const high = toDouble(value);
  const rest = high ? value.minus(Ratio.of(high)) : value;
  const low = toDouble(rest);
  // The rest is exact, so the only error is that of rounding it.
  const lowBound = rest.isZero() ? 0 : Math.abs(low) * U + UNDERFLOW_BOUND;
  return new Ball(high, low, lowBound);
}
