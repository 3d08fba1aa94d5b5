// One A/B test, from the plan to the interval for its lift. Usage: node ab-test.js
// The visitors are simulated, so the truth is known: 10% buy on the old page, and 12% on the new.
import {
  chiSquaredTest,
  crossTable,
  mean,
  meanRatioInterval,
  median,
  proportionPower,
  proportionRatioInterval,
  proportionSampleSize,
  Random,
  sum,
  twoSampleBootstrapInterval,
} from '@stats/statistics';

const RATES = { new: 0.12, old: 0.1 };
const percent = (share) => `${(100 * share).toFixed(1)}%`;
const asLift = (ratios) => ratios.map((ratio) => percent(ratio - 1)).join(' to ');

const plan = { rates: [RATES.new, RATES.old] };
const count = proportionSampleSize({ ...plan, power: 0.9 });
console.log(
  `Plan: ${count} visitors for each page. Half as many would have a power of ${percent(proportionPower({ ...plan, count: count >> 1 }))}.`,
);

const random = new Random(1);
const visits = Object.keys(RATES).flatMap((page) =>
  Array.from({ length: count }, () => {
    const bought = random.random() < RATES[page];
    return { page, bought, spent: bought ? random.lognormvariate(3.5, 0.6) : 0 };
  }),
);
const [after, before] = Object.keys(RATES).map((page) => visits.filter((visit) => visit.page === page));
const field = (rows, name) => rows.map((row) => row[name]);

const table = crossTable(field(visits, 'page'), field(visits, 'bought'));
console.log(
  `Bought: ${percent(mean(field(after, 'bought')))} on the new page, and ${percent(mean(field(before, 'bought')))} on the old.`,
);
console.log(`Could that be chance? p = ${chiSquaredTest(table.counts).pValue.toPrecision(2)}`);

console.log('Lifts, with 95% confidence:');
console.log(
  `  the rate of buying: ${asLift(proportionRatioInterval(sum(field(after, 'bought')), count, sum(field(before, 'bought')), count))}`,
);
console.log(
  `  revenue by visitor: ${asLift(meanRatioInterval(field(after, 'spent'), field(before, 'spent')))}`,
);
const [a, b] = [after, before].map((rows) => field(rows, 'spent').filter(Boolean));
console.log(
  `  the median order:   ${asLift(twoSampleBootstrapInterval(a, b, (x, y) => median(x) / median(y), { seed: random }))}`,
);
