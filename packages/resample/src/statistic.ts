// Calls the user's statistic.
import { StatisticsError } from '@stats/exact';
import { isList, wrongType } from '@stats/exact/read';

export interface UserStatistic {
  /** It gets copies of the samples, so it may sort them. */
  readonly ofData: (samples: unknown[][]) => number;
  /** Its value or, where it has none, an error that gives the cause. Any other error is thrown. */
  readonly ofResample: (samples: unknown[][]) => number | StatisticsError;
}

export function readStatistic(caller: string, given: unknown, sampleCount: 1 | 2): UserStatistic {
  const example = sampleCount === 1 ? 'median' : '(a, b) => mean(a) - mean(b)';
  if (typeof given !== 'function')
    throw wrongType(caller, 'statistic', given, `pass a function that gives one number, such as ${example}`);
  if (sampleCount === 2 && given.length === 1)
    throw new TypeError(
      `${caller}: the statistic has one parameter, and gets both samples; to compare a function f of each, pass (a, b) => f(a) - f(b)`,
    );
  const statistic = given as (...samples: unknown[][]) => unknown;
  function checked(value: unknown): number {
    if (typeof value === 'number') return value;
    throw wrongType(caller, "the statistic's result", value, `return one number${remedyFor(value)}`);
  }
  return {
    ofData: (samples) => checked(statistic(...samples.map((sample) => sample.slice()))),
    ofResample(samples) {
      let value;
      try {
        value = statistic(...samples);
      } catch (cause) {
        const text = cause instanceof Error ? ` "${cause.message}"` : '';
        const message = `${caller}: the statistic threw${text} on a resample, and not on the data`;
        if (cause instanceof StatisticsError) return new StatisticsError(message, { cause });
        throw new (cause instanceof TypeError ? TypeError : Error)(message, { cause });
      }
      return Number.isNaN(value)
        ? new StatisticsError(`${caller}: the statistic is NaN for a resample, and not for the data`)
        : checked(value);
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
