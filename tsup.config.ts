// Installing the repository itself gives the umbrella under the name `stats`. npm does not install a
// workspace, so `prepare` bundles all of the packages from their source.
import { browserBuild, wholeBuild } from './tsup.base.js';

export default [wholeBuild('.'), browserBuild('.')];
