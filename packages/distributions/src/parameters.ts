import { outOfRange, readNumber } from '@stats/exact/read';

/** The limit of every parameter but a scale. Beyond it, the terms that cancel in a density outgrow a double-double. */
export const MOST = 1e10;

/** A shape, or a number of degrees of freedom. */
export function readShape(caller: string, name: string, given: unknown): number {
  const shape = readNumber(caller, name, given);
  if (shape >= 0.001 && shape <= MOST) return shape;
  throw outOfRange(caller, name, shape, 'from 0.001 to 10^10');
}
