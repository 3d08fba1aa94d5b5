// The entry point `@stats/random/uniforms`, for a family that needs only the stream, and not the weight of `Random`.
import type { Random } from './random.js';
import { seedWords } from './seed.js';
import { Stream } from './stream.js';

/** Draws as `random()` does: from a `Random`, or from a new stream with a seed. */
export function uniformsOf(seed: unknown): () => number {
  if (typeof (seed as Random | undefined)?.getrandbits === 'function') return () => (seed as Random).random();
  const stream = new Stream(seedWords(seed));
  return () => stream.uniform();
}
