import { Moments } from '@stats/statistics';

/** Sums one part of the shared data. Only the small stored form travels back. */
export default function summarise({ data, from, to }) {
  return new Moments().addAll(data.subarray(from, to)).toJSON();
}
