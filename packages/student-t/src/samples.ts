// The entry point `@stats/student-t/samples`. A test and its interval both read their samples here, so they cannot disagree.
export {
  estimateDifference,
  estimateMean,
  gapsOfTwo,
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
