import { StudentT } from './student-t.js';

/** Up to so many degrees of freedom, a distribution is kept, and its critical value with it. */
const MOST_KEPT = 1000;

const kept = /* @__PURE__ */ new Map<number, StudentT>();

/** A report by group asks for the same few whole numbers again and again. */
export function distributionOf(df: number): StudentT {
  if (df <= MOST_KEPT && Number.isInteger(df) && !kept.has(df)) kept.set(df, new StudentT(df));
  return kept.get(df) ?? new StudentT(df);
}
