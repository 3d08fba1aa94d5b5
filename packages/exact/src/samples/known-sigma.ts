// The estimates behind the z tests and intervals. A known standard deviation has infinite degrees of freedom.
import { outOfRange, requireCount, wrongType } from '../errors.js';
import { LazyRatio } from '../evaluate/lazy-ratio.js';
import { Column } from '../read/column.js';
import type { MeanEstimate } from './estimates.js';
import { isSummary, readSample, readTwoSamples, type SampleMoments } from './read.js';

export function estimateWithSigma(caller: string, sample: unknown, sigma: unknown): MeanEstimate {
  requireFirst(caller, 'sample', sample);
  const column = new Column(caller, 'sample');
  const deviation = readSigma(caller, 'sigma', sigma);
  return meanOf(caller, readSample(column, withoutStdev(sample)), deviation, [column]);
}

/** mean(a) − mean(b) */
export function estimateDifferenceWithSigmas(
  caller: string,
  a: unknown,
  b: unknown,
  sigmaA: unknown,
  sigmaB: unknown,
): MeanEstimate {
  requireFirst(caller, 'a', a);
  requireFirst(caller, 'b', b);
  const sigmas = [readSigma(caller, 'sigmaA', sigmaA), readSigma(caller, 'sigmaB', sigmaB)];
  const { moments, columns } = readTwoSamples(caller, withoutStdev(a), withoutStdev(b));
  const [first, second] = moments.map((each, i) => meanOf(caller, each, sigmas[i], columns));
  return {
    centre: first.centre.minus(second.centre),
    variance: first.variance.plus(second.variance),
    df: Infinity,
    columns,
  };
}

function meanOf(
  caller: string,
  { count, mean }: SampleMoments,
  sigma: LazyRatio,
  columns: Column[],
): MeanEstimate {
  requireCount(caller, count, 1);
  const { of } = LazyRatio;
  // An infinity gives NaN, as it does in a t test.
  return {
    centre: mean.isFinite() ? mean : of(NaN),
    variance: sigma.times(sigma).over(of(count)),
    df: Infinity,
    columns,
  };
}

/** A summary's own `stdev` is not used, and may be missing. */
function withoutStdev(sample: unknown): unknown {
  return isSummary(sample) ? { count: sample.count, mean: sample.mean, stdev: 0 } : sample;
}

/** A calculator asks for the standard deviations first. */
function requireFirst(caller: string, name: string, sample: unknown): void {
  if (typeof sample === 'number')
    throw wrongType(
      caller,
      name,
      sample,
      'the samples come first, each as data or as a summary, { count, mean }',
    );
}

function readSigma(caller: string, name: string, sigma: unknown): LazyRatio {
  if (typeof sigma !== 'number')
    throw wrongType(
      caller,
      name,
      sigma,
      "pass the population's standard deviation as a number; if it is not known, use Student's t",
    );
  if (sigma > 0 && sigma < Infinity) return LazyRatio.of(sigma);
  throw outOfRange(caller, name, sigma, 'positive and finite');
}
