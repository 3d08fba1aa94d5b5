// SHA-512 (FIPS 180-4), which Python mixes into a text seed. It guards no secret and runs once for each
// seed, so plain BigInt arithmetic will do, at a sixth of a library's size.

const word = (x: bigint): bigint => BigInt.asUintN(64, x);

/** Rotated right. The bits above the 64th are for the caller to drop. */
const turn = (x: bigint, by: bigint): bigint => (x >> by) | (x << (64n - by));

/** The first 64 bits after the point of a root of each of the first primes. */
function fractionsOfRoots(count: number, degree: bigint): bigint[] {
  const primes: bigint[] = [];
  for (let n = 2n; primes.length < count; n++) if (primes.every((prime) => n % prime)) primes.push(n);
  return primes.map((prime) => {
    let root = 0n;
    for (let bit = 1n << 67n; bit; bit >>= 1n)
      if ((root | bit) ** degree <= prime << (64n * degree)) root |= bit;
    return word(root);
  });
}

let constants: [start: bigint[], rounds: bigint[]] | undefined;

/** The digest of some bytes. Both are in hexadecimal. */
export function sha512(hex: string): string {
  const [start, rounds] = (constants ??= [fractionsOfRoots(8, 2n), fractionsOfRoots(80, 3n)]);
  const length = (4 * hex.length).toString(16).padStart(32, '0');
  const padded = `${hex}80`.padEnd(256 * Math.ceil((hex.length + 34) / 256) - 32, '0') + length;
  let state = start;
  for (let at = 0; at < padded.length; at += 256) {
    const schedule = Array.from({ length: 16 }, (_, i) =>
      BigInt(`0x${padded.slice(at + 16 * i, at + 16 * i + 16)}`),
    );
    let registers = state;
    rounds.forEach((constant, t) => {
      if (t >= 16) {
        const [x, y] = [schedule[t - 15], schedule[t - 2]];
        const stirred = (turn(x, 1n) ^ turn(x, 8n) ^ (x >> 7n)) + (turn(y, 19n) ^ turn(y, 61n) ^ (y >> 6n));
        schedule[t] = word(schedule[t - 16] + schedule[t - 7] + stirred);
      }
      const [a, b, c, d, e, f, g, h] = registers;
      const first =
        h + (turn(e, 14n) ^ turn(e, 18n) ^ turn(e, 41n)) + ((e & f) ^ (~e & g)) + constant + schedule[t];
      const second = (turn(a, 28n) ^ turn(a, 34n) ^ turn(a, 39n)) + ((a & b) ^ (a & c) ^ (b & c));
      registers = [word(first + second), a, b, c, word(d + first), e, f, g];
    });
    state = state.map((value, i) => word(value + registers[i]));
  }
  return state.map((value) => value.toString(16).padStart(16, '0')).join('');
}
