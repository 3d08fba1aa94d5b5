// Fits cars' fuel economy with a curve and with two predictors, and draws the curve. Usage: node index.js [picture.svg]
// Data: Ernesto Ramos and David Donoho, from CMU StatLib, as carried by vega-datasets.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as Plot from '@observablehq/plot';
import { multipleRegression, polynomialRegression } from '@stats/regression';
import { parseHTML } from 'linkedom';

const NAMES = ['Miles_per_Gallon', 'Horsepower', 'Weight_in_lbs'];
const cars = JSON.parse(
  readFileSync(new URL('node_modules/vega-datasets/data/cars.json', import.meta.url), 'utf8'),
).filter((car) => NAMES.every((name) => car[name] !== null));
const [economy, power, weight] = NAMES.map((name) => cars.map((car) => car[name]));

function report(title, terms, model) {
  const short = (x) => Number(x.toPrecision(4));
  console.log(`\n${title} (r² = ${short(model.rSquared)}), with 95% intervals:`);
  const rows = model
    .coefficientIntervals()
    .map(([low, high], i) => [
      terms[i],
      { coefficient: short(model.coefficients[i]), low: short(low), high: short(high) },
    ]);
  console.table(Object.fromEntries(rows));
}

const curve = polynomialRegression(power, economy, 2);
report('Miles per gallon by horsepower', ['intercept', 'hp', 'hp²'], curve);
report('By horsepower and weight', ['intercept', 'hp', 'lb'], multipleRegression([power, weight], economy));

const x = Array.from({ length: 47 }, (_, i) => 46 + 4 * i);
const band = (interval, fill) => {
  const ends = x.map(interval);
  return Plot.areaY(ends, { x, y1: ([low]) => low, y2: ([, high]) => high, fill });
};
const label = (text, at, y, options) =>
  Plot.text([[at, y]], { text: [text], fontWeight: 'bold', fill: '#1d4ed8', ...options });
const svg = Plot.plot({
  document: parseHTML('<html></html>').document,
  width: 680,
  height: 360,
  marginTop: 30,
  marginBottom: 42,
  x: { label: `Horsepower of ${cars.length} cars, 1970 to 1982`, labelAnchor: 'center', labelArrow: false },
  y: { label: 'Miles per gallon', labelArrow: false, grid: true },
  marks: [
    band(curve.predictionInterval, '#e3eafb'),
    band(curve.confidenceInterval, '#9db4f0'),
    Plot.dot(cars, { x: power, y: economy, r: 1.6, fill: '#667085' }),
    Plot.line(x, { x, y: x.map(curve.predict), stroke: '#1d4ed8', strokeWidth: 2 }),
    label('Light band: 95% of cars', 230, 42, { textAnchor: 'end' }),
    label('Dark band: the mean, with 95% confidence', 230, 39, { textAnchor: 'end' }),
  ],
});
svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
svg.setAttribute('style', 'background: white; color: #222; font-size: 13px');

const file = process.argv[2] ?? 'out/cars.svg';
mkdirSync(dirname(file), { recursive: true });
writeFileSync(file, `${svg.outerHTML}\n`);
console.log(`\nWrote ${file}`);
