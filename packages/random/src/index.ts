export { dropMissing, dropMissingPairs, StatisticsError } from '@stats/exact';
export type { DecimalLike, FractionLike, Numeric } from '@stats/exact';
export { Random } from './random.js';
export { type ReservoirOptions, reservoirSample } from './reservoir-sample.js';
export type { Seed } from './seed.js';
export type { RandomJSON } from './stored.js';
