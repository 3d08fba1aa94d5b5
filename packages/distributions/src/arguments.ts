import { detached, outOfRange, readNumber, refuseSurplus, wrongType } from '@stats/exact/core';

/** The limit of every parameter but a scale. Beyond it, the terms that cancel in a density outgrow a double-double. */
export const MOST = 1e10;

/** A shape, or a number of degrees of freedom. */
export function readShape(caller: string, name: string, given: unknown): number {
  const shape = readNumber(caller, name, given);
  if (shape >= 0.001 && shape <= MOST) return shape;
  throw outOfRange(caller, name, shape, 'from 0.001 to 10^10');
}

export function readProbability(caller: string, given: unknown): number {
  const p = readNumber(caller, 'p', given);
  if (p >= 0 && p <= 1) return p + 0;
  throw outOfRange(caller, 'p', p, `from 0 to 1${p > 1 ? ': a probability, and not a percentage' : ''}`);
}

const TAILS = 'the parameters go to the constructor; cdf is the lower tail and sf the upper';
const INVERSES = 'the parameters go to the constructor; invCdf takes the lower tail and invSf the upper';

/** R, SciPy and spreadsheets take flags and parameters where these methods take none. */
const SURPLUS_REMEDIES = {
  pdf: 'the parameters go to the constructor; pdf is the density, and cdf the cumulative form',
  pmf: 'the parameters go to the constructor; pmf is the probability of exactly k, and cdf of at most k',
  cdf: 'the parameters go to the constructor; cdf is the lower tail and sf the upper, and pdf or pmf is not cumulative',
  sf: TAILS,
  invCdf: INVERSES,
  invSf: INVERSES,
};

/** The one argument of a method. */
export function readArgument(
  owner: unknown,
  method: keyof typeof SURPLUS_REMEDIES,
  args: ArrayLike<unknown>,
  x: unknown,
): number {
  if (typeof (owner as { cdf?: unknown } | undefined)?.cdf !== 'function') throw detached(method);
  // MATLAB's flag would pass for a callback's key.
  if (args.length === 2 && args[1] === 'upper')
    throw wrongType(method, 'the surplus argument 2', args[1], SURPLUS_REMEDIES[method]);
  refuseSurplus(method, args, 1, SURPLUS_REMEDIES[method]);
  if (method === 'invCdf' || method === 'invSf') return readProbability(method, x);
  return readNumber(method, method === 'pmf' ? 'k' : 'x', x);
}
