import Big from 'big.js';
import { BigNumber } from 'bignumber.js';
import { Decimal } from 'decimal.js';
import DecimalLight from 'decimal.js-light';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import Fraction4 from 'fraction.js-4';
import { describe, expect, expectTypeOf, test } from 'vitest';
import {
  average,
  deviations,
  div,
  dot,
  middle,
  type Q,
  q,
  round,
  total,
} from '../../../testing/reference.js';
import * as stats from './index.js';

const { harmonicMean, mean, median, quantiles, StatisticsError, stdev, sum, variance } = stats;

const exactVariance = (data: Q[]): Q => div(dot(deviations(data), deviations(data)), q(data.length - 1));
const exactHarmonic = (data: Q[]): Q => div(q(data.length), total(data.map((x) => div(q(1), x))));

test('bigints give an exact sum, and other results rounded once', () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(fc.bigInt(1n, 99n), fc.bigInt(1n, 2n ** 70n)), {
        minLength: 2,
        maxLength: 30,
        size: 'max',
      }),
      (data) => {
        const exact = data.map(q);
        expect(sum(data)).toBe(total(exact)[0]);
        expect([mean(data), median(data), harmonicMean(data), variance(data), stdev(data)]).toEqual([
          ...[average, middle, exactHarmonic, exactVariance].map((statistic) => round(statistic(exact))),
          round(exactVariance(exact), 2),
        ]);
      },
    ),
  );
});

test('fractions give exact fractions', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.bigInt(1n, 10n ** 20n), fc.bigInt(1n, 50n)), { minLength: 2 }),
      (exact) => {
        const data = exact.map(([n, d]) => new Fraction(n, d));
        expect([sum(data), mean(data), median(data), harmonicMean(data), variance(data)]).toStrictEqual(
          [total, average, middle, exactHarmonic, exactVariance].map(
            (statistic) => new Fraction(...statistic(exact)),
          ),
        );
        expect(stdev(data)).toBe(round(exactVariance(exact), 2));
      },
    ),
  );
});

interface Library {
  new (text: string): stats.DecimalLike & { div(divisor: string): stats.DecimalLike };
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const LIBRARIES: [string, Library][] = [
  ...upTo(9).map((mode): [string, Library] => [
    `decimal.js, mode ${mode}`,
    Decimal.clone({ precision: 4, rounding: mode as Decimal.Rounding }),
  ]),
  ...upTo(4).map((mode): [string, Library] => [
    `big.js, mode ${mode}`,
    Object.assign((Big as unknown as () => Library)(), { DP: 2, RM: mode, strict: true }),
  ]),
  ...upTo(9).map((mode): [string, Library] => [
    `bignumber.js, mode ${mode}`,
    BigNumber.clone({ DECIMAL_PLACES: 2, ROUNDING_MODE: mode as BigNumber.RoundingMode }),
  ]),
];

test.each(LIBRARIES)('%s rounds once, as its own division does', (_, Class) => {
  const Wide = Decimal.clone({ precision: 120 });
  const expectQuotient = (got: stats.DecimalLike, [n, d]: Q): void => {
    expect(got.constructor).toBe(Class);
    expect(got.toExponential()).toBe(new Class(String(n)).div(String(d)).toExponential());
  };
  // Multiples of 5 make ties common.
  const digits = fc.integer({ min: -9999, max: 9999 }).map((k) => BigInt(5 * k || 5));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(digits, fc.integer({ min: 0, max: 7 })), { minLength: 2, maxLength: 4 }),
      (parts) => {
        const data = parts.map(([digits, places]) => new Class(`${digits}e-${places}`));
        const exact = parts.map(([digits, places]): Q => [digits, 10n ** BigInt(places)]);
        const wide = ([n, d]: Q): Decimal => new Wide(String(n)).div(String(d));
        expect(sum(data).toExponential()).toBe(wide(total(exact)).toExponential());
        expectQuotient(mean(data), average(exact));
        expectQuotient(variance(data), exactVariance(exact));
        expectQuotient(quantiles(data, { n: 2 })[0], middle(exact));
        expectQuotient(
          harmonicMean(data.map((x) => x.abs() as stats.DecimalLike)),
          exactHarmonic(exact.map(([n, d]) => [n < 0n ? -n : n, d])),
        );
        expectQuotient(stdev(data), [
          BigInt(wide(exactVariance(exact)).sqrt().times('1e130').toFixed()),
          10n ** 130n,
        ]);
        if (data.length % 2) expect(data).toContain(median(data));
        else expectQuotient(median(data), middle(exact));
      },
    ),
  );
});

describe('classes', () => {
  test('subclasses come back as themselves', () => {
    class Money extends Decimal {}
    class Share extends Fraction {}
    class Amount extends BigNumber {}
    class Price extends Big {}
    for (const Class of [Money, Share, Amount, Price]) {
      const data: stats.Numeric[] = ['1', '2'].map(
        (text) => new (Class as new (text: string) => stats.DecimalLike)(text),
      );
      for (const result of [mean(data), sum(data)]) expect(result).toBeInstanceOf(Class);
    }
  });

  test('fraction.js 4 is refused only a result that it would round', () => {
    const Narrow = Fraction4 as unknown as new (n: number, d: number) => stats.FractionLike;
    expect(sum([new Narrow(1, 3), 2 ** 32] as stats.FractionLike[]).toFraction()).toBe('12884901889/3');
    expect(() => mean([new Narrow(1, 999999937), new Narrow(1, 999999929)])).toThrow('fraction.js 5');
  });

  test('decimal.js-light, whose digits lie differently and which has no NaN, takes the general route', () => {
    const data = ['19.99', '123456789.5'].map((text) => new DecimalLight(text));
    expect(String(sum(data))).toBe('123456809.49');
    expect(mean([...data, NaN])).toBeNaN();
  });

  test('a narrow range loses no digit before the rounding', () => {
    const Narrow = BigNumber.clone({ RANGE: 20 });
    expect(mean([new Narrow('1e-20'), new Narrow(0)])).toEqual(new Narrow('1e-20').div(2));
    const Small = Decimal.clone({ minE: -5, precision: 2 });
    expect(String(mean([new Small('0.00001999'), new Small(0)]))).toBe('0.00001');
  });

  test.each([Decimal, Big, BigNumber] as (new (text: string) => stats.DecimalLike)[])(
    'a list of decimals gives what its iterator does',
    (Class) => {
      const text = fc.tuple(fc.oneof(fc.integer(), fc.maxSafeInteger()), fc.integer({ min: -9, max: 2 }));
      const value = fc.oneof(
        { weight: 9, arbitrary: text.map(([digits, tens]) => new Class(`${digits}e${tens}`)) },
        { weight: 1, arbitrary: fc.integer() },
      );
      fc.assert(
        fc.property(fc.array(value, { minLength: 2 }), (data) => {
          for (const f of [sum, mean, variance] as ((data: Iterable<stats.Numeric>) => unknown)[])
            expect(f(data)).toEqual(f(data.values()));
        }),
      );
    },
  );

  test('equal values are one for the mode, whatever their types', () => {
    const tenths = [new Fraction(1, 10), new Decimal('0.1'), new Big('0.10')];
    expect(stats.mode([0.1, 0.1, ...tenths])).toBe(tenths[0]);
    expect(stats.mode([1e30, 1e30, 10n ** 30n, new Decimal('1e30'), new Fraction(10n ** 30n)])).toBe(
      10n ** 30n,
    );
  });

  test('how a subclass prints does not change a result', () => {
    const Precise = Decimal.clone({ precision: 100 });
    class Cents extends Precise {
      override toString(): string {
        return this.toFixed(2);
      }
    }
    expect(harmonicMean([new Cents(3), new Cents(4)]).toExponential()).toBe(
      new Precise(24).div(7).toExponential(),
    );
  });

  test('decimals beyond the range of doubles keep their value, up to the limit', () => {
    expect(stdev(['1e-90000', '2e-90000', '3e-90000'].map((text) => new Decimal(text)))).toEqual(
      new Decimal('1e-90000'),
    );
    expect(stats.geometricMean([new Decimal('4e-500'), new Decimal('1e500')])).toBe(2);
    expect(() => mean([new Big('1e-100001')])).toThrow(StatisticsError);
    expect(() => mean([new Big('1e100001')])).toThrow('±100,000');
  });

  test('non-finite decimals follow IEEE 754', () => {
    expect(mean([new Decimal(1), new Decimal(-Infinity)])).toEqual(new Decimal(-Infinity));
    expect(median([new BigNumber(1), new BigNumber(NaN), new BigNumber(2)]).isNaN()).toBe(true);
    expect(mean([new Fraction(1), NaN])).toBeNaN();
    expect(mean([new Big(1), NaN])).toBeNaN();
  });
});

describe('mixing', () => {
  const wholes = Array<number>(5000).fill(1);

  test('whole numbers, bigints and booleans take the other kind', () => {
    expect(sum([1n, 2, true])).toBe(4n);
    expect(sum([1n, 0.5])).toBe(1.5);
    expect(sum([...wholes, 2n, new Fraction(1, 2)])).toEqual(new Fraction(10_005, 2));
    expect(median([1, 2 ** 40, new Decimal('1e20')])).toEqual(new Decimal(2 ** 40));
    expect(variance([1, 2], new Fraction(1, 3))).toEqual(new Fraction(29, 9));
  });

  test('a fractional number, however early, makes fractions numbers and decimals an error', () => {
    expect(sum([0.5, ...wholes, new Fraction(1, 2)])).toBe(5001);
    expect(() => sum([1, 0.5, ...wholes, new Decimal(1)])).toThrow('sum: data[1] is 0.5');
    expect(() => stats.fmean([new Decimal(1), new Fraction(1)])).toThrow(TypeError);
    expect(() => variance([new Decimal(1), new Decimal(2)], 1.5)).toThrow('variance: xbar is 1.5');
  });

  test('decimals mix only if they round alike', () => {
    expect(Number(mean([new Decimal(1), new (Decimal.clone())(2)]))).toBe(1.5);
    expect(() => mean([new Decimal(1), new Big(2)])).toThrow(TypeError);
  });
});

test('result types are inferred from the data', () => {
  const fractions = [new Fraction(1), new Fraction(2)];
  expectTypeOf(mean([1, 2])).toEqualTypeOf<number>();
  expectTypeOf(mean(JSON.parse('[1]'))).toEqualTypeOf<number>(); // eslint-disable-line @typescript-eslint/no-unsafe-argument
  expectTypeOf(mean([true])).toEqualTypeOf<number>();
  expectTypeOf(mean(new BigInt64Array(1))).toEqualTypeOf<number>();
  expectTypeOf(sum([1n])).toEqualTypeOf<bigint>();
  expectTypeOf(sum([])).toEqualTypeOf<number>();
  expectTypeOf(variance(fractions, { xbar: 1 })).toEqualTypeOf<Fraction>();
  expectTypeOf(harmonicMean(fractions, [1, 2])).toEqualTypeOf<Fraction>();
  expectTypeOf(stdev(fractions)).toEqualTypeOf<number>();
  expectTypeOf(stats.fmean(fractions)).toEqualTypeOf<number>();
  expectTypeOf(stats.pstdev([new Decimal(1)])).toEqualTypeOf<Decimal>();
  expectTypeOf(quantiles([new Big(1)])).toEqualTypeOf<Big[]>();
  expectTypeOf(median([new BigNumber(1)])).toEqualTypeOf<BigNumber>();
  expectTypeOf(stats.medianLow([new Date()])).toEqualTypeOf<Date>();
  expectTypeOf([fractions].map(variance)).toEqualTypeOf<Fraction[]>();
  expectTypeOf([[1, 2]].map(quantiles)).toEqualTypeOf<number[][]>();
  // @ts-expect-error Strings are not numbers.
  expect(() => mean(['1'])).toThrow(TypeError);
  // @ts-expect-error `n` goes in the options.
  expect(() => quantiles([1, 2], 10)).toThrow(TypeError);
});
