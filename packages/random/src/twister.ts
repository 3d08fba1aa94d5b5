const WORDS = 624;
const LAG = 397;

export interface TwisterState {
  /** 624 unsigned words. */
  readonly words: readonly number[];
  /** How many of them have been used. */
  readonly position: number;
}

/** MT19937, the Mersenne Twister of Matsumoto and Nishimura (1998), with their seeding of 2002. */
export class Twister {
  private readonly state = new Int32Array(WORDS);
  private position = WORDS;

  /** `key` is a list of 32-bit words, at least one. */
  constructor(key: ArrayLike<number>) {
    const { state } = this;
    const stirred = (i: number, multiplier: number): number =>
      Math.imul(state[i - 1] ^ (state[i - 1] >>> 30), multiplier);
    state[0] = 19650218;
    for (let i = 1; i < WORDS; i++) state[i] = stirred(i, 1812433253) + i;

    // Two sweeps round words 1 to 623, with word 0 mirroring the last: one mixes the key in, one diffuses it.
    const keySteps = Math.max(WORDS, key.length);
    for (let step = 0; step < keySteps + WORDS - 1; step++) {
      const i = 1 + (step % (WORDS - 1));
      const j = step % key.length;
      state[i] =
        step < keySteps
          ? (state[i] ^ stirred(i, 1664525)) + key[j] + j
          : (state[i] ^ stirred(i, 1566083941)) - i;
      if (i === WORDS - 1) state[0] = state[i];
    }
    state[0] = 1 << 31;
  }

  /** The next 32 bits, unsigned. */
  next(): number {
    if (this.position === WORDS) this.twist();
    let word = this.state[this.position++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  save(): TwisterState {
    return { words: Array.from(this.state, (word) => word >>> 0), position: this.position };
  }

  restore({ words, position }: TwisterState): void {
    this.state.set(words);
    this.position = position;
  }

  private twist(): void {
    const { state } = this;
    // Both indices wrap round. A remainder for each would be slower.
    for (let i = 0, next = 1, lagged = LAG; i < WORDS; i++) {
      const joined = (state[i] & 0x80000000) | (state[next] & 0x7fffffff);
      state[i] = state[lagged] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
      if (++next === WORDS) next = 0;
      if (++lagged === WORDS) lagged = 0;
    }
    this.position = 0;
  }
}
