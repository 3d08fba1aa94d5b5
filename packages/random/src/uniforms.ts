// The entry point `@stats/random/uniforms`, for a family that needs only the stream, and not the weight of `Random`.
import { readGenerator } from '@stats/exact/read';
import { freshWords, seedWords } from './seed.js';
import { Twister } from './twister.js';

/** A `Random` with only one of its methods. */
class Uniforms {
  /** Without a seed, it is made at first use, as a `Stream`'s is. */
  private twister: Twister | undefined;

  constructor(seed: unknown) {
    const key = seedWords(seed);
    this.twister = key && new Twister(key);
  }

  random(): number {
    return (this.twister ??= new Twister(freshWords())).uniform();
  }
}

/** Draws as `random()` does: from a `Random`, or from a new stream with a seed. */
export function uniformsOf(seed: unknown): () => number {
  const generator = readGenerator(seed, Uniforms);
  return () => generator.random();
}
