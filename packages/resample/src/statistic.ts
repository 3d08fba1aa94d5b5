// Calls the user's statistic.
import { StatisticsError } from '@stats/exact';
import { isList, wrongType } from '@stats/exact/core';

export interface Statistic {
  /** It gets copies of the samples, so it may sort them. */
  readonly ofData: (samples: unknown[][]) => number;
  /** `remedy` ends the error if it fails there. */
  readonly ofResample: (samples: unknown[][], remedy?: string) => number;
}

/** `example` shows a statistic of as many samples. */
export function readStatistic(caller: string, given: unknown, example: string): Statistic {
  if (typeof given !== 'function')
    throw wrongType(caller, 'statistic', given, `pass a function that gives one number, such as ${example}`);
  const statistic = given as (...samples: unknown[][]) => unknown;
  function checked(value: unknown): number {
    if (typeof value === 'number') return value;
    throw wrongType(caller, "the statistic's result", value, `return one number${remedyFor(value)}`);
  }
  return {
    ofData: (samples) => checked(statistic(...samples.map((sample) => sample.slice()))),
    ofResample(samples, remedy = '') {
      let value;
      try {
        value = statistic(...samples);
      } catch (cause) {
        const Class =
          cause instanceof StatisticsError ? StatisticsError : cause instanceof TypeError ? TypeError : Error;
        const text = cause instanceof Error ? ` "${cause.message}"` : '';
        throw new Class(`${caller}: the statistic threw${text} on a resample, and not on the data${remedy}`, {
          cause,
        });
      }
      if (Number.isNaN(value))
        throw new StatisticsError(
          `${caller}: the statistic is NaN for a resample, and not for the data${remedy}`,
        );
      return checked(value);
    },
  };
}

function remedyFor(value: unknown): string {
  if (isList(value)) return ', and make a call for each entry';
  const object = Object(value) as object;
  if ('then' in object) return ' at once, and not a promise';
  if ('pValue' in object) return ", such as a test's statistic";
  return typeof value === 'bigint' || 'toFraction' in object || 'toExponential' in object
    ? ', with Number(result)'
    : '';
}
