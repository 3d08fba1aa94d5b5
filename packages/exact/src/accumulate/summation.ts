import { Ratio } from '../arithmetic/ratio.js';
import { RatioSum } from '../arithmetic/ratio-sum.js';
import { slot, workspace } from '../kernels/workspace.js';
import { type BlockReader, forEachBlock } from '../read/block-reader.js';
import { copyBlock } from '../read/blocks.js';
import type { Column, Value } from '../read/column.js';
import { type CountAndSums, sumsOfOneType } from './one-type.js';
import type { SumPlan } from './plan.js';
import { giveBack, type Register, takeRegister } from './register.js';
import { addSum, Factor } from './slices.js';

/** Up to this many rows, BigInt arithmetic on each costs less than setting up registers. */
export const FEW_ROWS = 8;

/**
 * Reads the inputs once, and takes the plan's sums exactly; for numbers, in constant memory.
 * `addOther` takes over the rows that do not go through the kernels.
 */
export function exactSums(
  plan: SumPlan,
  columns: Column[],
  inputs: unknown[],
  addOther?: typeof addRow,
): [count: number, ...sums: Ratio[]] {
  const ofDoubles = (column: Column, doubles: unknown): CountAndSums =>
    sumsByBlock(plan, [column], [doubles]);
  const isPowers =
    plan.inputs === 1 && !plan.check && !addOther && plan.terms.every((term, t) => term.length === t + 1);
  return (
    (isPowers && sumsOfOneType(columns[0], inputs[0], plan.terms.length, ofDoubles)) ||
    sumsByBlock(plan, columns, inputs, addOther)
  );
}

/** Rows of finite doubles go through the kernels, and the others one by one. */
function sumsByBlock(
  plan: SumPlan,
  columns: Column[],
  inputs: unknown[],
  addOther?: typeof addRow,
): CountAndSums {
  const { terms } = plan;
  const totals = terms.map(() => new RatioSum());
  const others = zeroSums(plan);
  /** Each sum's terms that have a NaN or an infinity as a factor, added as IEEE 754 does. */
  const specials = terms.map(() => 0);
  let registers: Register[] | undefined;
  let rows = 0;

  function takeRow(blocks: BlockReader[], i: number, isExact: boolean): void {
    if (isExact || addOther) {
      const row = blocks.map((block) => block.ratios?.[i] ?? block.doubles[i]);
      if (addOther) addOther(plan, others, row);
      else productsOf(plan, row).forEach((product, t) => totals[t].add(product));
      for (const block of blocks) block.doubles[i] = 0;
      return;
    }
    for (let t = 0; t < terms.length; t++) {
      let product = 1;
      for (const input of terms[t]) {
        const x = blocks[input].doubles[i];
        product *= Number.isFinite(x) ? Math.sign(x) : x;
      }
      if (!Number.isFinite(product)) specials[t] += product;
    }
    for (const block of blocks) if (!Number.isFinite(block.doubles[i])) block.doubles[i] = 0;
  }

  forEachBlock(columns, inputs, (...blocks) => {
    plan.check?.(...blocks);
    const { count } = blocks[0];
    const few = count <= FEW_ROWS;
    rows += count;
    const load = (): Factor[] =>
      blocks.map((block, input) => {
        copyBlock(block.doubles, 0, count, workspace(), slot(input));
        return new Factor(input, count);
      });
    let factors = few || blocks.some((block) => block.ratios) ? undefined : load();
    if (!factors?.every(({ largest }) => largest < Infinity)) {
      for (let i = 0; i < count; i++) {
        let isExact = few;
        let isFinite = true;
        for (const block of blocks) {
          isExact ||= !!block.ratios?.[i];
          isFinite &&= Number.isFinite(block.doubles[i]);
        }
        if (isExact || !isFinite) takeRow(blocks, i, isExact);
      }
      if (few) return;
      factors = load();
    }
    registers ??= terms.map((term) => takeRegister(term.length));
    if (terms[0].length === 1) factors.forEach((factor, input) => addSum(registers![input], factor));
    plan.addProducts?.(registers, count, factors);
  });

  const sums = totals.map((total, t) => {
    if (addOther) total.add(others[t]);
    if (specials[t] !== 0) total.add(Ratio.of(specials[t]));
    if (registers) total.add(registers[t].value());
    return total.value();
  });
  registers?.forEach(giveBack);
  return [rows, ...sums];
}

export function zeroSums(plan: SumPlan): Ratio[] {
  return plan.terms.map(() => new Ratio(0n));
}

/** Adds one row's terms to the sums, or takes them off. */
export function addRow(plan: SumPlan, sums: Ratio[], row: readonly Value[], subtract?: boolean): void {
  productsOf(plan, row).forEach((product, t) => {
    sums[t] = subtract ? sums[t].minus(product) : sums[t].plus(product);
  });
}

function productsOf(plan: SumPlan, row: readonly Value[]): Ratio[] {
  const factors = row.map(Ratio.of);
  return plan.terms.map((term) => {
    let product = factors[term[0]];
    for (let i = 1; i < term.length; i++) product = product.times(factors[term[i]]);
    return product;
  });
}
