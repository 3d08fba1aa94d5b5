import { exactValue, gcd, isDecimal, isFraction, magnitude, Ratio, tagOf, toDouble } from '@stats/exact/core';

/** Numbers the groups of equal values in order of first appearance. */
export class Groups {
  /** The first member of each group. */
  readonly members: unknown[] = [];
  private readonly byIdentity = new Map<unknown, number>();
  /** Dates, and exact values that no double equals, under keys that must not meet the data's strings. */
  private readonly byText = new Map<unknown, number>();

  constructor(private readonly caller: string) {}

  /** The group of the value at `data[index]`. */
  of(value: unknown, index: number): number {
    if (typeof value === 'bigint') {
      const rounded = Number(value);
      return Number.isSafeInteger(rounded)
        ? this.find(this.byIdentity, rounded, value)
        : this.ofExact(new Ratio(value), value);
    }
    if (typeof value === 'object') {
      if (isFraction(value) || isDecimal(value))
        return this.ofExact(
          exactValue(value, this.caller, () => `data[${index}]`),
          value,
        );
      if (tagOf(value) === 'Date') return this.find(this.byText, `date ${Number(value)}`, value);
    }
    return this.find(this.byIdentity, value, value);
  }

  private ofExact(exact: Ratio, member: unknown): number {
    const double = toDouble(exact);
    if (!exact.isFinite() || exact.compare(Ratio.of(double)) === 0)
      return this.find(this.byIdentity, double, member);
    const { numerator, denominator } = exact;
    const shared = gcd(magnitude(numerator), denominator);
    return this.find(
      this.byText,
      `${(numerator / shared).toString(16)}/${(denominator / shared).toString(16)}`,
      member,
    );
  }

  private find(groups: Map<unknown, number>, key: unknown, member: unknown): number {
    let group = groups.get(key);
    if (group === undefined) groups.set(key, (group = this.members.push(member) - 1));
    return group;
  }
}
