import { BETA, type Law } from './family.js';
import { betaPointAt } from './point.js';
import { Scaled } from './scaled.js';

const scaled = /* @__PURE__ */ new Scaled();

/** The density at a value inside the range, before it is rounded. For a t, it is that of the signed value. The next call overwrites the result. */
export function densityAt(law: Law, value: number): Scaled {
  const { height, y } = betaPointAt(law, scaled.setNumber(value));
  // The height is the density of the value's logarithm or, for the beta, of its logit.
  return height.divide(law.family === BETA ? scaled.multiply(y) : scaled);
}
