// The last pass of a rolling variance, covariance or correlation, which grids and registers share.
import { powerOfTwo } from '@stats/exact/core';
import { X_ARRAYS, XX_ARRAYS, XY_ARRAYS, YY_ARRAYS } from '../kernels/layout.js';
import type { momentKernels } from '../kernels/moments.js';

/** Σ(x − x̄)(y − ȳ) / (n − ddof), which for one series is a variance, or its root; or else the correlation. */
export type MomentForm = { readonly ddof: 0 | 1; readonly isRoot: boolean } | 'correlation';

/**
 * Turns each step's sums of products of deviations into its entry, and says whether any could not be settled. The
 * unit of Σ(x − x̄)(y − ȳ) is 2 to the given power.
 */
export function roundMoments(
  kernels: ReturnType<typeof momentKernels>,
  form: MomentForm,
  steps: number,
  minCount: number,
  exponent: number,
): boolean {
  if (form === 'correlation')
    return !!kernels.correlate(X_ARRAYS, XY_ARRAYS, XX_ARRAYS, YY_ARRAYS, steps, Math.max(minCount, 2));
  const { ddof, isRoot } = form;
  // In two halves, as the whole unit may be out of range where the entry is not.
  const half = exponent >> 1;
  const [unit, secondUnit] = [powerOfTwo(half), isRoot ? 1 : powerOfTwo(exponent - half)];
  const least = Math.max(minCount, ddof + 1);
  return !!kernels.divide(X_ARRAYS, XY_ARRAYS, steps, least, ddof, isRoot, unit, secondUnit);
}
