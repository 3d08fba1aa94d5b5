// Estimates for every pair of many lists, a tile of pairs at a time.
import { Ball } from '../arithmetic/ball.js';
import { exponentOf, powerOfTwo } from '../arithmetic/float.js';
import type { Estimates } from '../formula/formula.js';
import type { NumberList } from '../read/blocks.js';
import { type CentredSums, estimateByBlocks, estimateMoments, productsOf, type Spread } from './moments.js';
import { pairEstimates } from './sums.js';

/** Lists along each side of a tile. The parts of twice as many must share the workspace, in blocks of 800 values. */
const SIDE = 24;

/** Up to this many lists, starting again when a centre moves costs less than finding the centres first. */
const FEW_LISTS = 12;

/** The sums of the pairs of some lists, the rows, with others, the columns. Products come row by row. */
interface Tile {
  readonly rows: CentredSums[];
  readonly columns: CentredSums[];
  readonly products: Ball[];
}

/**
 * The sums of any two of many lists of one length, or undefined if a list cannot be estimated. It keeps one row of
 * tiles, so it is quick if the larger index changes slowly.
 */
export function estimateMatrix(
  caller: string,
  lists: NumberList[],
): ((i: number, j: number) => Estimates) | undefined {
  const spreads = lists.length > FEW_LISTS ? spreadsOf(lists) : undefined;
  const first = spreads === null ? undefined : tileOf(lists, spreads, 0, 0);
  if (!first) return undefined;
  let strip = 0;
  let tiles = [first];

  return (i, j) => {
    const [larger, smaller] = i < j ? [j, i] : [i, j];
    const [row, column] = [larger % SIDE, smaller % SIDE];
    if (larger - row !== strip) [strip, tiles] = [larger - row, []];
    const tile = (tiles[(smaller - column) / SIDE] ??=
      tileOf(lists, spreads!, strip, smaller - column) ?? NO_TILE);
    if (tile === NO_TILE) return pairEstimates(caller, lists[0].length, UNKNOWN, UNKNOWN, UNKNOWN.sum);
    const { rows, columns, products } = tile;
    const index = rows === columns ? (row * (row - 1)) / 2 + column : row * SIDE + column;
    const xy = i === j ? rows[row].squares : products[index];
    const [x, y] = i < j ? [columns[column], rows[row]] : [rows[row], columns[column]];
    return pairEstimates(caller, lists[0].length, x, y, xy);
  };
}

/** Stands for a tile that failed although each of its lists could be estimated alone. */
const NO_TILE: Tile = { rows: [], columns: [], products: [] };
const UNKNOWN = { centre: 0, sum: /* @__PURE__ */ new Ball(NaN), squares: /* @__PURE__ */ new Ball(NaN) };

/** A centre for each list that will not have to move, or null if a list cannot be estimated. */
function spreadsOf(lists: NumberList[]): Spread[] | null {
  const spreads = [];
  for (const list of lists) {
    const x = estimateMoments(list)?.inputs[0];
    if (!x) return null;
    // A block's grid is about 2^-25 of the root of its squares, and the centre must be a multiple of it.
    const step = powerOfTwo((exponentOf(x.squares.high) >> 1) - 18);
    const mean = x.centre + x.sum.high / list.length;
    const centre = Math.abs(mean) < 2 ** 53 * step ? Math.round(mean / step) * step : mean;
    spreads.push({ centre, meanSquare: x.squares.high / list.length });
  }
  return spreads;
}

/** The tile whose rows and columns start at these lists. On the diagonal, it has only the pairs below that. */
function tileOf(
  lists: NumberList[],
  spreads: Spread[] | undefined,
  firstRow: number,
  firstColumn: number,
): Tile | undefined {
  const isDiagonal = firstRow === firstColumn;
  const height = Math.min(SIDE, lists.length - firstRow);
  const pick = <T>(all: T[]): T[] => [
    ...all.slice(firstRow, firstRow + SIDE),
    ...(isDiagonal ? [] : all.slice(firstColumn, firstColumn + SIDE)),
  ];
  const multiply = (inputs: CentredSums[], count: number): Ball[] => {
    const products = [];
    for (let row = 0; row < height; row++) {
      const [start, end] = isDiagonal ? [0, row] : [height, height + SIDE];
      for (let column = start; column < end; column++)
        products.push(productsOf(inputs[column], inputs[row], count));
    }
    return products;
  };
  const pairs = isDiagonal ? (height * (height - 1)) / 2 : height * SIDE;
  const found = estimateByBlocks(pick(lists), pairs, multiply, spreads && pick(spreads));
  if (!found) return undefined;
  const { inputs, totals } = found;
  return { rows: inputs, columns: isDiagonal ? inputs : inputs.slice(height), products: totals };
}
