const WORDS = 624;
const LAG = 397;

/** The recurrence: what replaces a word of the state, given the next one and the one `LAG` places on. */
const twisted = (word: number, next: number, lagged: number): number =>
  lagged ^ (((word & 0x80000000) | (next & 0x7fffffff)) >>> 1) ^ (-(next & 1) & 0x9908b0df);

/** The 32 bits of output for a word of the state. */
const tempered = (word: number): number => {
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return word ^ (word >>> 18);
};

/** Joins the top 27 bits of one output and the top 26 of the next. */
const uniformOf = (high: number, low: number): number => ((high >>> 5) * 2 ** 26 + (low >>> 6)) / 2 ** 53;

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
    return tempered(this.state[this.position++]) >>> 0;
  }

  /** From 0 up to 1, in steps of 2^−53. */
  uniform(): number {
    return uniformOf(this.next(), this.next());
  }

  /** Writes the next `count` results of `uniform()` to the start of a list. */
  fillUniforms(uniforms: number[], count: number): void {
    const { state } = this;
    for (let i = 0; i < count;) {
      // This draw twists if it must. The words that it leaves are then read with no test for that, which is quicker.
      uniforms[i++] = this.uniform();
      let at = this.position;
      for (; i < count && at < WORDS - 1; at += 2)
        uniforms[i++] = uniformOf(tempered(state[at]), tempered(state[at + 1]));
      this.position = at;
    }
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
    // The loop is split where an index wraps round, as a test or a remainder for each word would be slower.
    let i = 0;
    for (; i < WORDS - LAG; i++) state[i] = twisted(state[i], state[i + 1], state[i + LAG]);
    for (; i < WORDS - 1; i++) state[i] = twisted(state[i], state[i + 1], state[i + LAG - WORDS]);
    state[i] = twisted(state[i], state[0], state[LAG - 1]);
    this.position = 0;
  }
}
