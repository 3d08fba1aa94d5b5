/**
 * Every class is a [`Distribution`](exact.md#distribution), as `NormalDist` and `StudentT` are, so one function can take any of them.
 *
 * @packageDocumentation
 */
export { dropMissing, StatisticsError } from '@stats/exact';
export type { DecimalLike, Distribution, FractionLike, Numeric } from '@stats/exact';
export { BetaDist } from './beta.js';
export { binomialInterval } from './binomial-interval.js';
export { BinomialDist } from './binomial.js';
export { ChiSquaredDist } from './chi-squared.js';
export { combinations, factorial, permutations } from './counting.js';
export { FDist } from './f.js';
export { GammaDist } from './gamma.js';
export { GeometricDist } from './geometric.js';
export { HypergeometricDist } from './hypergeometric.js';
export { PoissonDist } from './poisson.js';
export { quantileInterval } from './quantile-interval.js';
