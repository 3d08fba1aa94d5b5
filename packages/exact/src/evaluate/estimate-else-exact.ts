/**
 * The strategy of Ziv (1991), for a statistic that is no formula in moments. `estimate` gives the correctly
 * rounded result, or NaN if it cannot tell or the data is not a list of numbers. Then `exact` reads the data.
 */
export function estimateElseExact<Data, Answer>(
  data: Data,
  estimate: (data: Data) => number,
  exact: (data: Data) => Answer,
): Answer {
  const rounded = estimate(data);
  // Only numbers are estimated, and every statistic of numbers is a number.
  return Number.isNaN(rounded) ? exact(data) : (rounded as Answer);
}
