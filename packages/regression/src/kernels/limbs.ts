// Exact arithmetic on columns of long integers. `rows` is even, and is also the distance from a limb to the next.
import { lazyKernels, workspace } from '@stats/exact/kernels';
import { LIMBS_BINARY } from './binaries.generated.js';
import { LIMB, SpanResults } from './layout.js';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Reports {@link SpanResults}. */
function span(values: number, rows: number): void {
  const heap = workspace();
  let largest = 0;
  let finest = Infinity;
  for (let i = values; i < values + rows; i++) {
    const size = Math.abs(heap[i]);
    largest = Math.max(largest, size);
    if (size === 0) continue;
    // Clearing the lowest bit takes its worth off. In a power of two that bit is the exponent's, and takes at least half.
    bits.setFloat64(0, size);
    const word = bits.getUint32(4) ? 4 : 0;
    bits.setUint32(word, bits.getUint32(word) & (bits.getUint32(word) - 1));
    finest = Math.min(finest, size - bits.getFloat64(0));
  }
  heap[SpanResults.Largest] = largest;
  heap[SpanResults.Finest] = finest;
}

/** Moves the whole multiples of a unit from the values to a limb. The unit is a product, as it may be no double. */
function cut(values: number, limb: number, rows: number, unit: number, secondUnit: number): void {
  const heap = workspace();
  for (let i = 0; i < rows; i++) {
    const whole = Math.trunc(heap[values + i] / unit / secondUnit);
    heap[limb + i] = whole;
    heap[values + i] -= whole * unit * secondUnit;
  }
}

/** Writes the aLimbs + bLimbs limbs of each row's product. b must come from `cut`, and have under 256 limbs. */
function multiply(a: number, aLimbs: number, b: number, bLimbs: number, out: number, rows: number): void {
  const heap = workspace();
  const top = aLimbs + bLimbs - 1;
  for (let row = 0; row < rows; row++) {
    let carry = 0;
    for (let k = 0; k < top; k++) {
      let digit = carry;
      for (let j = Math.max(k + 1 - aLimbs, 0); j < bLimbs && j <= k; j++)
        digit += heap[a + (k - j) * rows + row] * heap[b + j * rows + row];
      carry = Math.round(digit / LIMB);
      heap[out + k * rows + row] = digit - carry * LIMB;
    }
    heap[out + top * rows + row] = carry;
  }
}

/** Leaves Σab at the start of the memory, as aLimbs + bLimbs digits of base `LIMB` that have yet to be carried. */
function sumProducts(a: number, aLimbs: number, b: number, bLimbs: number, rows: number): void {
  const heap = workspace();
  heap.fill(0, 0, aLimbs + bLimbs);
  for (let i = 0; i < aLimbs; i++) {
    for (let j = 0; j < bLimbs; j++) {
      let dot = 0;
      for (let row = 0; row < rows; row++) dot += heap[a + i * rows + row] * heap[b + j * rows + row];
      const carry = Math.trunc(dot / LIMB);
      heap[i + j] += dot - carry * LIMB;
      heap[i + j + 1] += carry;
    }
  }
}

export const limbKernels = /* @__PURE__ */ lazyKernels(LIMBS_BINARY, { span, cut, multiply, sumProducts });
