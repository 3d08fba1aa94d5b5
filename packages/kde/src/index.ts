export { dropMissing, dropMissingPairs, type Numeric, StatisticsError } from '@stats/exact';
export type { DecimalLike, FractionLike } from '@stats/exact';
export type { Random, RandomJSON, Seed } from '@stats/random';
export { bandwidth, type BandwidthRule } from './bandwidth.js';
export type { Bounds } from './bounds.js';
export { type Estimate, kde, type KdeOptions } from './kde.js';
export { kdeRandom, type KdeRandomOptions } from './kde-random.js';
export type { KernelName } from './kernels/names.js';
