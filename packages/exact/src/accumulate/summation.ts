import type { Ratio } from '../arithmetic/ratio.js';
import { slot, workspace } from '../kernels/workspace.js';
import { type BlockReader, forEachBlock } from '../read/block-reader.js';
import { copyBlock } from '../read/blocks.js';
import type { Column } from '../read/column.js';
import { BlockSum } from './block-sum.js';
import type { Plan } from './plan.js';
import { Register } from './register.js';
import { addRow, countNonFinite, emptyTotals, finalSums, type Totals } from './totals.js';

/** Up to this many rows, BigInt arithmetic on each costs less than setting up registers. */
export const FEW_ROWS = 8;

/** Looks at each round of blocks before it is added, and may change it. */
export type BlockCheck = (...blocks: BlockReader[]) => void;

/** Reads the inputs once, in constant memory, and takes the plan's sums exactly. */
export function accumulate(plan: Plan, columns: Column[], inputs: unknown[], check?: BlockCheck): Totals {
  const totals = emptyTotals(plan);
  const blockSums = columns.map(() => new BlockSum());
  let registers: Register[] | undefined;

  forEachBlock(columns, inputs, (...blocks) => {
    check?.(...blocks);
    const { start, count } = blocks[0];
    const few = count <= FEW_ROWS;
    if (few || blocks.some((block) => block.ratios)) {
      for (let i = 0; i < count; i++) {
        if (!few && !blocks.some((block) => block.ratios?.[i])) continue;
        addRow(
          plan,
          totals,
          blocks.map((block) => block.ratios?.[i] ?? block.doubles[i]),
        );
        for (const block of blocks) block.doubles[i] = 0;
      }
    }
    totals.count = start + count;
    if (few) return;

    const runSums = (): void =>
      blocks.forEach((block, input) => {
        copyBlock(block.doubles, 0, count, workspace(), slot(input));
        blockSums[input].run(slot(input), count);
      });
    runSums();
    if (blockSums.some((sum) => sum.error === Infinity)) {
      setAsideNonFinite(totals, blocks);
      runSums();
    }
    registers ??= plan.terms.map((term) => new Register(term.length));
    blockSums.forEach((sum, input) => sum.addTo(registers![input], slot(input), count, 0));
    plan.addProducts?.(registers, count, blockSums);
  });

  registers?.forEach((register, t) => (totals.sums[t] = totals.sums[t].plus(register.value())));
  return totals;
}

/** Like {@link accumulate}, for a batch function: the count, and the sums as IEEE 754 has them. */
export function exactSums(
  plan: Plan,
  columns: Column[],
  inputs: unknown[],
  check?: BlockCheck,
): [count: number, ...sums: Ratio[]] {
  const totals = accumulate(plan, columns, inputs, check);
  return [totals.count, ...finalSums(plan, totals)];
}

/** Counts the rows that have a NaN or an infinity, and puts zero in the place of those values. */
function setAsideNonFinite(totals: Totals, blocks: BlockReader[]): void {
  const [{ doubles: x, count }, { doubles: y } = blocks[0]] = blocks;
  for (let i = 0; i < count; i++) {
    if (Number.isFinite(x[i]) && Number.isFinite(y[i])) continue;
    const row = blocks.map(({ doubles }) => {
      const value = doubles[i];
      if (Number.isFinite(value)) return Math.sign(value);
      doubles[i] = 0;
      return value;
    });
    countNonFinite(totals, row.join(), 1);
  }
}
