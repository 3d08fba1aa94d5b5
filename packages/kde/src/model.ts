import { readOptions, refuseSurplus } from '@stats/exact/read';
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

/** Reads `(data, h, kernel, options)`, where the kernel may be left out. `args` is the whole list of them. */
export function readModel<Own>(
  caller: string,
  given: Record<'data' | 'h' | 'kernel' | 'options', unknown>,
  args: ArrayLike<unknown>,
  key: string,
  readOwn: (value: unknown) => Own,
): Model<Own> {
  const hasKernel = typeof given.kernel !== 'object' || given.kernel === null;
  if (typeof given.options === 'string' && !hasKernel)
    throw new TypeError(`${caller}: the kernel goes before the options`);
  refuseSurplus(caller, args, hasKernel ? 4 : 3);
  const last = (hasKernel ? given.options : given.kernel) as Record<string, unknown> | undefined;
  const options = readOptions(caller, last, [key, 'weights', 'bounds']);
  const own = readOwn(options[key]);
  const kernel = readKernel(caller, hasKernel ? given.kernel : undefined);
  const bounds = readBounds(caller, options.bounds);
  const sample = readSample(caller, given.data, options.weights);
  const h = readBandwidth(caller, given.h, sample, kernel);
  requireWithin(caller, bounds, sample, h);
  return { sample, kernel, h, bounds, own };
}
