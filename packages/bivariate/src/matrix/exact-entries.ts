// The entries that the shared estimates leave.
import type { Ratio } from '@stats/exact/arithmetic';
import { DOT_PRODUCT, evaluateSums, exactSums, exactTotal, SQUARES } from '@stats/exact/moments';
import { type Column, compareValues, isNumberList, readColumn } from '@stats/exact/read';
import { columnAt, exactList, type List } from './columns.js';
import type { Measure } from './measure.js';

type Variation = 'not finite' | 'constant' | 'varying';

/** What is found out once about a column, for all of its entries. */
export class ExactColumn {
  readonly column: Column;
  readonly values: List;
  readonly variation: Variation;
  private knownSum: Ratio | undefined;
  private knownSquares: Ratio | undefined;

  /** Unless the list is known to be of numbers that vary, it is checked, which names a bad value. */
  constructor(caller: string, index: number, list: List, isKnownToVary: boolean) {
    this.column = columnAt(caller, index);
    const checked = !isKnownToVary && isNumberList(list) ? exactList(readColumn(this.column, list)) : list;
    this.variation = isKnownToVary ? 'varying' : variationOf(checked);
    // A copy is kept only where it spares converting values again.
    this.values = checked instanceof Float64Array ? list : checked;
  }

  get sum(): Ratio {
    if (!this.knownSum) [, this.knownSum] = exactTotal(this.column, this.values);
    return this.knownSum;
  }

  get squares(): Ratio {
    if (!this.knownSquares)
      [, this.knownSum, this.knownSquares] = exactSums(SQUARES, [this.column], [this.values]);
    return this.knownSquares;
  }
}

function variationOf(values: List): Variation {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(typeof value === 'number' ? Number.isFinite(value) : value.isFinite())) return 'not finite';
  }
  for (let i = 1; i < values.length; i++) if (compareValues(values[i], values[0])) return 'varying';
  return 'constant';
}

export function exactEntry(measure: Measure, x: ExactColumn, y: ExactColumn): number {
  if (x.variation === 'not finite' || y.variation === 'not finite') return NaN;
  if (x.variation === 'constant' || y.variation === 'constant') return measure.isCorrelation ? NaN : 0;
  if (x === y && measure.isCorrelation) return 1;
  const products = x === y ? x.squares : sumOfProducts(x, y);
  const squares = measure.isCorrelation ? [x.squares, y.squares] : [];
  return evaluateSums(measure, x.values.length, [x.sum, y.sum, products, ...squares]);
}

function sumOfProducts(x: ExactColumn, y: ExactColumn): Ratio {
  const [, products] = exactSums(DOT_PRODUCT, [x.column, y.column], [x.values, y.values]);
  return products;
}
