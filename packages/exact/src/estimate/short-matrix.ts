import { Ball } from '../arithmetic/ball.js';
import { CAPACITY, claimCount, slot, workspace } from '../kernels/workspace.js';
import type { NumberList } from '../read/blocks.js';
import { settleCorrelation } from '../round/correlation.js';
import { settleQuotient } from '../round/settle.js';
import { LONGEST_SHORT_LIST, multiply, ShortList } from './short-list.js';

interface Cut {
  readonly list: ShortList;
  readonly sxx: Ball;
}

/** This limits what `cuts` holds on to. */
const MOST_KEPT = 256;

/** One for each place in the workspace that has been needed. */
const cuts: Cut[] = [];
const scratch = /* @__PURE__ */ new Ball();

/**
 * The correctly rounded correlation or sample covariance of every two lists of one length, with NaN for those that it cannot settle; or undefined
 * if they are not short. Each list is cut once if the workspace holds them all.
 */
export function shortMatrix(
  lists: readonly ArrayLike<unknown>[],
  isCorrelation: boolean,
): number[][] | undefined {
  const count = lists[0].length;
  if (count > LONGEST_SHORT_LIST) return undefined;
  const covariance = ({ high, low, error }: Ball): number => settleQuotient(high, low, error, count - 1);
  function entry(x: Cut, y: Cut): number {
    const sxy = multiply(x.list, y.list, scratch);
    return isCorrelation ? settleCorrelation(sxy, x.sxx, y.sxx) : covariance(sxy);
  }
  const matrix = Array<number[]>(lists.length);
  const stride = (count + 2) & ~1;
  // The workspace keeps the parts of `most` lists at a time. Each later list is cut into one spare place, and paired with the kept lists.
  const most = Math.min(lists.length, Math.floor(CAPACITY / (2 * stride)) - 1, MOST_KEPT);
  const kept = Array<Cut | undefined>(most);
  for (let first = 0; first < lists.length; first += most) {
    for (let i = first; i < lists.length; i++) {
      const place = Math.min(i - first, most);
      const at = slot(0) + 2 * stride * place;
      const cut = (cuts[place] ??= { list: new ShortList(), sxx: new Ball() });
      const heap = workspace();
      const claims = claimCount();
      const isLoaded = cut.list.load(heap, lists[i] as NumberList, count, at);
      // A getter may have called the library, and so overwritten the workspace.
      if (!isLoaded && claimCount() !== claims) kept.fill(undefined);
      const x = isLoaded && cut.list.cut(at + stride, scratch, cut.sxx) ? cut : undefined;
      const row = (matrix[i] ??= Array<number>(lists.length));
      for (let j = 0; j < place; j++) {
        const y = kept[j];
        row[first + j] = matrix[first + j][i] = x && y ? entry(x, y) : NaN;
      }
      if (place === most) continue;
      kept[place] = x;
      // A list that can be cut is finite and not constant.
      row[i] = !x ? NaN : isCorrelation ? 1 : covariance(x.sxx);
    }
  }
  return matrix;
}
