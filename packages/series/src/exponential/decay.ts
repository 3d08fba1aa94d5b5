// The options of the exponential averages, and the decay that they stand for.
import { type Ball, ballOf, Ratio, toDouble } from '@stats/exact/arithmetic';
import {
  outOfRange,
  PASSES_OVER_GAPS,
  readFlag,
  readNumber,
  readOptions,
  wrongType,
} from '@stats/exact/read';
import { SPAN_REMEDY } from '../input/times.js';

/**
 * Options of the exponential averages: exactly one of `alpha`, `span` and `halfLife`, and perhaps `adjust`.
 *
 * @example
 * [...exponentialMean([2, 4, 8], { alpha: 0.5, adjust: false })]; // => [2, 3, 5.5]
 */
export interface ExponentialOptions {
  /** α, above 0 and at most 1. A value k places back weighs (1 − α)ᵏ. */
  alpha?: number | null | undefined;
  /** At least 1, for α = 2 / (span + 1). This is the N of a trader's N-day average. */
  span?: number | null | undefined;
  /** The number of places in which a weight halves. */
  halfLife?: number | null | undefined;
  /**
   * With `true`, the default, every value starts with the same weight. With `false`, the average starts at the first
   * value, and each later one moves it a share α of the way. For a trader's average, see `warmUp`.
   */
  adjust?: boolean | null | undefined;
}

export interface Decay {
  readonly alpha: number;
  /** β = 1 − α. It needs more than a double's precision, as its error is multiplied by a value's age. */
  readonly beta: Ball;
  /** ln β, also where β underflows. It is −Infinity only if α is 1. */
  readonly logBeta: number;
  readonly isAdjusted: boolean;
}

const KEYS = ['alpha', 'span', 'halfLife'] as const;

/** `otherKeys` are the options that the caller reads itself. */
export function readDecay<Options extends ExponentialOptions>(
  caller: string,
  options: Options,
  otherKeys: (keyof Options & string)[] = [],
): Decay {
  const given: unknown = options;
  if (typeof given === 'number')
    throw wrongType(
      caller,
      'options',
      given,
      `say what it is, as in { ${given < 1 ? 'alpha' : 'span'}: ${given} } or { halfLife: ${given} }`,
    );
  const known: ExponentialOptions = readOptions(
    caller,
    options,
    [...KEYS, 'adjust', ...otherKeys],
    PASSES_OVER_GAPS,
  );
  const keys = KEYS.filter((key) => known[key] != null);
  if (keys.length !== 1)
    throw new TypeError(
      `${caller}: pass exactly one of the options alpha, span and halfLife, as in { span: 20 }`,
    );
  const [key] = keys;
  if (key === 'halfLife' && typeof known[key] !== 'number')
    throw wrongType(caller, key, known[key], SPAN_REMEDY);
  const value = readNumber(caller, key, known[key]);
  const isAdjusted = readFlag(caller, 'adjust', known.adjust ?? true);
  if (key === 'alpha' && !(value > 0 && value <= 1))
    throw outOfRange(caller, key, value, 'above 0 and at most 1');
  if (key === 'span' && !(value >= 1 && value < Infinity))
    throw outOfRange(caller, key, value, 'finite, and at least 1');
  if (!(value > 0 && value < Infinity)) throw outOfRange(caller, key, value, 'finite, and above 0');

  const [one, exact] = [Ratio.of(1), Ratio.of(value)];
  const beta =
    key === 'alpha'
      ? one.minus(exact)
      : key === 'span'
        ? exact.minus(one).over(exact.plus(one))
        : halved(one.over(exact));
  const alpha = toDouble(one.minus(beta));
  const logBeta =
    key === 'halfLife'
      ? Math.max(-Math.LN2 / value, -1e300)
      : alpha < 0.5
        ? Math.log1p(-alpha)
        : Math.log(toDouble(beta));
  return { alpha, beta: ballOf(beta), logBeta, isAdjusted };
}

/** ln 2 · 2^128 */
const LN2 = 0xb17217f7d1cf79abc9e3b39803f2f6afn;

/** β = 2^−times. The relative errors of β and of 1 − β are each under 2^-110. */
function halved(times: Ratio): Ratio {
  if (toDouble(times) > 1100) return Ratio.of(0);
  const [numerator, denominator] = times.integers();
  const rest = numerator % denominator;
  // e⁻ˣ = 1 − x · (1 − x/2 + x²/6 − …), for x = ln 2 · rest / denominator, with the bracket in units of 2^-128.
  const x = (LN2 * rest) / denominator;
  let bracket = 0n;
  for (let k = 2n, term = 1n << 128n; term; k++) {
    bracket += term;
    term = (-term * x) / (k << 128n);
  }
  const lost = new Ratio(LN2 * rest * bracket, denominator, -256);
  return Ratio.of(1)
    .minus(lost)
    .times(new Ratio(1n, 1n, -Number(numerator / denominator)));
}
