import { browserBuild, packageBuild } from '../../tsup.base.js';

export default [packageBuild(), browserBuild('../..')];
