// Asks whether three species of penguin differ in mass, and which. Usage: node index.js [picture.svg]
// Data: Kristen Gorman and the Palmer Station Antarctica LTER (CC0), as carried by vega-datasets.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  adjustPValues,
  dropMissing,
  mean,
  meanDifferenceInterval,
  oneWayAnova,
  stdev,
  twoSampleTTest,
} from '@stats/statistics';
import { drawComparison } from './picture.js';

const penguins = JSON.parse(
  readFileSync(new URL('node_modules/vega-datasets/data/penguins.json', import.meta.url), 'utf8'),
);
const groups = [...new Set(penguins.map((penguin) => penguin.Species))].map((name) => ({
  name,
  masses: dropMissing(penguins.filter(({ Species }) => Species === name).map((row) => row['Body Mass (g)'])),
}));

console.log('Body mass in grams:');
console.table(
  Object.fromEntries(
    groups.map(({ name, masses }) => [
      name,
      { count: masses.length, mean: Math.round(mean(masses)), stdev: Math.round(stdev(masses)) },
    ]),
  ),
);

const anova = oneWayAnova(groups.map(({ masses }) => masses));
const verdict = `F(${anova.degreesOfFreedom.join(', ')}) = ${anova.statistic.toFixed(1)}, p = ${anova.pValue.toPrecision(2)}`;
console.log(`\nDo any of the means differ? ${verdict}`);

// Bonferroni's method has intervals to match: one leaves out zero just when its adjusted p-value is below 0.05.
const pairs = groups.flatMap((a, i) => groups.slice(0, i).map((b) => [a, b]));
const level = 1 - 0.05 / pairs.length;
const pValues = adjustPValues(
  pairs.map(([a, b]) => twoSampleTTest(a.masses, b.masses).pValue),
  { method: 'bonferroni' },
);
const comparisons = pairs.map(([a, b], i) => {
  const [low, high] = meanDifferenceInterval(a.masses, b.masses, { level });
  const difference = mean(a.masses) - mean(b.masses);
  return { name: `${a.name} − ${b.name}`, difference, low, high, pValue: pValues[i] };
});

console.log("\nWhich? Welch's tests, with intervals that all hold together with 95% confidence:");
console.table(
  Object.fromEntries(
    comparisons.map(({ name, difference, low, high, pValue }) => [
      name,
      {
        difference: Math.round(difference),
        low: Math.round(low),
        high: Math.round(high),
        'adjusted p': Number(pValue.toPrecision(2)),
      },
    ]),
  ),
);

const file = process.argv[2] ?? 'out/experiment.svg';
mkdirSync(dirname(file), { recursive: true });
writeFileSync(file, drawComparison(groups, comparisons, verdict));
console.log(`\nWrote ${file}`);
