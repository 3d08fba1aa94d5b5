import type { Plan } from '../accumulate/plan.js';
import type { LikeData, Sums } from '../accumulate/raw-sums.js';
import type { Ball } from '../arithmetic/ball.js';
import type { Ratio } from '../arithmetic/ratio.js';
import type { Real } from '../arithmetic/real.js';
import type { NumberList } from '../read/blocks.js';
import type { Column } from '../read/column.js';
import type { RunningMoments } from '../running/running-moments.js';
import type { Result, RootResult } from '../types.js';

/** What a formula's answer is for data of type `T`. */
export type Outcome<Answer, T> =
  Answer extends LikeData<'value'> ? Result<T> : Answer extends LikeData<'root'> ? RootResult<T> : Answer;

/** What `defineStatistic` makes. Released families also write these by hand, so the fields are frozen. */
export interface Statistic<Name extends string, Answer> {
  readonly name: string;
  readonly inputs: readonly string[];
  /** @deprecated Give `defineStatistic` a `minCount`. */
  readonly least: number;
  readonly plan: Plan;
  readonly others?: readonly Column[];
  readonly shortcut?: (x: NumberList, y: NumberList) => number;
  readonly running?: (moments: RunningMoments) => number;
  readonly estimate?: (caller: string, x: NumberList, y: NumberList) => Sums<Ball, Name> | undefined;
  /** @deprecated Give `defineStatistic` a `specialCase`. */
  readonly screen?: (sums: Sums<Ratio, Name>) => Answer | undefined;
  readonly formula: <T extends Real<T>>(sums: Sums<T, Name>) => Answer;
}

// Those two fields have older names than the definition's. Only the functions below and `defineStatistic` use them.

export function minCountOf<Name extends string>(statistic: Statistic<Name, unknown>): number {
  return statistic.least;
}

export function specialCaseOf<Name extends string, Answer>(
  statistic: Statistic<Name, Answer>,
  sums: Sums<Ratio, Name>,
): Answer | undefined {
  return statistic.screen?.(sums);
}
