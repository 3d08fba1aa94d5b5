import { valueOutOfRange, type Values } from '@stats/exact/read';

/** The sign of a value of a geometric or harmonic mean: 0, 1 or NaN. A negative value is refused. */
export function checkedSign({ doubles, ratios, column }: Values, index: number): number {
  const sign = ratios?.[index]?.sign() ?? Math.sign(doubles[index]);
  if (sign < 0) throw valueOutOfRange(column, ratios?.[index] ?? doubles[index], 'zero or positive', index);
  return Math.abs(sign);
}
