// Daily high temperatures by month and kind of weather, on Beam's direct runner, checked against the batch functions.
// Data: NOAA's observations for Seattle and New York, 2012–2015, as carried by vega-datasets.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const beam = require('apache-beam');
const { directRunner } = require('apache-beam/runners/direct_runner');
const { mean, stdev } = require('../../packages/statistics');
const { collect, moments, results } = require('./functions.cjs');

const days = readFileSync(`${__dirname}/node_modules/vega-datasets/data/weather.csv`, 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(','))
  .map(([location, date, , high, , , weather]) => ({
    group: `${location}, ${date.slice(0, 7)}, ${weather}`,
    high: Number(high),
  }));

async function main() {
  await directRunner().run((root) => {
    root
      .apply(beam.create(days))
      .apply(beam.groupBy('group').combining('high', moments, 'summary'))
      .map(collect);
  });
  const byGroup = Object.fromEntries(results.map(({ group, summary }) => [group, summary]));
  console.table(Object.fromEntries(Object.entries(byGroup).slice(0, 10)));

  for (const group of new Set(days.map((day) => day.group))) {
    const highs = days.filter((day) => day.group === group).map((day) => day.high);
    const spread = highs.length > 1 ? stdev(highs) : null;
    assert.deepEqual(byGroup[group], { count: highs.length, mean: mean(highs), stdev: spread });
  }
  assert.ok(results.some(({ summary }) => summary.count === 1));
  console.log(`All ${results.length} groups equal the batch result.`);
}

main();
