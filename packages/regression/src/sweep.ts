/**
 * The sweep operator (Goodnight 1979) on a symmetric matrix of whole numbers, held as its lower triangle. It is free of
 * fractions (Bareiss 1968): every entry is the true one times the determinant of the terms swept so far.
 *
 * For the normal equations with y last, sweeping some terms leaves −(XᵀWX)⁻¹ where they meet each other, the
 * coefficients where they meet y, and on the rest of the diagonal what they leave of each sum of squares.
 */
export class Sweep {
  determinant = 1n;
  private readonly entries: bigint[][];

  constructor(lowerTriangle: bigint[][]) {
    this.entries = lowerTriangle.map((row) => [...row]);
  }

  at(i: number, j: number): bigint {
    return j <= i ? this.entries[i][j] : this.entries[j][i];
  }

  /** Brings a term into the fit. Its diagonal entry must not be zero. */
  sweep(k: number): void {
    const { entries, determinant } = this;
    const column = entries.map((_, i) => this.at(i, k));
    const pivot = column[k];
    entries.forEach((row, i) => {
      if (i === k) return;
      // Each division is exact, as every entry is a minor of the first matrix.
      for (let j = 0; j <= i; j++)
        if (j !== k) row[j] = (pivot * row[j] - column[i] * column[j]) / determinant;
    });
    entries[k][k] = -determinant;
    this.determinant = pivot;
  }
}
