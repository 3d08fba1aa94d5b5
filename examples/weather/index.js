// Draws two years of Seattle's daily high temperature with its moving statistics. Usage: node index.js [picture.svg]
// Data: NOAA's observations, as carried by vega-datasets.
import * as Plot from '@observablehq/plot';
import { rollingMean, rollingMedian, rollingStdev } from '@stats/series';
import { draw, readWeather } from './shared.js';

const { days, highs } = readWeather(/^201[45]/);

const [mean, stdev, median] = [rollingMean, rollingStdev, rollingMedian].map((rolling) =>
  rolling(highs, 31, { center: true, minCount: 16 }),
);

const KEY = {
  'Daily high': '#667085',
  'Moving mean ± 2 standard deviations': '#1d4ed8',
  'Moving median': '#c2410c',
};
const [grey, blue, orange] = Object.values(KEY);
draw(process.argv[2] ?? 'out/weather.svg', 'Seattle, °C, in centred windows of 31 days', [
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
]);
