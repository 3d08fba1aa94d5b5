// Draws two years of Seattle's daily high temperature with its moving statistics. Usage: node index.js [picture.svg]
// Data: NOAA's observations, as carried by vega-datasets.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as Plot from '@observablehq/plot';
import { rollingMean, rollingMedian, rollingStdev } from '@stats/series';
import { parseHTML } from 'linkedom';

const rows = readFileSync(
  new URL('node_modules/vega-datasets/data/seattle-weather.csv', import.meta.url),
  'utf8',
)
  .trim()
  .split('\n')
  .filter((line) => /^201[45]/.test(line))
  .map((line) => line.split(','));
const days = rows.map(([date]) => new Date(date));
const highs = rows.map(([, , high]) => (high ? Number(high) : null));

const [mean, stdev, median] = [rollingMean, rollingStdev, rollingMedian].map((rolling) =>
  rolling(highs, 31, { center: true, minCount: 16 }),
);

const KEY = {
  'Daily high': '#667085',
  'Moving mean ± 2 standard deviations': '#1d4ed8',
  'Moving median': '#c2410c',
};
const [grey, blue, orange] = Object.values(KEY);
const svg = Plot.plot({
  document: parseHTML('<html></html>').document,
  width: 720,
  height: 340,
  marginTop: 46,
  marginBottom: 42,
  y: { label: 'Seattle, °C, in centred windows of 31 days', labelArrow: false, grid: true },
  marks: [
    Plot.areaY(days, {
      x: days,
      y1: mean.map((value, i) => value - 2 * stdev[i]),
      y2: mean.map((value, i) => value + 2 * stdev[i]),
      fill: blue,
      fillOpacity: 0.15,
    }),
    Plot.dot(days, { x: days, y: highs, r: 1.3, fill: grey }),
    Plot.line(days, { x: days, y: mean, stroke: blue, strokeWidth: 2 }),
    Plot.line(days, { x: days, y: median, stroke: orange, strokeWidth: 1.5 }),
    Object.entries(KEY).map(([name, fill], i) =>
      Plot.text([name], {
        frameAnchor: 'top-left',
        dx: [60, 150, 455][i],
        dy: -16,
        fill,
        fontWeight: 'bold',
      }),
    ),
  ],
});
svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
svg.setAttribute('style', 'background: white; color: #222; font-size: 13px');

const file = process.argv[2] ?? 'out/weather.svg';
mkdirSync(dirname(file), { recursive: true });
writeFileSync(file, `${svg.outerHTML}\n`);
console.log(`Wrote ${file}`);
