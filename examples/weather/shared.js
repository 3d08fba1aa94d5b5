// The data and the frame that the two pictures share.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

/** The days whose dates match a pattern, and their high temperatures. */
export function readWeather(pattern) {
  const rows = readFileSync(
    new URL('node_modules/vega-datasets/data/seattle-weather.csv', import.meta.url),
    'utf8',
  )
    .trim()
    .split('\n')
    .filter((line) => pattern.test(line))
    .map((line) => line.split(','));
  return {
    days: rows.map(([date]) => new Date(date)),
    highs: rows.map(([, , high]) => (high ? Number(high) : null)),
  };
}

export function draw(file, label, marks) {
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 720,
    height: 340,
    marginTop: 46,
    marginBottom: 42,
    y: { label, labelArrow: false, grid: true },
    marks,
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('style', 'background: white; color: #222; font-size: 13px');
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${svg.outerHTML}\n`);
  console.log(`Wrote ${file}`);
}
