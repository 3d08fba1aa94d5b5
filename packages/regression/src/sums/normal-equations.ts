// Reads the data once, and gives the normal equations in whole numbers.
import { Ratio } from '@stats/exact/arithmetic';
import { WEIGHTED_PAIRS } from '@stats/exact/moments';
import { columnsOfFit, forEachBlock, hasWeight, keyOf, requireEqualLengths } from '@stats/exact/read';
import { type Design, termValues } from '../design.js';
import { DoubleRows } from './double-rows.js';
import { ExactRows } from './exact-rows.js';
import { requireSolvable, Scale } from './scales.js';

type Block = Parameters<typeof requireEqualLengths>[0];

export interface NormalEquations {
  /** The rows that have weight. */
  readonly count: number;
  /** Σw · tᵢ · tⱼ for j ≤ i, where each term and the weights have been multiplied by their factors. Undefined if a value is not finite. */
  readonly sums: bigint[][] | undefined;
  readonly termFactors: Ratio[];
  readonly weightFactor: Ratio;
  /** For each term between the constant and y. Bigints, safe integers and the powers of x carry no rounding of their own. */
  readonly mayBeRounded: boolean[];
}

/** The inputs are the predictors, y, and the weights if there are any. */
export function readNormalEquations(
  caller: string,
  design: Design,
  names: string[],
  inputs: unknown[],
  isWeighted: boolean,
): NormalEquations {
  const scales = inputs.map(() => new Scale());
  const checkScales = (): void => requireSolvable(caller, names, design, scales);
  const doubles = new DoubleRows(design, scales, isWeighted, checkScales);
  const others = new ExactRows(design, scales, isWeighted, checkScales);
  const mayBeRounded = design.terms.slice(1, -1).map(() => false);
  let count = 0;
  forEachBlock(columnsOfFit(caller, names), inputs, (...blocks) => {
    for (const block of blocks) requireEqualLengths(blocks[0], block);
    let { count: plainRows } = blocks[0];
    if (isWeighted) {
      // This checks the weights, and empties each row that has none.
      WEIGHTED_PAIRS.check!(...blocks);
      for (let row = 0; row < plainRows; row++) count += +hasWeight(blocks.at(-1)!, row);
    } else count += plainRows;
    if (doubles.isVoid) return;
    if (!design.isPolynomial)
      mayBeRounded.forEach((_, i) => (mayBeRounded[i] ||= !holdsOnlyIntegers(blocks[i])));
    if (blocks.some((block) => block.ratios)) {
      const rows = takeExactRows(blocks);
      plainRows -= rows.length;
      doubles.isVoid = !rows.every((row) => row.every((value) => value.isFinite()));
      if (!doubles.isVoid) others.add(rows);
    }
    doubles.add(
      blocks.map((block) => block.doubles),
      plainRows,
    );
  });

  // This completes the scales.
  const otherSums = doubles.isVoid ? [] : others.values();
  const factors = scales.map((scale) => scale.factor());
  const termFactors = termValues(design.terms, factors, new Ratio(1n), (a, b) => a.times(b));
  const weightFactor = isWeighted ? factors.at(-1)! : new Ratio(1n);
  if (doubles.isVoid) return { count, sums: undefined, termFactors, weightFactor, mayBeRounded };
  const wholes = doubles.values().map((sum, t) => {
    const [left, right] = design.products[t];
    const factor = termFactors[left].times(termFactors[right]).times(weightFactor);
    const [numerator, denominator] = sum.plus(otherSums[t]).times(factor).integers();
    return numerator / denominator;
  });
  const sums = design.terms.map((_, i) =>
    Array.from({ length: i + 1 }, (_, j) => wholes[design.productAt(i, j)]),
  );
  return { count, sums, termFactors, weightFactor, mayBeRounded };
}

/** Whether each value is a bigint or a safe integer. */
function holdsOnlyIntegers({ doubles, ratios, members, count }: Block): boolean {
  for (let row = 0; row < count; row++) {
    const ratio = ratios?.[row];
    if (ratio && typeof members[row] === 'bigint') continue;
    if (!Number.isSafeInteger(ratio ? keyOf(ratio) : doubles[row])) return false;
  }
  return true;
}

/** Takes out the rows that hold anything but doubles, and closes up the others. */
function takeExactRows(blocks: Block[]): Ratio[][] {
  const rows: Ratio[][] = [];
  for (let row = 0; row < blocks[0].count; row++) {
    if (blocks.some(({ ratios }) => ratios?.[row]))
      rows.push(blocks.map(({ ratios, doubles }) => ratios?.[row] ?? Ratio.of(doubles[row])));
    else for (const { doubles } of blocks) doubles[row - rows.length] = doubles[row];
  }
  return rows;
}
