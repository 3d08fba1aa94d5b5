import { readOptions, refuseSurplus } from '@stats/exact/core';
import { readBandwidth } from './bandwidth.js';
import { type Ends, readBounds, requireWithin } from './bounds.js';
import type { Kernel } from './kernels/kernel.js';
import { readKernel } from './kernels/names.js';
import { readSample, type Sample } from './sample.js';

/** What `kde` and `kdeRandom` are both made from. `own` is the one option that they do not share. */
export interface Model<Own> {
  readonly sample: Sample;
  readonly kernel: Kernel;
  readonly h: number;
  readonly bounds: Ends;
  readonly own: Own;
}

/** Reads `(data, h, kernel, options)`, where the kernel may be left out. */
export function readModel<Own>(
  caller: string,
  args: unknown[],
  key: string,
  readOwn: (value: unknown) => Own,
): Model<Own> {
  const hasKernel = typeof args[2] !== 'object' || args[2] === null;
  const count = hasKernel ? 4 : 3;
  // A kernel's name after the options would pass for a callback's key.
  if (typeof args[count] === 'string' && !hasKernel)
    throw new TypeError(`${caller}: the kernel goes before the options`);
  refuseSurplus(caller, args, count);
  const options = readOptions(caller, args[count - 1] as Record<string, unknown> | undefined, [
    key,
    'weights',
    'bounds',
  ]);
  const own = readOwn(options[key]);
  const kernel = readKernel(caller, hasKernel ? args[2] : undefined);
  const bounds = readBounds(caller, options.bounds);
  const sample = readSample(caller, args[0], options.weights);
  const h = readBandwidth(caller, args[1], sample, kernel);
  requireWithin(caller, bounds, sample, h);
  return { sample, kernel, h, bounds, own };
}
