import { readGenerator, readOptions, readWhole, requireIterable, wrongType } from '@stats/exact/read';
import { Random, type Seed } from '@stats/random';

/**
 * Options of every resampling.
 *
 * @example
 * const options: ResampleOptions = { resamples: 999, seed: 1 };
 * bootstrapInterval([1, 2, 4, 6, 7], mean, options); // => bootstrapInterval([1, 2, 4, 6, 7], mean, options)
 */
export interface ResampleOptions {
  /** How many to draw, from 100 to 10^7. The default is 9,999. */
  resamples?: number | null | undefined;
  /** Makes the result repeat. It may be a `Random`, which is then drawn from. */
  seed?: Seed | Random | null | undefined;
}

export function readResampling<T extends ResampleOptions>(
  caller: string,
  options: T | null | undefined,
  keys: (keyof T & string)[],
): { given: Partial<T>; resamples: number; random: Random } {
  if (typeof options === 'number' && options >= 100)
    throw wrongType(
      caller,
      'options',
      options,
      `for the number of resamples, pass { resamples: ${String(options)} }`,
    );
  const given = readOptions(
    caller,
    options,
    ['resamples', 'seed', ...keys],
    'filter out the items with gaps first, keeping any pairs together',
  );
  const resamples = readWhole(caller, 'resamples', given.resamples ?? 9999, 100, 1e7, 'the limit of 10^7');
  return { given, resamples, random: readGenerator(given.seed, Random) };
}

/** A copy of a sample's items. */
export function readItems(caller: string, name: string, sample: unknown): unknown[] {
  if (typeof sample === 'string')
    throw wrongType(caller, name, sample, 'pass an iterable, such as an array of the values');
  requireIterable(caller, name, sample);
  return Array.from(sample);
}
