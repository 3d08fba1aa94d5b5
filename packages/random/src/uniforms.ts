// The entry point `@stats/random/uniforms`, for a family that needs only the stream, and not the weight of `Random`.
import { readGenerator } from '@stats/exact/core';
import { seedWords } from './seed.js';
import { Stream } from './stream.js';

/** A `Random` with only one of its methods. */
class Uniforms {
  private readonly stream: Stream;

  constructor(seed: unknown) {
    this.stream = new Stream(seedWords(seed));
  }

  random(): number {
    return this.stream.uniform();
  }
}

/** Draws as `random()` does: from a `Random`, or from a new stream with a seed. */
export function uniformsOf(seed: unknown): () => number {
  const generator = readGenerator(seed, Uniforms);
  return () => generator.random();
}
