import { PRODUCTS_AND_SQUARES, SQUARES } from '../accumulate/product-plans.js';
import { estimateProducts, estimateSquares } from '../estimate/sums.js';
import type { Basis } from '../formula/formula.js';

/** The basis of the statistics of one input that need no more than its mean and its squares. */
export const MOMENTS: Basis<'sum' | 'sumOfSquares' | 'mean' | 'sxx'> = {
  quantities: ['sum', 'sumOfSquares', 'mean', 'sxx'],
  inputs: ['data'],
  plan: SQUARES,
  estimate: estimateSquares,
};

/** The same for two inputs whose rows belong together. */
export const CO_MOMENTS: Basis<'meanX' | 'meanY' | 'sxx' | 'syy' | 'sxy' | 'sumOfSquares' | 'sumOfProducts'> =
  {
    quantities: ['meanX', 'meanY', 'sxx', 'syy', 'sxy', 'sumOfSquares', 'sumOfProducts'],
    inputs: ['x', 'y'],
    plan: PRODUCTS_AND_SQUARES,
    estimate: estimateProducts,
  };
