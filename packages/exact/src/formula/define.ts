// How a family turns a formula into a statistic that `evaluate` or an accumulator can run.
import type { Plan } from '../accumulate/plan.js';
import type { Sums } from '../accumulate/raw-sums.js';
import type { Ball } from '../arithmetic/ball.js';
import type { Ratio } from '../arithmetic/ratio.js';
import type { Real } from '../arithmetic/real.js';
import type { NumberList } from '../read/blocks.js';
import type { Column } from '../read/column.js';
import type { RunningMoments } from '../running/running-moments.js';
import { LazyQuantities, type Quantities, type QuantityName, type SumName } from './quantities.js';
import type { Statistic } from './statistic.js';

/** A way to take the sums behind some quantities: exactly, and perhaps by a quicker estimate. */
export interface Basis<Name extends QuantityName> {
  /** The quantities that these sums are enough for. */
  readonly quantities: readonly Name[];
  /** What errors call the inputs. */
  readonly inputs: readonly string[];
  /** Whether the second input weighs the first. */
  readonly isWeighted?: boolean;
  readonly plan: Plan;
  readonly estimate?: (caller: string, x: NumberList, y: NumberList) => Sums<Ball, never> | undefined;
}

export interface Definition<Name extends QuantityName, Answer> {
  readonly name: string;
  /** The fewest rows that it needs. */
  readonly minCount: number;
  /** Other arguments that have a say in the result's type. */
  readonly others?: readonly Column[];
  /** The answer for lists of numbers by a loop of its own, where the formula's cost would show; or NaN. */
  readonly shortcut?: (x: NumberList, y: NumberList) => number;
  /** An accumulator's answer from its running sums, or NaN to leave it to the formula. */
  readonly running?: (moments: RunningMoments) => number;
  /**
   * Sees the exact quantities before the formula does, and may throw or answer for it. Estimates do not
   * pass through here, so it is for cases that they cannot settle, such as a zero divisor or an infinity.
   */
  readonly specialCase?: (exact: Quantities<Ratio, Name>) => Answer | undefined;
  readonly formula: <T extends Real<T>>(quantities: Quantities<T, Name>) => Answer;
}

/** A statistic whose formula is written in a basis's quantities, and so serves estimates and exact sums alike. */
export function defineStatistic<Name extends QuantityName, Answer>(
  { inputs, isWeighted, plan, estimate }: Basis<Name>,
  { name, minCount, others, shortcut, running, specialCase, formula }: Definition<Name, Answer>,
): Statistic<never, Answer> {
  // The basis vouches for the sums that its quantities need.
  const quantitiesOf = <T extends Real<T>>(sums: Sums<T, never>): Quantities<T, Name> =>
    new LazyQuantities(sums as Sums<T, SumName>, isWeighted);
  return {
    name,
    inputs,
    least: minCount,
    plan,
    others,
    shortcut,
    running,
    estimate,
    screen: specialCase && ((sums) => specialCase(quantitiesOf(sums))),
    formula: (sums) => formula(quantitiesOf(sums)),
  };
}
