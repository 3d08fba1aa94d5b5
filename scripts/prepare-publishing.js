// Gives each package its copy of the manual, and its `repository` field. Provenance needs that to name the very
// repository that the workflow runs in, so it is taken from there. The changes are not meant to be committed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { shipManual } from './ship-manual.js';

const { GITHUB_SERVER_URL: server = 'https://github.com', GITHUB_REPOSITORY: name } = process.env;
if (!name) throw new Error('set GITHUB_REPOSITORY to the repository, as OWNER/NAME');

for (const folder of readdirSync('packages')) {
  const directory = `packages/${folder}`;
  const manifest = JSON.parse(readFileSync(`${directory}/package.json`, 'utf8'));
  manifest.repository = { type: 'git', url: `git+${server}/${name}.git`, directory };
  shipManual(folder, directory);
  writeFileSync(`${directory}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}
