/** Sorts the keys from `from` to before `to`, of which none is NaN. It suits a few dozen at most. */
export function insertionSort(keys: Float64Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    let j = i;
    for (; j > from && keys[j - 1] > key; j--) keys[j] = keys[j - 1];
    keys[j] = key;
  }
}
