export { StatisticsError } from '@stats/exact';
export { BetaDist } from './beta.js';
export { BinomialDist } from './binomial.js';
export { ChiSquaredDist } from './chi-squared.js';
export { FDist } from './f.js';
export { GammaDist } from './gamma.js';
export { PoissonDist } from './poisson.js';
