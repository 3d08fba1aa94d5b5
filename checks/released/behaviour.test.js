// Every generated call that gave a result with a release must give the same result today.
// `SEED=7 CALLS=2000` searches further.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as today from '../../packages/statistics/dist/index.js';
import { CALLEES, callOf } from './behaviour/calls.js';
import { isKept, runnerOf, show } from './behaviour/outcome.js';
import { RELEASES, sourceOf, umbrellaIn } from '../releases.js';

/**
 * The results that were wrong. Each gives the last release that it concerns, and a pattern for the text "CALL gave RESULT,
 * and now gives RESULT OR ERROR".
 */
const CORRECTED = [
  // These p-values were approximate, and are now exact.
  ['1.4.0', /^stats\.mannWhitneyTest.* gave .*exact: false \}, and now gives .*exact: true \}$/],
  ['1.4.0', /^stats\.correlationTest.*'ranked'.*now gives .*exact: true \}$/],
  // Rounded shares were taken for a little over one observation.
  ['1.3.0', /now gives StatisticsError: .* counts must pass 1\.05/],
  // Times that are a whole window apart in decimals could fall in one window.
  ['1.2.1', /^stats\.rolling.*times: \w*\.?\w*\(?\[(0\.1|1e-9), .*now gives \{/],
  // The decay lost digits for a tiny alpha. Other results moved within their error bound.
  ['1.2.1', /^stats\.exponential(Variance|Stdev).*now gives \{/],
  // An argument was ignored, so the result answered another question.
  ['1.0.0', /now gives TypeError: .*(surplus argument|unknown option|options is|weights is)/],
  ['1.0.0', /^stats\.weighted(Variance|Stdev).*'reliability'/],
  // Any two last arguments were taken for a callback's, and a Set's were not.
  ['1.0.0', /^stats\.(p?variance|p?stdev|median_?[Gg]rouped)\(.*('key'|'text'|new Set\(\[7\]\))\) gave/],
  // Shares that split evenly in decimals were split by their rounding errors.
  ['1.0.0', /^stats\.weightedMedian.*\[0\.1, 0\.2, 0\.3, 0\.1, .*now gives [-\d]/],
  // These were not correctly rounded.
  ['1.0.0', /NormalDist\(1, 2\)\.(pdf|cdf|sf|logPdf|inv_?[Cc]df|quantiles|samples)\(.*now gives [-\d[]/],
  // The root is found by another method, which moved it within its error bound.
  ['1.0.0', /'sheather-jones'.*now gives [\d{]/],
];

const VERSIONS = Object.keys(RELEASES);
const CALLS_OF_EACH = Number(process.env.CALLS ?? 300);

const releases = await Promise.all(
  VERSIONS.map((version) => umbrellaIn(sourceOf(version, `behaviour-${version}`))),
);
// The generator of a release, so that no change to the source changes the calls.
const random = new releases[0].Random(Number(process.env.SEED ?? 1));
const calls = CALLEES.flatMap((callee) => {
  const texts = Array.from({ length: CALLS_OF_EACH }, () => callOf(callee, (list) => random.choice(list)));
  return [...new Set(texts)].map((text) => ({ name: callee.name, text, run: runnerOf(text) }));
});

/** Protected methods, and one that always throws. */
const NOT_CALLED = [
  ...['constructor', 'addRow', 'addRows', 'removeRow', 'load', 'sums', 'valueOf'],
  ...[
    'top',
    'tail',
    'inverse',
    'exactVariance',
    'pointAt',
    'centre',
    'densityAtEnd',
    'support',
    'mass',
    'pointAbove',
  ],
];

/** The names of the functions, classes and methods, as `CALLEES` gives them. */
function namesIn(stats) {
  const methodsOf = (owner) =>
    !owner || [Object.prototype, Function.prototype, RangeError, RangeError.prototype].includes(owner)
      ? []
      : Object.entries(Object.getOwnPropertyDescriptors(owner))
          .flatMap(([key, { value }]) => (typeof value === 'function' ? [key] : []))
          .concat(methodsOf(Object.getPrototypeOf(owner)));
  return Object.entries(stats).flatMap(([name, exported]) => [
    name,
    ...[...methodsOf(exported), ...methodsOf(exported.prototype)]
      .filter((method) => !NOT_CALLED.includes(method))
      .map((method) => `${name}.${method}`),
  ]);
}

VERSIONS.forEach((version, index) => {
  test(`the calls that ${version} answered get the same answers`, () => {
    const corrected = CORRECTED.filter(([last]) => index <= VERSIONS.indexOf(last));
    const answered = new Set();
    const changes = [];
    for (const call of calls) {
      const then = call.run(releases[index]);
      if (then.error) continue;
      answered.add(call.name);
      const now = (call.today ??= call.run(today));
      if (!now.error && isKept(then.result, now.result)) continue;
      const change = `${call.text} gave ${show(then.result)}, and now gives ${now.error ?? show(now.result)}`;
      if (!corrected.some(([, pattern]) => pattern.test(change))) changes.push(change);
    }
    assert.deepEqual(changes.sort((a, b) => a.length - b.length).slice(0, 20), []);
    const untried = namesIn(releases[index]).filter((name) => !answered.has(name));
    assert.deepEqual(untried, [], 'add these to behaviour/calls.js');
  });
});
