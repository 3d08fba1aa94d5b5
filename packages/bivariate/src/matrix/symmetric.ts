/** Builds a symmetric matrix. It asks for the entries with j ≤ i, a row at a time. */
export function symmetric(size: number, entry: (i: number, j: number) => number): number[][] {
  const matrix = Array<number[]>(size);
  for (let i = 0; i < size; i++) {
    matrix[i] = Array<number>(size);
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = entry(i, j);
  }
  return matrix;
}
