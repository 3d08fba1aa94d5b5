import { LazyRatio, Wide } from '@stats/exact/arithmetic';
import type { Tail } from '@stats/exact/inference';
import { outOfRange, readWhole, refuseAnySurplus } from '@stats/exact/read';
import { Discrete, type Support } from './discrete.js';
import { hypergeometricOutcomes, type Outcomes, walk } from './outcomes.js';
import { MOST } from './parameters.js';
import { addLogBeta } from './special/log-gamma.js';
import { LogSum } from './special/log-sum.js';
import { Scaled } from './special/scaled.js';

const NAME = 'HypergeometricDist';
const ORDER = 'the order is population, successes, draws';

/** Terms below this share of the first add up to under 2^-64 of it, as the standard deviation is under 2^11. */
const NEGLIGIBLE = 2 ** -75;

/**
 * The hypergeometric distribution: that of the number of successes among draws without replacement. Its parameters are in SciPy's
 * order, and not in R's or Excel's. It is immutable. Its masses and its two tails are less than 1 ulp from the true values.
 *
 * @example
 * // Two aces in a hand of five: 52 cards, 4 aces, 5 draws
 * new HypergeometricDist(52, 4, 5).pmf(2); // ≈ 0.03993
 */
export class HypergeometricDist extends Discrete {
  /** The number of items to draw from. */
  readonly population: number;
  /** How many of those count as a success. */
  readonly successes: number;
  /** How many are drawn. */
  readonly draws: number;

  /**
   * @throws `StatisticsError` unless all are whole, the population is from 1 to 10^10, neither of the others is greater,
   * and there are at most 10^7 draws.
   */
  constructor(population: number, successes: number, draws: number) {
    super();
    refuseAnySurplus(NAME, arguments, 3, `${ORDER}, and the count goes to its methods`);
    this.population = readWhole(NAME, 'population', population, 1, MOST, 'the limit of 10^10');
    this.successes = readPart('successes', successes, population);
    this.draws = readPart('draws', draws, population);
    if (draws > 1e7) throw outOfRange(NAME, 'draws', draws, 'within the limit of 10^7');
    Object.freeze(this);
  }

  /** The mean, `draws · successes / population`, rounded once. */
  get mean(): number {
    const { of } = LazyRatio;
    return of(this.draws).times(of(this.successes)).over(of(this.population)).nearest();
  }

  /** @internal */
  protected notation(): string {
    return `${NAME}(population=${this.population}, successes=${this.successes}, draws=${this.draws})`;
  }

  /** @internal */
  protected exactVariance(): LazyRatio {
    const { population, successes, draws } = this;
    const product = (...factors: number[]): LazyRatio =>
      factors.map(LazyRatio.of).reduce((a, b) => a.times(b));
    // With a population of 1, the numerator is 0.
    return product(draws, successes, population - successes, population - draws).over(
      product(population, population, population - 1 || 1),
    );
  }

  /** @internal */
  protected range(): [number, number] {
    const { least, most } = outcomesOf(this);
    return [least, most];
  }

  /** @internal */
  protected support(): Support {
    return outcomesOf(this);
  }

  /** @internal */
  protected mass(k: number): number {
    return massOf(this, k).round();
  }

  /** @internal The terms fall away from the mode, so that tail is summed, and the other is 1 less it. */
  protected tailInside(tail: Tail, k: number): number {
    const outcomes = outcomesOf(this);
    const isLower = k < outcomes.mode;
    const first = isLower ? k : k + 1;
    const sum = new Wide(1);
    walk(outcomes, first, isLower ? -1 : 1, new Wide(1), (_, weight) => {
      sum.add(weight);
      return weight.high > NEGLIGIBLE;
    });
    const area = massOf(this, first).multiply(sum);
    return (isLower === (tail === 'lower') ? area : area.complement()).round();
  }
}

function readPart(name: string, given: unknown, population: number): number {
  return readWhole(NAME, name, given, 0, population, `the population, ${population}; ${ORDER}`) + 0;
}

function outcomesOf({ population, successes, draws }: HypergeometricDist): Outcomes {
  return hypergeometricOutcomes(population, successes, draws);
}

function massOf({ population, successes, draws }: HypergeometricDist, k: number): Scaled {
  const log = new LogSum().reset(true);
  const divisor = new Scaled().setNumber(successes + 1).multiply(new Wide(population - successes + 1));
  // C(n, k) = 1 / ((n + 1) · B(k + 1, n − k + 1))
  addLogBeta(log, k + 1, successes - k + 1, -1);
  addLogBeta(log, draws - k + 1, population - successes - (draws - k) + 1, -1);
  addLogBeta(log, draws + 1, population - draws + 1, 1);
  return new Scaled()
    .setExp(log.toWide(new Wide()))
    .multiply(new Wide(population + 1))
    .divide(divisor);
}
