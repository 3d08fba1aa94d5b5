// Summarises the Palmer penguins, and draws them. Usage: node index.js [picture.svg]
// Data: Kristen Gorman and the Palmer Station Antarctica LTER (CC0), as carried by vega-datasets.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as stats from '@stats/statistics';
import { drawDistribution } from './picture.js';

const penguins = JSON.parse(
  readFileSync(new URL('node_modules/vega-datasets/data/penguins.json', import.meta.url), 'utf8'),
);
const column = (name) => penguins.map((penguin) => penguin[name]);
const short = (x) => Number(x.toPrecision(5));

function summarise(name) {
  const values = stats.dropMissing(column(name));
  const [q1, median, q3] = stats.quantiles(values).map(short);
  return {
    n: values.length,
    mean: short(stats.mean(values)),
    stdev: short(stats.stdev(values)),
    q1,
    median,
    q3,
  };
}

console.log(
  `\n${penguins.length} Palmer penguins; the most common species is ${stats.mode(column('Species'))}.`,
);
const measures = ['Beak Length (mm)', 'Beak Depth (mm)', 'Flipper Length (mm)', 'Body Mass (g)'];
console.table(Object.fromEntries(measures.map((name) => [name, summarise(name)])));

const [flippers, masses] = stats.dropMissingPairs(column('Flipper Length (mm)'), column('Body Mass (g)'));
const { slope, intercept } = stats.linearRegression(flippers, masses);
console.log(`Body mass against flipper length: r = ${short(stats.correlation(flippers, masses))}`);
console.log(`  least squares: slope ${short(slope)} g/mm, intercept ${short(intercept)} g`);

const fitted = stats.NormalDist.fromSamples(flippers);
const h = stats.bandwidth(flippers, 'sheather-jones');
const below = stats.kde(flippers, h, 'normal', { cumulative: true });
const percent = (share) => `${(100 * share).toFixed(1)}%`;
console.log(
  `\nFlipper length fits a normal distribution with mu = ${short(fitted.mean)}, sigma = ${short(fitted.stdev)}.`,
);
console.log('  But it has two humps. The share from 200 to 205 mm is');
console.log(
  `  ${percent(fitted.cdf(205) - fitted.cdf(200))} by that fit and ${percent(below(205) - below(200))} by a kernel estimate (h = ${short(h)}).`,
);

const file = process.argv[2] ?? 'out/penguins.svg';
mkdirSync(dirname(file), { recursive: true });
writeFileSync(file, drawDistribution(flippers, stats.kde(flippers, h), fitted));
console.log(`\nWrote ${file}`);
