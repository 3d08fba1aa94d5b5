// Installing the repository itself gives the umbrella under the name `stats`. npm does not install a
// workspace, so `prepare` bundles all of the packages from their source.
import { packageBuild } from './tsup.base.js';

export default packageBuild({
  entry: ['packages/statistics/src/index.ts'],
  tsconfig: 'tsconfig.source.json',
  noExternal: [/^@stats\//],
});
