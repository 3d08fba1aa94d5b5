import { copyShort, type NumberList } from '../read/blocks.js';

/** Up to this many values, plain loops beat the set-up of a kernel. */
export const SHORT = 128;

const scratch = /* @__PURE__ */ new Float64Array(SHORT);

/** A short list in a shared buffer, or undefined if it must be read the general way. */
export function loadShort(list: NumberList, count: number): Float64Array | undefined {
  return copyShort(list, count, scratch) ? scratch : undefined;
}
