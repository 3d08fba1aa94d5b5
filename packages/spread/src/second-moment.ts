// The formulas behind the variances and standard deviations.
import { StatisticsError } from '@stats/exact';
import { Ratio } from '@stats/exact/arithmetic';
import {
  defineStatistic,
  type LikeData,
  MOMENTS,
  type Quantities,
  type Statistic,
} from '@stats/exact/moments';
import { Column, isList, outOfRange, readNamed, wrongType } from '@stats/exact/read';
import { tinyVariance } from './tiny-variance.js';

export const DIVISORS = 'variance and stdev divide by n − 1, and pvariance and pstdev by n';

/** Whether a measure is a variance, or the root of one. */
export type Form = 'value' | 'root';

/** A variance or a standard deviation. */
export interface Measure<F extends Form> extends Statistic<LikeData<F>> {
  /** The divisor is n − ddof, so this is 1 for a sample and 0 for a population. */
  readonly ddof: 0 | 1;
  readonly form: F;
}

export const VARIANCE = /* @__PURE__ */ defineSpread('variance', 1, 'value');
export const PVARIANCE = /* @__PURE__ */ defineSpread('pvariance', 0, 'value');
export const STDEV = /* @__PURE__ */ defineSpread('stdev', 1, 'root');
export const PSTDEV = /* @__PURE__ */ defineSpread('pstdev', 0, 'root');

/** Σ(x − x̄)² / (n − ddof), or its root. */
function defineSpread<F extends Form>(name: string, ddof: 0 | 1, form: F): Measure<F> {
  const statistic = defineStatistic(MOMENTS, {
    name,
    minCount: ddof + 1,
    shortcut: (data) => tinyVariance(data, data.length, data.length - ddof, form === 'root'),
    running: (moments) => moments.variance(ddof, form === 'root'),
    formula(quantities) {
      const { n, sxx, of } = quantities;
      return roundAs(form, quantities, sxx.over(n.minus(of(ddof))));
    },
  });
  return { ...statistic, ddof, form };
}

/** Rounds a variance, or its root. */
export function roundAs<T, F extends Form>(
  form: F,
  { round, root }: Quantities<T, never>,
  variance: T,
): LikeData<F> {
  return (form === 'root' ? root(variance) : round(variance)) as LikeData<F>;
}

/** The measure about a given centre c, if there is one: Σ(x − c)² / (n − ddof), or its root. */
export function about<F extends Form>(plain: Measure<F>, argument: unknown): Statistic<LikeData<F>> {
  if (argument === undefined) return plain;
  const { name, ddof, form } = plain;
  const column = new Column(name, ddof ? 'xbar' : 'mu');
  const given = readCentre(column, argument);
  if (given === undefined) return plain;
  const centre = column.read(given);
  const mayBeMisread = argument === 0 || argument === 1;
  // Estimates take only numbers, and do not pass through `specialCase`.
  const basis = typeof given === 'number' && !mayBeMisread ? MOMENTS : { ...MOMENTS, estimate: undefined };
  return defineStatistic(basis, {
    name,
    minCount: ddof + 1,
    others: [column],
    specialCase(quantities) {
      const { sum } = quantities;
      const c = Ratio.of(centre);
      if (mayBeMisread && sum.isFinite() && !isNearMean(c, quantities))
        throw new StatisticsError(
          `${name}: the centre is ${argument}, and is not the data's mean. If it is a ddof, a flag or a callback's index, pass only the data: ${DIVISORS}. If it is a centre, pass { ${column.name}: ${argument} }`,
        );
      if (sum.isFinite() && c.isFinite()) return undefined;
      // NaN is the mean of data that has one, so there it is no mistake.
      if (sum.isFinite() && Number.isNaN(c.sign())) throw outOfRange(name, column.name, NaN, 'a number');
      // Some deviation is infinite, or is NaN where an infinity meets itself.
      const meetsItself = !sum.isFinite() && !c.isFinite() && sum.sign() !== -c.sign();
      return roundAs(
        form,
        quantities,
        meetsItself ? Ratio.of(NaN) : quantities.sumOfSquares.plus(c.times(c)),
      );
    },
    formula(quantities) {
      const { n, mean, sxx, of } = quantities;
      const offset = mean.minus(of(centre));
      return roundAs(form, quantities, sxx.plus(n.times(offset).times(offset)).over(n.minus(of(ddof))));
    },
  });
}

function readCentre({ caller, name }: Column, argument: unknown): unknown {
  const keys = typeof argument === 'object' && !isList(argument) ? Object.keys(argument!) : [];
  if (isList(argument) || keys.includes('weights')) {
    const weighted = `weighted${caller[0].toUpperCase()}${caller.slice(1)}`;
    throw wrongType(caller, name, argument, `pass a number or, for weights, use ${weighted}(data, weights)`);
  }
  const divisor = keys.find((key) => /^(ddof|bias|population|sample)/.test(key));
  if (divisor) throw new TypeError(`${caller}: unknown option "${divisor}"; ${DIVISORS}`);
  const centre = readNamed(caller, name, argument);
  if (typeof centre === 'boolean') throw wrongType(caller, name, centre, `pass only the data: ${DIVISORS}`);
  return centre;
}

/** Whether |x̄ − c| is at most 1e-6 of the root mean square, as for data that has been centred or scaled to c. */
function isNearMean(
  c: Ratio,
  { n, mean, sumOfSquares }: Quantities<Ratio, 'mean' | 'sumOfSquares'>,
): boolean {
  const offset = mean.minus(c);
  return offset.times(offset).times(n).times(Ratio.of(1e12)).compare(sumOfSquares) <= 0;
}
