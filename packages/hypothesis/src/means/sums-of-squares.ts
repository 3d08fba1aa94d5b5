import { LazyRatio } from '@stats/exact/arithmetic';
import type { SampleMoments } from '@stats/exact/inference';
import type { Squares } from '../results/f.js';

const countOf = (groups: SampleMoments[]): number => groups.reduce((total, group) => total + group.count, 0);

export function squaresWithin(groups: SampleMoments[]): Squares {
  return [LazyRatio.sum(groups, ({ sxx }) => sxx), countOf(groups) - groups.length];
}

/**
 * A double c near the weighted mean x̄, for Σ wᵢ(x̄ᵢ − x̄)² = Σ wᵢ(x̄ᵢ − c)² − (Σ wᵢ(x̄ᵢ − c))² / Σ wᵢ. That holds for any c. This one keeps an
 * estimate from cancelling, and keeps the exact terms short, where x̄ itself may be as long as all of the samples' denominators.
 */
function originOf<G extends SampleMoments>(groups: G[], shareOf: (group: G) => number): LazyRatio {
  const rough = groups.reduce((total, group) => total + group.mean.estimate.high * shareOf(group), 0);
  return LazyRatio.of(Number.isFinite(rough) ? rough : 0);
}

/** The weighted squares of the groups' means about their weighted mean. `total` is that of the weights. */
export function squaresOfMeans<G extends SampleMoments>(
  groups: G[],
  weightOf: (group: G) => LazyRatio,
  total: LazyRatio,
): LazyRatio {
  const origin = originOf(groups, (group) => weightOf(group).estimate.high / total.estimate.high);
  const offsets = LazyRatio.sum(groups, (group) => group.mean.minus(origin).times(weightOf(group)));
  const squares = LazyRatio.sum(groups, (group) => {
    const offset = group.mean.minus(origin);
    return offset.times(offset).times(weightOf(group));
  });
  return squares.minus(offsets.times(offsets).over(total));
}

export function squaresBetween(groups: SampleMoments[]): Squares {
  const { of } = LazyRatio;
  return [squaresOfMeans(groups, ({ count }) => of(count), of(countOf(groups))), groups.length - 1];
}

/** The squares between the cells of a balanced table, split by their cause. `all` has the same cells in one list. */
export function squaresOfEffects(
  cells: SampleMoments[][],
  all: SampleMoments[],
): Record<'rows' | 'columns' | 'interaction', Squares> {
  const { of, sum } = LazyRatio;
  const origin = originOf(all, () => 1 / all.length);
  const offset = (cell: SampleMoments): LazyRatio => cell.mean.minus(origin);
  const square = (x: LazyRatio): LazyRatio => x.times(x);
  const [r, c, perCell] = [cells.length, cells[0].length, of(all[0].count)];
  const rowTotals = cells.map((row) => sum(row, offset));
  const columnTotals = cells[0].map((_, j) => sum(cells, (row) => offset(row[j])));
  const ofMean = square(sum(rowTotals, (total) => total)).over(of(r * c));
  const ofRows = sum(rowTotals, square).over(of(c));
  const ofColumns = sum(columnTotals, square).over(of(r)).minus(ofMean);
  const ofCells = sum(all, (cell) => square(offset(cell)));
  return {
    rows: [ofRows.minus(ofMean).times(perCell), r - 1],
    columns: [ofColumns.times(perCell), c - 1],
    interaction: [ofCells.minus(ofRows).minus(ofColumns).times(perCell), (r - 1) * (c - 1)],
  };
}
