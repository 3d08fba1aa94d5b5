// Gives the umbrella its copy of the manual, and each package the links and fields that name its repository. Provenance needs that to be the very
// repository that the workflow runs in, so it is taken from there. The changes are not meant to be committed.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { shipManual } from './ship-manual.js';

const { GITHUB_SERVER_URL: server = 'https://github.com', GITHUB_REPOSITORY: name } = process.env;
if (!name) throw new Error('set GITHUB_REPOSITORY to the repository, as OWNER/NAME');
const url = `${server}/${name}`;
// Links name the commit, so that a version's page stays true as the manual moves on.
const commit = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();

for (const folder of readdirSync('packages')) {
  const directory = `packages/${folder}`;
  const manifest = JSON.parse(readFileSync(`${directory}/package.json`, 'utf8'));
  manifest.repository = { type: 'git', url: `git+${url}.git`, directory };
  shipManual(folder, directory, { url, commit });
  writeFileSync(`${directory}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}
