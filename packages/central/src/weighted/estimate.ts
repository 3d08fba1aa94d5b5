import { Ball, estimateMoments, isNumberList, nearest } from '@stats/exact/core';

/** The correctly rounded Σxw / Σw of two lists of finite numbers, or NaN where it takes the exact path. */
export function estimateWeightedMean(data: unknown, weights: unknown): number {
  if (!isNumberList(data) || !isNumberList(weights) || data.length !== weights.length) return NaN;
  const moments = estimateMoments(data, weights);
  if (!moments) return NaN;
  // With d and e the deviations from the centres: Σxw / Σw = c_x + (Σde + c_w·Σd) / Σw.
  const [x, w] = moments.inputs;
  const centreW = new Ball(w.centre);
  const weight = w.sum.plus(centreW.times(new Ball(data.length)));
  return nearest(new Ball(x.centre).plus(moments.products.plus(centreW.times(x.sum)).over(weight)));
}
