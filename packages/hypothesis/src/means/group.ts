import { type CallbackArguments, StatisticsError } from '@stats/exact';
import { type Ball, LazyRatio, type Ratio } from '@stats/exact/arithmetic';
import { readSample, type SampleMoments } from '@stats/exact/inference';
import { copyIfShort, measureLists, MOMENTS } from '@stats/exact/moments';
import {
  Column,
  isList,
  isNumberList,
  type NumberList,
  readOptional,
  readOptions,
  requireIterable,
  wrongType,
} from '@stats/exact/read';

type Exact = Record<'mean' | 'sxx', Ratio>;

/**
 * The moments of one sample among many. What `readSample` gives takes kilobytes. A group keeps only the two estimates and its list,
 * which it reads again if exact values are needed.
 */
export class Group implements SampleMoments {
  readonly count: number;
  private readonly meanEstimate: Ball;
  private readonly sxxEstimate: Ball;
  private readonly caller: string;
  private source: NumberList | Exact;

  /** `mayChange` says that the caller's code runs again before the moments are used. */
  constructor(column: Column, sample: unknown, mayChange: boolean) {
    const moments = readSample(column, sample);
    if (!moments.count)
      throw new StatisticsError(`${column.caller}: ${column.name} is empty; each sample needs a value`);
    this.count = moments.count;
    this.meanEstimate = moments.mean.estimate;
    this.sxxEstimate = moments.sxx.estimate;
    this.caller = column.caller;
    const list = !isNumberList(sample) ? undefined : mayChange ? copyIfShort(sample) : sample;
    this.source = list ?? exactOf(moments);
  }

  get mean(): LazyRatio {
    return new LazyRatio(this.meanEstimate, () => this.exact().mean);
  }

  get sxx(): LazyRatio {
    return new LazyRatio(this.sxxEstimate, () => this.exact().sxx);
  }

  private exact(): Exact {
    if ('length' in this.source)
      this.source = exactOf(measureLists(this.caller, MOMENTS, ['mean', 'sxx'], this.source));
    return this.source;
  }
}

function exactOf({ mean, sxx }: SampleMoments): Exact {
  return { mean: mean.exact(), sxx: sxx.exact() };
}

/** The arguments of a one-way analysis. `rest` is what follows the samples. */
export function readGroups(
  caller: string,
  samples: unknown,
  rest: [options?: object | null] | CallbackArguments,
): Group[] {
  const brackets = `pass the samples in one list, as in ${caller}([a, b, c])`;
  if ('mean' in Object(samples) && !(Symbol.iterator in Object(samples)))
    throw wrongType(caller, 'samples', samples, brackets);
  requireIterable(caller, 'samples', samples);
  // A generator may fill one list again for each sample.
  const mayChange = !isList(samples);
  const groups: Group[] = [];
  for (const sample of samples) {
    const name = `samples[${groups.length}]`;
    if (typeof sample === 'number' || typeof sample === 'bigint')
      throw wrongType(caller, name, sample, brackets);
    groups.push(new Group(new Column(caller, name), sample, mayChange));
  }
  if (groups.length < 2)
    throw new StatisticsError(`${caller}: needs 2 or more samples, got ${groups.length}`);
  readOptions(
    caller,
    readOptional(caller, samples, rest),
    [],
    "drop each sample's missing values with dropMissing()",
  );
  return groups;
}
