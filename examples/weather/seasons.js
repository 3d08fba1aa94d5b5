// Finds the length of the year in four years of Seattle's daily high temperature. Usage: node seasons.js [picture.svg]
// Data: NOAA's observations, as carried by vega-datasets.
import assert from 'node:assert/strict';
import * as Plot from '@observablehq/plot';
import { sinusoidalRegression } from '@stats/curves';
import { draw, readWeather } from './shared.js';

const DAY = 86_400_000;

const { days, highs } = readWeather(/^20/);
const times = days.map(Number);
const wave = sinusoidalRegression(times, highs, { skipMissing: true });
const year = wave.period / DAY;
assert.ok(Math.abs(year - 365.25) < 5);

const [grey, blue] = ['#667085', '#1d4ed8'];
const summary = `A period of ${year.toFixed(1)} days, ${wave.offset.toFixed(1)} ± ${wave.amplitude.toFixed(1)} °C, r² = ${wave.rSquared.toFixed(2)}`;
console.log(summary);
draw(process.argv[2] ?? 'out/seasons.svg', "Seattle's daily high, °C", [
  Plot.dot(days, { x: days, y: highs, r: 1.1, fill: grey }),
  Plot.line(days, { x: days, y: times.map(wave.predict), stroke: blue, strokeWidth: 2.5 }),
  Plot.text([summary], { frameAnchor: 'top-right', dy: -16, fill: blue, fontWeight: 'bold' }),
]);
