// One A/B test, from the plan to the interval for its lift. Usage: node ab-test.js
// The visitors are simulated, so the truth is known: 10% buy on the old page, and 12% on the new.
import {
  binomialTest,
  chiSquaredTest,
  crossTable,
  mean,
  meanRatioInterval,
  median,
  proportionDetectableDifference,
  proportionRatioInterval,
  proportionSampleSize,
  Random,
  sum,
  twoSampleBootstrapInterval,
} from '@stats/statistics';

const RATES = { new: 0.12, old: 0.1 };
const percent = (share) => `${(100 * share).toFixed(1)}%`;
const asLift = (ratios) => ratios.map((ratio) => percent(ratio - 1)).join(' to ');

// One visitor in ten gets the new page.
const ratio = 9;
const count = proportionSampleSize({ rates: [RATES.new, RATES.old], ratio, power: 0.9 });
const least = proportionDetectableDifference({ baseline: RATES.old, count: count >> 1, ratio, power: 0.9 });
console.log(
  `Plan: ${count} visitors for the new page, and ${ratio * count} for the old. Half as many would find a rate of ${percent(RATES.old + least)}.`,
);

const random = new Random(1);
const visits = Array.from({ length: (1 + ratio) * count }, () => {
  const page = random.random() < 1 / (1 + ratio) ? 'new' : 'old';
  const bought = random.random() < RATES[page];
  return { page, bought, spent: bought ? random.lognormvariate(3.5, 0.6) : 0 };
});
const [after, before] = Object.keys(RATES).map((page) => visits.filter((visit) => visit.page === page));
const field = (rows, name) => rows.map((row) => row[name]);

console.log(
  `Was the split as planned? p = ${binomialTest(after.length, visits.length, 1 / (1 + ratio)).pValue.toPrecision(2)}`,
);

const table = crossTable(field(visits, 'page'), field(visits, 'bought'));
console.log(
  `Bought: ${percent(mean(field(after, 'bought')))} on the new page, and ${percent(mean(field(before, 'bought')))} on the old.`,
);
console.log(`Could that be chance? p = ${chiSquaredTest(table.counts).pValue.toPrecision(2)}`);

console.log('Lifts, with 95% confidence:');
console.log(
  `  the rate of buying: ${asLift(proportionRatioInterval(sum(field(after, 'bought')), after.length, sum(field(before, 'bought')), before.length))}`,
);
console.log(
  `  revenue by visitor: ${asLift(meanRatioInterval(field(after, 'spent'), field(before, 'spent')))}`,
);
const [a, b] = [after, before].map((rows) => field(rows, 'spent').filter(Boolean));
console.log(
  `  the median order:   ${asLift(twoSampleBootstrapInterval(a, b, (x, y) => median(x) / median(y), { seed: random }))}`,
);
