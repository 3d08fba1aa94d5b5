// The ways to deal two samples' items anew.
import type { Random } from '@stats/random';

type Deal = [a: unknown[], b: unknown[]];

export interface Deals {
  /** How many ways there are, or some number above 10^7 if there are more. */
  readonly count: number;
  /** Each way, once. */
  all(): Iterable<Deal>;
  draw(random: Random): Deal;
}

export function dealsOfSamples(a: unknown[], b: unknown[]): Deals {
  const items = a.concat(b);
  const size = Math.min(a.length, b.length);
  let count = 1;
  for (let k = 1; k <= size && count <= 1e7; k++) count = (count * (items.length - size + k)) / k;
  return {
    count,
    *all() {
      // The rising places of the smaller sample's items, as on an odometer.
      const places = Array.from({ length: size }, (_, k) => k);
      for (let turning = 0; turning >= 0;) {
        const [chosen, rest]: Deal = [[], []];
        items.forEach((item, i) => (i === places[chosen.length] ? chosen : rest).push(item));
        yield size === a.length ? [chosen, rest] : [rest, chosen];
        for (turning = size - 1; turning >= 0 && places[turning] === items.length - size + turning;)
          turning--;
        for (let k = Math.max(turning, 0), next = places[k] + 1; k < size; k++) places[k] = next++;
      }
    },
    draw(random) {
      random.shuffle(items);
      return [items.slice(0, a.length), items.slice(a.length)];
    },
  };
}

export function dealsOfPairs(a: unknown[], b: unknown[]): Deals {
  function swapping(isSwapped: (i: number) => boolean): Deal {
    const [first, second] = [a.slice(), b.slice()];
    for (let i = 0; i < a.length; i++) {
      if (!isSwapped(i)) continue;
      first[i] = b[i];
      second[i] = a[i];
    }
    return [first, second];
  }
  const count = 2 ** a.length;
  return {
    count,
    *all() {
      for (let set = 0; set < count; set++) yield swapping((i) => (set & (1 << i)) > 0);
    },
    draw: (random) => swapping(() => random.random() < 0.5),
  };
}
