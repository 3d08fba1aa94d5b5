/** Stands for a probability of 1, so that the least that a double can show is still far from underflow. */
const CERTAIN = 2 ** 600;

/**
 * The share of all ways to deal the values whose gap, |i · n − j · m| after i of one sample and j of the other, is at some point as great.
 * A deal is a path on the lattice of (i, j), and its gap counts only where a run of ties ends. Each point holds the probability that a path through it
 * has had the gap (Viehmann 2021). That is a weighted mean of two others, so nothing cancels.
 */
export function chanceOfGap(gap: number, m: number, n: number, isEnd: Uint8Array): number {
  // The shorter side is the one that is kept.
  if (n > m) return chanceOfGap(gap, n, m, isEnd);
  if (m + n <= 50) return shareOfPaths(gap, m, n, isEnd);
  const chances = new Float64Array(n + 1);
  for (let i = 0; i <= m; i++) advance(chances, i, m, gap, isEnd);
  return chances[n] / CERTAIN;
}

/** From the points with i − 1 to those with i. Of the paths to a point, a share of i / (i + j) comes from there. */
function advance(chances: Float64Array, i: number, m: number, gap: number, isEnd: Uint8Array): void {
  const n = chances.length - 1;
  for (let j = i ? 0 : 1, last = 0; j <= n; j++)
    chances[j] = last =
      isEnd[i + j] && Math.abs(i * n - j * m) >= gap ? CERTAIN : (i * chances[j] + j * last) / (i + j);
}

/** The same by counting the paths. For up to 50 values there are under 2^53, so only the quotient is rounded. */
function shareOfPaths(gap: number, m: number, n: number, isEnd: Uint8Array): number {
  const [all, withGap] = [Array<number>(n + 1).fill(1), Array<number>(n + 1).fill(0)];
  for (let i = 0; i <= m; i++)
    for (let j = 0; j <= n; j++) {
      if (i && j) all[j] += all[j - 1];
      withGap[j] =
        isEnd[i + j] && Math.abs(i * n - j * m) >= gap ? all[j] : withGap[j] + (j && withGap[j - 1]);
    }
  return withGap[n] / all[n];
}
