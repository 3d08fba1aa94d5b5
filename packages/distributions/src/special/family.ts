// The distributions whose tails are incomplete beta ratios, by how their variable maps to the ratio's x. The incomplete gamma ratio is the
// limit for a large b.

/** The variable is x itself. */
export const BETA = 0;
/** The variable over b has the gamma distribution of shape a. */
export const GAMMA = 1;
/** The variable is an F, so a / b times it is the odds x / (1 − x). */
export const FISHER = 2;
/** The variable is the magnitude of a t, whose square is an F. Here a is ½. */
export const STUDENT = 3;

export type Family = typeof BETA | typeof GAMMA | typeof FISHER | typeof STUDENT;

/** One distribution of such a family. */
export class Law {
  family: Family = BETA;
  // Fractions, so that V8 keeps these fields as doubles from the start.
  a = 0.5;
  b = 0.5;
}

const law = /* @__PURE__ */ new Law();

/** There is only one, as allocating would be much of a call's time. So the result lasts until the next call. */
export function lawOf(family: Family, a: number, b: number): Law {
  law.family = family;
  law.a = a;
  law.b = b;
  return law;
}
