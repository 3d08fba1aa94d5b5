// Linear least squares. A matrix is a list of columns.

export type Vector = Float64Array | number[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

/** The upper triangle R of A = QR, and Qᵀb. */
export interface Triangle {
  readonly r: number[][];
  readonly projection: number[];
}

/**
 * By modified Gram–Schmidt, which is backward stable for least squares if b is treated as one more column (Björck 1967).
 * It overwrites both arguments, and leaves Q's columns times R's diagonal in the first. A column that depends on those before it has a zero, or rounding noise, on the diagonal.
 */
export function triangleOf(columns: Vector[], b: Vector): Triangle {
  const r = columns.map(() => columns.map(() => 0));
  const projection = columns.map((q, j) => {
    const length = (r[j][j] = norm(q));
    if (!length) return 0;
    const takeOut = (other: Vector): number => {
      const along = dot(q, other) / length;
      for (let i = 0, factor = along / length; i < q.length; i++) other[i] -= factor * q[i];
      return along;
    };
    for (let k = j + 1; k < columns.length; k++) r[k][j] = takeOut(columns[k]);
    return takeOut(b);
  });
  return { r, projection };
}

/** The x with R · x = Qᵀb. An unknown whose diagonal is zero is left at 0. */
export function solve({ r, projection }: Triangle): number[] {
  const x = [...projection];
  for (let j = x.length - 1; j >= 0; j--) {
    x[j] = r[j][j] ? x[j] / r[j][j] : 0;
    for (let i = 0; i < j; i++) x[i] -= r[j][i] * x[j];
  }
  return x;
}

/** R · x */
export function product(r: number[][], x: number[]): number[] {
  return r.map((_, i) => r.reduce((sum, column, j) => sum + column[i] * x[j], 0));
}

/** The columns of R⁻¹. */
export function inverseOf(r: number[][]): number[][] {
  return r.map((_, j) => solve({ r, projection: r.map((_, i) => +(i === j)) }));
}

/**
 * The roots of the diagonal of (RᵀR)⁻¹. For columns of length 1, each is 1 over what the others leave of its column: the root of its
 * variance inflation factor.
 */
export function inflationsOf(r: number[][]): number[] {
  const inverse = inverseOf(r);
  return r.map((column, j) => (column[j] ? norm(inverse.map((each) => each[j])) : Infinity));
}
