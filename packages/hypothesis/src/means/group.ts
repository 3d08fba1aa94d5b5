import { StatisticsError } from '@stats/exact';
import { type Ball, Column, isNumberList, LazyRatio, type Ratio } from '@stats/exact/core';
import { readSample, type SampleMoments } from '@stats/student-t/samples';

/** Beyond this length, exact sums cost no more than a copy of a list would. */
const MOST_TO_COPY = 2 ** 14;

type Exact = Record<'mean' | 'sxx', Ratio>;

/**
 * The moments of one sample among many. What `readSample` gives takes kilobytes. A group keeps only the two estimates and its list,
 * which it reads again if exact values are needed.
 */
export class Group implements SampleMoments {
  readonly count: number;
  private readonly meanEstimate: Ball;
  private readonly sxxEstimate: Ball;
  private source: ArrayLike<number> | Exact;

  /** `mayChange` says that the caller's code runs again before the moments are used. */
  constructor(column: Column, sample: unknown, mayChange: boolean) {
    const moments = readSample(column, sample);
    if (!moments.count)
      throw new StatisticsError(`${column.caller}: ${column.name} is empty; each sample needs a value`);
    this.count = moments.count;
    this.meanEstimate = moments.mean.estimate;
    this.sxxEstimate = moments.sxx.estimate;
    if (!isNumberList(sample) || (mayChange && sample.length > MOST_TO_COPY)) this.source = exactOf(moments);
    else this.source = mayChange ? [...sample] : sample;
  }

  get mean(): LazyRatio {
    return new LazyRatio(this.meanEstimate, () => this.exact().mean);
  }

  get sxx(): LazyRatio {
    return new LazyRatio(this.sxxEstimate, () => this.exact().sxx);
  }

  private exact(): Exact {
    // The list has been checked, so no error will need these names.
    if ('length' in this.source) this.source = exactOf(readSample(new Column('', ''), this.source));
    return this.source;
  }
}

function exactOf({ mean, sxx }: SampleMoments): Exact {
  return { mean: mean.exact(), sxx: sxx.exact() };
}
