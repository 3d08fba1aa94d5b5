// Summarises the Palmer penguins, and draws them. Usage: node index.js [picture.svg]
// Data: Kristen Gorman and the Palmer Station Antarctica LTER (CC0), as carried by vega-datasets.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as stats from '@stats/statistics';
import { drawBoxes, drawDistribution } from './picture.js';

const penguins = JSON.parse(
  readFileSync(new URL('node_modules/vega-datasets/data/penguins.json', import.meta.url), 'utf8'),
);
const column = (name) => penguins.map((penguin) => penguin[name]);
const short = (x) => Number(x.toPrecision(5));

const rounded = (summary) => Object.fromEntries(Object.entries(summary).map(([key, x]) => [key, short(x)]));

console.log(`\nFlipper length (mm) of ${penguins.length} Palmer penguins, by species:`);
const flippersOf = (name) =>
  penguins.filter((each) => each.Species === name).map((each) => each['Flipper Length (mm)']);
const species = [...new Set(column('Species'))];
console.table(Object.fromEntries(species.map((name) => [name, rounded(stats.summarize(flippersOf(name)))])));

const [flippers, masses] = stats.dropMissingPairs(column('Flipper Length (mm)'), column('Body Mass (g)'));
const { slope, slopeError, rSquared } = rounded(stats.linearModel(flippers, masses));
console.log(`Body mass rises by ${slope} ± ${slopeError} g for each mm of flipper (r² = ${rSquared}).`);

const fitted = stats.NormalDist.fromSamples(flippers);
const estimate = stats.kde(flippers, 'sheather-jones');
const share = (cdf) => `${(100 * (cdf(205) - cdf(200))).toFixed(1)}%`;
console.log(
  `Flipper length has two humps: ${share(stats.kde(flippers, estimate.bandwidth, { cumulative: true }))} lie`,
  `from 200 to 205 mm by a kernel estimate, and ${share((x) => fitted.cdf(x))} by a normal fit.`,
);

const file = process.argv[2] ?? 'out/penguins.svg';
mkdirSync(dirname(file), { recursive: true });
writeFileSync(
  file,
  drawDistribution(stats.histogram(flippers, { bins: 21, range: [170.5, 233.5] }), estimate, fitted),
);
const boxesFile = file.replace(/(\.svg)?$/, '-boxes.svg');
writeFileSync(boxesFile, drawBoxes(species.map((name) => ({ name, ...stats.boxPlot(flippersOf(name)) }))));
console.log(`\nWrote ${file} and ${boxesFile}`);
