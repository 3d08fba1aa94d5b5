import { correlationTest } from '@stats/hypothesis';
import { meanInterval, StudentT } from '@stats/student-t';
import { expect, test } from 'vitest';
import { multipleRegression, polynomialRegression } from './index.js';

const [x, y] = [
  [1, 2, 3, 4],
  [1, 3, 2, 4],
];
const near = (centre: number, half: number): unknown[] => [
  expect.closeTo(centre - half, 13),
  expect.closeTo(centre + half, 13),
];

test("the intervals of a line are the textbook's", () => {
  const model = polynomialRegression(x, y, 1);
  const t = new StudentT(2).invCdf(0.95);
  // The residual variance is 0.9, and the leverage at 6 is 1/4 + 3.5² / 5.
  const options = { level: 0.9 };
  expect(model.confidenceInterval(6, options)).toEqual(near(5.3, t * Math.sqrt(0.9 * 2.7)));
  expect(model.predictionInterval(6, options)).toEqual(near(5.3, t * Math.sqrt(0.9 * 3.7)));
  expect(model.coefficientIntervals(options)).toEqual(
    model.coefficients.map((c, i) => near(c, t * model.standardErrors[i])),
  );
});

test('a column of ones through the origin gives the interval of the mean', () => {
  const model = multipleRegression([[1, 1, 1, 1]], y, {
    proportional: true,
    weights: [0.25, 0.25, 0.25, 0.25],
  });
  expect(model.coefficientIntervals()).toEqual([[0, 0], meanInterval(y)]);
  expect(model.confidenceInterval([1])).toEqual(meanInterval(y));
});

test('with no residuals an interval is a point, and with no degrees of freedom it is NaN', () => {
  expect(polynomialRegression(x, x, 2).predictionInterval(9)).toEqual([9, 9]);
  expect(polynomialRegression(x, y, 3).predictionInterval(9)).toEqual([NaN, NaN]);
});

test('the methods serve as callbacks, and refuse a bad level', () => {
  const model = polynomialRegression(x, y, 2);
  expect(x.map(model.confidenceInterval)).toEqual(x.map((at) => model.confidenceInterval(at)));
  expect(() => model.coefficientIntervals({ level: 95 })).toThrow('95% is 0.95');
  expect(() => Reflect.apply(model.predictionInterval, undefined, [1, 0.9]) as unknown).toThrow(
    '{ level: 0.9, weight }',
  );
});

test("a prediction interval takes the new value's weight, on the scale of the fit's", () => {
  const fit = (scale: number) =>
    polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1, { weights: [1, 2, 3, 4].map((w) => scale * w) });
  const interval = fit(1).predictionInterval(2.5, { weight: 4 });
  // From statsmodels' WLS.
  expect(interval).toEqual(
    [-1.4522388981047563, 6.452238898104756].map((end): unknown => expect.closeTo(end, 13)),
  );
  expect(fit(1000).predictionInterval(2.5, { weight: 4000n })).toEqual(interval);
  expect(fit(0.25).predictionInterval(2.5)).toEqual(interval);
  for (const weight of [0, -1, NaN, Infinity])
    expect(() => fit(1).predictionInterval(2.5, { weight })).toThrow('finite, and above 0');
  expect(() => fit(1).predictionInterval(2.5, { weight: '4' as never })).toThrow(TypeError);
  expect(() => fit(1).confidenceInterval(2.5, { weight: 4 } as never)).toThrow(TypeError);
});

test('a later change to the data or to the coefficients changes no prediction', () => {
  const data = [...y];
  const model = polynomialRegression(x, data, 1);
  data.fill(0);
  model.coefficients.fill(0);
  expect([6, Infinity].map(model.predict)).toEqual([5.3, Infinity]);
});

test("the tests of a line are its correlation's, and a perfect fit has infinite ones", () => {
  const [x, y] = [
    [1, 2, 4, 7, 8],
    [3, 1, 4, 9, 5.5],
  ];
  const { statistic, pValue } = correlationTest(x, y);
  const line = polynomialRegression(x, y, 1);
  expect(line.coefficientTests()[1]).toEqual({ statistic, degreesOfFreedom: 3, pValue });
  expect(line.overallTest().statistic).toBeCloseTo(statistic ** 2, 13);
  expect(line.overallTest().pValue).toBeCloseTo(pValue, 15);
  const perfect = polynomialRegression([1, 2, 3], [-2, -4, -6], 1);
  expect(perfect.coefficientTests()).toMatchObject([
    { statistic: NaN, pValue: NaN },
    { statistic: -Infinity, pValue: 0 },
  ]);
  expect(perfect.overallTest()).toEqual({ statistic: Infinity, degreesOfFreedom: [1, 1], pValue: 0 });
  for (const fit of [
    polynomialRegression([1, 2], [3, 5], 1),
    polynomialRegression(x, [...y.slice(1), NaN], 1),
  ])
    expect([fit.overallTest().pValue, fit.coefficientTests()[1].pValue]).toEqual([NaN, NaN]);
  const proportional = polynomialRegression(x, y, 1, { proportional: true });
  expect(proportional.overallTest().pValue).toBeCloseTo(proportional.coefficientTests()[1].pValue, 15);
});
