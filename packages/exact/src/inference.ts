// The entry point `@stats/exact/inference`: what distributions, intervals, tests and fits share.
export {
  BaseDistribution,
  ContinuousDistribution,
  checkInverseCall,
  readPoint,
  type Tail,
} from './distribution.js';
export { intervalAround, readLevel } from './evaluate/interval.js';
export { intervalMethods, readX, withMethods, withPredict } from './fitted.js';
export { asTestResult, pValueOf, type Tails } from './p-value.js';
export {
  estimateDifference,
  estimateMean,
  gapsOfTwo,
  meanOf,
  readPairs,
  welch,
  type MeanEstimate,
  type TwoSampleOptions,
} from './samples/estimates.js';
export { estimateDifferenceWithSigmas, estimateWithSigma } from './samples/known-sigma.js';
export {
  isSummary,
  type MeanSample,
  readSample,
  readTwoSamples,
  type Sample,
  type SampleMoments,
  type SampleSummary,
} from './samples/read.js';
