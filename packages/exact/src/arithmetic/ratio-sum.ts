import { Ratio } from './ratio.js';

/** Denominators to tell apart at each power of ten, which is well within what a `Map` can hold. */
const MOST_DENOMINATORS = 2 ** 20;

/** The terms of one power of ten: short ones totalled by their denominator, and the rest one by one. */
type Terms = [short: Map<bigint, Ratio>, rest: Ratio[]];

/**
 * An exact sum in near-linear time. A running total would be as long as all of the denominators, or as the
 * range of the powers of ten, and every term would pay for that length. So like terms are collected
 * first, and their totals are added in pairs.
 */
export class RatioSum {
  /** The short terms with neither a denominator nor a power of ten. Sums of doubles have no others. */
  private plain: Ratio | undefined;
  private byTens: Map<number, Terms> | undefined;

  add(term: Ratio): void {
    const { rawNumerator: numerator, rawDenominator: denominator, tens } = term;
    const isShort = Number.isFinite(Number(numerator));
    if (isShort && denominator === 1n && tens === 0) {
      this.plain = this.plain?.plus(term) ?? term;
      return;
    }
    this.byTens ??= new Map();
    let terms = this.byTens.get(tens);
    if (!terms) this.byTens.set(tens, (terms = [new Map<bigint, Ratio>(), []]));
    const [short, rest] = terms;
    if (isShort && short.size < MOST_DENOMINATORS)
      short.set(denominator, short.get(denominator)?.plus(term) ?? term);
    else rest.push(term);
  }

  value(): Ratio {
    const plain = this.plain ?? new Ratio(0n);
    if (!this.byTens) return plain;
    const ascending = [...this.byTens].sort(([a], [b]) => a - b);
    const others = inPairs(ascending.map(([, [short, rest]]) => inPairs([...short.values(), ...rest])));
    return this.plain ? others.plus(plain) : others;
  }
}

function inPairs(terms: Ratio[], from = 0, to = terms.length): Ratio {
  const middle = (from + to) >>> 1;
  return middle === from
    ? (terms[from] ?? new Ratio(0n))
    : inPairs(terms, from, middle).plus(inPairs(terms, middle, to));
}
