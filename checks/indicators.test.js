// Traders' indicators, made as in docs/recipes.md, beside those of a charting library.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import indicators from 'technicalindicators';
import { dropMissing, exponentialMean, Random } from '../packages/statistics/dist/index.js';

const random = new Random(1);
let price = 100;
const values = Array.from({ length: 500 }, () => (price *= random.lognormvariate(0, 0.02)));
const ema = (data, span) => exponentialMean(data, { span, warmUp: span });

/** Theirs leave out the entries that have no value yet. */
function assertClose(ours, theirs, tolerance) {
  const [got, want] = [dropMissing(ours), dropMissing(theirs)];
  assert.equal(got.length, want.length);
  assert.ok(want.length > 400);
  want.forEach((entry, i) => assert.ok(Math.abs(got[i] - entry) <= tolerance, `${got[i]} is not ${entry}`));
}

test('EMA', () => assertClose(ema(values, 20), indicators.ema({ values, period: 20 }), 1e-12));

test('MACD and its signal', () => {
  const theirs = indicators.macd({ values, fastPeriod: 12, slowPeriod: 26, signalPeriod: 9 });
  const slow = ema(values, 26);
  const macd = ema(values, 12).map((fast, i) => fast - slow[i]);
  assertClose(
    macd,
    theirs.map((row) => row.MACD),
    1e-12,
  );
  assertClose(
    ema(macd, 9),
    theirs.map((row) => row.signal),
    1e-12,
  );
});

test('RSI, which they round to two decimals', () => {
  const changes = values.map((value, i) => value - values[i - 1]);
  const [gain, loss] = [1, -1].map((sign) =>
    exponentialMean(
      changes.map((change) => Math.max(sign * change, 0)),
      { alpha: 1 / 14, warmUp: 14 },
    ),
  );
  assertClose(
    gain.map((up, i) => (100 * up) / (up + loss[i])),
    indicators.rsi({ values, period: 14 }),
    0.005,
  );
});
