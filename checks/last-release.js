// The last release, and what has been broken on purpose since. After a release, move the commit on and empty the lists.

export const RELEASE = '630c8e7';

/** Each example of that release's manual which no longer runs or type-checks, and the changeset that says what to write instead. */
export const BREAKS = {
  'packages/summary/src/extent.ts:35': 'extent-types',
  'packages/spread/src/variance.ts:28': 'named-centre',
  'packages/summary/src/cross-table.ts:60': 'cross-table-order',
  'packages/resample/src/bootstrap.ts:65': 'expanded-bootstrap',
  'packages/resample/src/options.ts:7': 'expanded-bootstrap',
};

/** Examples that did not type-check with that release either. They must still run. */
export const NEVER_TYPED = [
  'docs/recipes.md:251',
  'packages/curves/src/nonlinear.ts:39',
  'packages/hypothesis/src/means/two-way-anova.ts:44',
];
