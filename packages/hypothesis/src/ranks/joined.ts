import { StatisticsError } from '@stats/exact';
import { readValues, requireIterable, type Values } from '@stats/exact/read';

/** Two samples of data as one, with the m values of a before the n of b. */
export function readJoined(caller: string, a: unknown, b: unknown): { values: Values; m: number; n: number } {
  // Before a is read: if it holds both samples, its own error would advise joining them.
  requireIterable(caller, 'b', b);
  const [first, second] = [readValues(caller, 'a', a), readValues(caller, 'b', b)];
  const [m, n] = [first.doubles.length, second.doubles.length];
  if (!m || !n) throw new StatisticsError(`${caller}: ${m ? 'b' : 'a'} is empty; each sample needs a value`);
  return { values: joined(first, second), m, n };
}

function joined(a: Values, b: Values): Values {
  const doubles = new Float64Array(a.doubles.length + b.doubles.length);
  doubles.set(a.doubles);
  doubles.set(b.doubles, a.doubles.length);
  const ratios = a.ratios ?? (b.ratios && []);
  b.ratios?.forEach((ratio, i) => (ratios![a.doubles.length + i] = ratio));
  return { column: a.column, doubles, ratios };
}
