import { copyFile } from 'node:fs/promises';
import { packageBuild } from '../../tsup.base.js';

// SHA-512 is built in, with its licence. On Node its package loads `node:crypto`, which we do not use and is slow to import.
export default packageBuild({
  noExternal: [/^@noble\//],
  onSuccess: () => copyFile('node_modules/@noble/hashes/LICENSE', 'dist/noble-hashes.LICENSE'),
});
