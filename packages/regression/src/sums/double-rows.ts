// The sums of rows of doubles. A stretch of each input becomes whole numbers of a few limbs, which the kernels multiply exactly.
import { exponentOf, powerOfTwo, type Ratio } from '@stats/exact/arithmetic';
import { workspace } from '@stats/exact/kernels';
import { type Design, termValues } from '../design.js';
import { ARRAYS, LIMB_BITS, MOST_ROWS, SpanResults } from '../kernels/layout.js';
import { limbKernels } from '../kernels/limbs.js';
import { DigitSum } from './digit-sum.js';
import type { Scale } from './scales.js';

/** A column of whole numbers, each of which is worth 2^unit. */
interface Limbs {
  readonly count: number;
  readonly unit: number;
}

/** Such a column in the kernels' memory. */
interface Placed extends Limbs {
  readonly at: number;
}

/** Magnitudes within this many bits of each other make an x of at most four limbs, whose powers stay short. */
const BAND_BITS = 32;

export class DoubleRows {
  /** Whether there has been a NaN or an infinity, which makes the sums void. */
  isVoid = false;
  /** Even a few rows take many products, so the kernels are always worth compiling. */
  private readonly kernels = limbKernels(Infinity);
  private readonly heap = workspace();
  private readonly sums: DigitSum[];
  /** The first place in the memory that is not in use. */
  private free = 0;
  /** The rows in each limb. */
  private rows = 0;

  /** `checkScales` is called whenever the scales may have grown, before any work is done with them. */
  constructor(
    private readonly design: Design,
    private readonly scales: Scale[],
    private readonly isWeighted: boolean,
    private readonly checkScales: () => void,
  ) {
    this.sums = design.products.map(() => new DigitSum());
  }

  /** Adds the first `count` rows of the inputs. */
  add(inputs: Float64Array[], count: number): void {
    for (let from = 0; from < count && !this.isVoid; from += MOST_ROWS)
      this.addStretch(inputs.map((input) => input.subarray(from, Math.min(from + MOST_ROWS, count))));
  }

  values(): Ratio[] {
    return this.sums.map((sum) => sum.value());
  }

  private addStretch(inputs: Float64Array[]): void {
    const { length } = inputs[0];
    // The kernels take two rows at a time, so an odd count is made up with a row of zeros.
    this.rows = length + (length & 1);
    this.free = ARRAYS + inputs.length * this.rows;
    const sizes = inputs.map((input, i) => this.load(input, i));
    if (this.isVoid) return;
    this.checkScales();
    if (this.design.isPolynomial && sizes[0].count > 4) {
      const bands = byMagnitude(inputs);
      if (bands.length > 1) return bands.forEach((band) => this.addStretch(band));
    }
    if (this.free + this.rows * this.limbsNeeded(sizes) > this.heap.length) {
      this.addStretch(inputs.map((input) => input.subarray(0, length >> 1)));
      this.addStretch(inputs.map((input) => input.subarray(length >> 1)));
      return;
    }

    const columns = sizes.map((size, i) => this.cut(i, size));
    const terms = termValues(this.design.terms, columns, this.ones(length), (a, b) => this.multiply(a, b));
    const weights = columns.at(-1)!;
    const weighted = this.isWeighted
      ? terms.map((term, t) => (t ? this.multiply(term, weights) : weights))
      : terms;
    const { kernels } = this;
    this.design.products.forEach(([left, right], t) => {
      const [a, b] = [weighted[left], terms[right]];
      kernels.sumProducts(a.at, a.count, b.at, b.count, this.rows);
      this.sums[t].add(this.heap, a.count + b.count, a.unit + b.unit);
    });
  }

  /** Copies an input to the memory, and finds the limbs that it needs. */
  private load(input: Float64Array, index: number): Limbs {
    const { kernels, heap, rows } = this;
    const at = ARRAYS + index * rows;
    heap[at + rows - 1] = 0;
    heap.set(input, at);
    kernels.span(at, rows);
    const largest = heap[SpanResults.Largest];
    this.isVoid ||= !(largest < Infinity);
    if (!(largest > 0 && largest < Infinity)) return { count: 1, unit: 0 };
    const top = trueExponentOf(largest) + 1;
    const finest = trueExponentOf(heap[SpanResults.Finest]);
    this.scales[index].includeDoubles(finest, top);
    const count = Math.ceil((top - finest) / LIMB_BITS);
    return { count, unit: top - count * LIMB_BITS };
  }

  /** At least the limbs of all the columns that a stretch makes. */
  private limbsNeeded(sizes: Limbs[]): number {
    const weights = this.isWeighted ? sizes.at(-1)!.count : 0;
    let total = 1 + weights;
    for (const { input, power } of this.design.terms) {
      const limbs = power * sizes[input].count;
      total += limbs + (weights && limbs + weights);
    }
    return total;
  }

  private allocate(count: number, unit: number): Placed {
    const at = this.free;
    this.free += count * this.rows;
    return { at, count, unit };
  }

  private ones(length: number): Placed {
    const ones = this.allocate(1, 0);
    this.heap[ones.at + this.rows - 1] = 0;
    this.heap.fill(1, ones.at, ones.at + length);
    return ones;
  }

  private cut(index: number, { count, unit }: Limbs): Placed {
    const { rows } = this;
    const column = this.allocate(count, unit);
    for (let k = count - 1; k >= 0; k--) {
      const exponent = unit + k * LIMB_BITS;
      const half = exponent >> 1;
      this.kernels.cut(
        ARRAYS + index * rows,
        column.at + k * rows,
        rows,
        powerOfTwo(half),
        powerOfTwo(exponent - half),
      );
    }
    return column;
  }

  private multiply(a: Placed, b: Placed): Placed {
    const product = this.allocate(a.count + b.count, a.unit + b.unit);
    this.kernels.multiply(a.at, a.count, b.at, b.count, product.at, this.rows);
    return product;
  }
}

/** ⌊log₂x⌋, for subnormals too. */
function trueExponentOf(x: number): number {
  return x < 1e-300 ? exponentOf(x * 2 ** 100) - 100 : exponentOf(x);
}

/** The rows in groups, in each of which the first input's magnitudes are near each other. */
function byMagnitude(inputs: Float64Array[]): Float64Array[][] {
  const bands = new Map<number, number[]>();
  inputs[0].forEach((x, row) => {
    const band = Math.floor(trueExponentOf(Math.abs(x)) / BAND_BITS);
    if (!bands.get(band)?.push(row)) bands.set(band, [row]);
  });
  return Array.from(bands.values(), (rows) =>
    inputs.map((input) => Float64Array.from(rows, (row) => input[row])),
  );
}
