import { freshWords } from './seed.js';
import { Twister, type TwisterState } from './twister.js';

export interface StreamState extends TwisterState {
  readonly spareGaussian: number | undefined;
}

/** A generator's state, and the whole numbers drawn from it, with bits spent as Python spends them. */
export class Stream {
  /** Without a seed, it is made at first use: some hosts, such as Cloudflare Workers, forbid entropy at a module's top level. */
  private made: Twister | undefined;
  /** `gauss` makes its values in pairs. */
  spareGaussian: number | undefined;

  constructor(key: Uint32Array | undefined) {
    this.restart(key);
  }

  private get twister(): Twister {
    return (this.made ??= new Twister(freshWords()));
  }

  restart(key: Uint32Array | undefined): void {
    this.made = key && new Twister(key);
    this.spareGaussian = undefined;
  }

  snapshot(): StreamState {
    return { ...this.twister.save(), spareGaussian: this.spareGaussian };
  }

  restore(state: StreamState): void {
    (this.made ??= new Twister([0])).restore(state);
    this.spareGaussian = state.spareGaussian;
  }

  uniform(): number {
    return this.twister.uniform();
  }

  fillUniforms(uniforms: number[], count: number): void {
    this.twister.fillUniforms(uniforms, count);
  }

  longBits(width: number): bigint {
    // Through text, as shifting each word into a growing bigint would take quadratic time.
    const words: string[] = [];
    for (let left = width; left > 0; left -= 32)
      words.push(this.bits(Math.min(left, 32)).toString(16).padStart(8, '0'));
    return BigInt(`0x0${words.reverse().join('')}`);
  }

  /** Rejection keeps it uniform. Python draws as many bits as n has, even for a power of two. */
  below(n: number): number {
    const width = n < 2 ** 32 ? 32 - Math.clz32(n) : 64 - Math.clz32(n / 2 ** 32);
    for (;;) {
      const candidate = this.bits(width);
      if (candidate < n) return candidate;
    }
  }

  belowLong(n: bigint): bigint {
    const width = n.toString(2).length;
    for (;;) {
      const candidate = this.longBits(width);
      if (candidate < n) return candidate;
    }
  }

  /** Up to 53 bits. The first word is the low one. */
  private bits(width: number): number {
    if (width <= 32) return this.twister.next() >>> (32 - width);
    return this.twister.next() + this.bits(width - 32) * 2 ** 32;
  }
}
