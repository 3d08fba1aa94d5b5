import type { Statistic } from '@stats/exact/moments';
import { CORRELATION_OR_NAN, COVARIANCE } from '../formulas.js';

/** What the entries of a matrix are. */
export interface Measure extends Statistic<number> {
  readonly isCorrelation: boolean;
}

export const COVARIANCES: Measure = { ...COVARIANCE, name: 'covarianceMatrix', isCorrelation: false };
export const CORRELATIONS: Measure = {
  ...CORRELATION_OR_NAN,
  name: 'correlationMatrix',
  isCorrelation: true,
};
