/** Below this length, a loop is done sooner than a view for `set` is made. */
const LEAST_FOR_SET = 64;

/** Copies `count` values from `source[from]` on to `target[at]` on. */
export function copy(
  source: Float64Array,
  from: number,
  count: number,
  target: Float64Array,
  at: number,
): void {
  if (count >= LEAST_FOR_SET) target.set(source.subarray(from, from + count), at);
  else for (let i = 0; i < count; i++) target[at + i] = source[from + i];
}
