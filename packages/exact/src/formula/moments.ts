import { SQUARES } from '../accumulate/product-plans.js';
import { estimateSquares } from '../estimate/sums.js';
import type { Basis } from './define.js';

/** The basis of the statistics of one input that need no more than its mean and its squares. */
export const MOMENTS: Basis<'sum' | 'sumOfSquares' | 'mean' | 'sxx'> = {
  quantities: ['sum', 'sumOfSquares', 'mean', 'sxx'],
  inputs: ['data'],
  plan: SQUARES,
  estimate: estimateSquares,
};
