// Every generated use that type-checked with a release must have the same type today.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathsIn, RELEASES, sourceOf, TODAY } from '../releases.js';
import { compile, textOf } from './types/compile.js';
import { workingUses } from './types/uses.js';

/**
 * The changes of type that we know of. Each gives the last release that it concerns, and a pattern for the use followed
 * by its type then. Where two releases disagree, the later one's type stands.
 */
const KNOWN = [
  // The type is now known, where it was not.
  ['1.2.1', /\bunknown\b/],
  // `extent` has one signature, so that it infers as a callback. That cannot see `skipMissing` if the element type is
  // written out.
  ['1.2.1', /extent<(number \| null|G)>\(/],
  // Since 1.2.0, untyped options are taken to skip gaps.
  ['1.1.0', /extent\(.*, some<any>\(\)\)/],
  // With no data, the type came from the options.
  ['1.2.1', /extent\(\[\], /],
  // Untyped arguments gave `number | bigint`.
  ['1.2.1', /randrange\(.*some<any>.*; bigint \| number$/],
  // Results for untyped data were typed as every number type at once.
  ['1.1.0', /some<(any|never)>.*; .*(DecimalLike|Numeric)|Map<.*; .*DecimalLike/],
  // Shares that are written out give a tuple.
  ['1.1.0', /(ercentile|uantile)\(.*(\[0\.1, 0\.9\]|\[\])/],
  // These gained members, or a type parameter with a default.
  [
    '1.1.0',
    /WeightedQuantileOptions>\(\)\.method|SUM\.inputs|Weighted<|; (Place|KdeRandomOptions|ReservoirOptions)$/,
  ],
  // The shape of a Temporal.PlainDate is now exported, as `PlainDateLike`.
  ['1.4.0', /\bPlainDate\b/],
  // The option gained the value 'halves'.
  ['1.3.0', /BoxPlotOptions>\(\)\.method/],
  // As a callback, an overloaded method has the type of its last signature.
  ['1.1.0', /\.randrange[,)]/],
  // The core's results gained detail, or the name of an inner class changed.
  ['1.1.0', /core\.(estimateMoments|kindOf|readOrdered)\b/],
];

/** The uses that no longer check. The changelog says what to write. */
const KNOWN_ERRORS = [
  ['1.0.0', /Promise\.resolve\(some<any>\(\)\)\.then/],
  // The centre has a type parameter of its own, which a generic wrapper cannot infer.
  ['1.0.0', /timed\(stats\.p?(variance|stdev)\)/],
  // These gained an overload, so a wrapper of their type must pass on all of its arguments.
  ['1.0.0', /(randrange|roundPoint|readOrdered|kindOf|roundTo), it: typeof callee/],
  ['1.1.0', /(covarianceMatrix|cumulativeSum|sumTo|placeOf), it: typeof callee/],
  [
    '1.2.1',
    /(linearModel.* \(a, b\)|multipleRegression.* \(a, b\)|polynomialRegression.* \(a, b, c\)) => callee/,
  ],
];

const VERSIONS = Object.keys(RELEASES);

function isListed(list, version, text) {
  return list.some(
    ([last, pattern]) => VERSIONS.indexOf(version) <= VERSIONS.indexOf(last) && pattern.test(text),
  );
}

for (const version of VERSIONS) {
  test(`the typed uses of ${version} keep their types`, () => {
    const before = [...workingUses(pathsIn(sourceOf(version, `types-${version}`)))];
    assert.ok(before.length > 5000);
    const { checker, results } = compile(
      TODAY,
      before.map(([use]) => use),
    );
    const broken = before.flatMap(([use, then], i) => {
      const { type, error } = results[i];
      const now = type && textOf(checker, type);
      const isKept = now === then || isListed(type ? KNOWN : KNOWN_ERRORS, version, `${use} ${then}`);
      return isKept ? [] : [`${use} was ${then}, and is now ${now ?? `an error: ${error}`}`];
    });
    assert.deepEqual(broken.slice(0, 20), []);
  });
}
