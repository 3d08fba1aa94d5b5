// The entry point `@stats/distributions/tails`, for a distribution of another package whose tails are incomplete beta ratios.
export { densityAt } from './special/density.js';
export { type Law, lawOf, STUDENT } from './special/family.js';
export { rootOf } from './special/root.js';
export { tailAt } from './special/tail-at.js';
export { roughZ } from './tail.js';
