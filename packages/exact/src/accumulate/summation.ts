import { Ratio } from '../arithmetic/ratio.js';
import { slot, workspace } from '../kernels/workspace.js';
import { forEachBlock } from '../read/block-reader.js';
import { copyBlock } from '../read/blocks.js';
import type { Column, Value } from '../read/column.js';
import { BlockSum } from './block-sum.js';
import type { Plan } from './plan.js';
import { Register } from './register.js';

/** Up to this many rows, BigInt arithmetic on each costs less than setting up registers. */
export const FEW_ROWS = 8;

/**
 * Reads the inputs once, in constant memory, and takes the plan's sums exactly. Rows of finite doubles
 * go through the kernels, and the others, by way of `addOther`, through BigInt arithmetic.
 */
export function exactSums(
  plan: Plan,
  columns: Column[],
  inputs: unknown[],
  addOther = addRow,
): [count: number, ...sums: Ratio[]] {
  const sums = zeroSums(plan);
  const blockSums = columns.map(() => new BlockSum());
  let registers: Register[] | undefined;
  let total = 0;

  forEachBlock(columns, inputs, (...blocks) => {
    plan.check?.(...blocks);
    const { count } = blocks[0];
    const few = count <= FEW_ROWS;
    total += count;
    // NaN in a sum of products, or in a lone Σx, is NaN in every result. The rest only needs reading.
    if (Number.isNaN((sums[2] ?? sums.at(-1)).sign())) return void sums.fill(Ratio.of(NaN));
    const runSums = (): boolean[] =>
      blocks.map((block, input) => {
        copyBlock(block.doubles, 0, count, workspace(), slot(input));
        blockSums[input].run(slot(input), count);
        return blockSums[input].error < Infinity && !block.ratios;
      });
    if (few || runSums().includes(false)) {
      for (let i = 0; i < count; i++) {
        if (few || blocks.some((block) => block.ratios?.[i] || !Number.isFinite(block.doubles[i]))) {
          addOther(
            plan,
            sums,
            blocks.map((block) => block.ratios?.[i] ?? block.doubles[i]),
          );
          for (const block of blocks) block.doubles[i] = 0;
        }
      }
      if (few) return;
      runSums();
    }
    registers ??= plan.terms.map((term) => new Register(term.length));
    blockSums.forEach((sum, input) => sum.addTo(registers![input], slot(input), count));
    plan.addProducts?.(registers, count, blockSums);
  });

  return [total, ...sums.map((sum, t) => (registers ? sum.plus(registers[t].value()) : sum))];
}

export function zeroSums(plan: Plan): Ratio[] {
  return plan.terms.map(() => new Ratio(0n));
}

/** Adds one row's terms to the sums, or takes them off. */
export function addRow(plan: Plan, sums: Ratio[], row: readonly Value[], subtract?: boolean): void {
  const factors = row.map(Ratio.of);
  plan.terms.forEach((term, t) => {
    let product = factors[term[0]];
    for (let i = 1; i < term.length; i++) product = product.times(factors[term[i]]);
    sums[t] = subtract ? sums[t].minus(product) : sums[t].plus(product);
  });
}
