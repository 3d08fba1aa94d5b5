// Usage: node scripts/publish.js [--new] [--dry-run]
// Publishes each version that the registry lacks, one at a time and after the packages that it needs, and stops at the first failure.
// The workflow cannot publish a package that is new, so if there is one, this stops before it publishes anything.
// With --new, a maintainer publishes those packages alone, by hand. With --dry-run, nothing is published, tagged or rewritten.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';

const { values: flags } = parseArgs({
  options: { new: { type: 'boolean' }, 'dry-run': { type: 'boolean' } },
});
// npm keeps that flag for itself, and passes it on in the environment.
const isDryRun = flags['dry-run'] || process.env.npm_config_dry_run === 'true';

const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' });

function isNew(name) {
  const { status, stderr } = spawnSync('npm', ['view', name, 'name'], { encoding: 'utf8' });
  if (status !== 0 && !stderr?.includes('E404'))
    throw new Error(`cannot tell whether ${name} is on the registry:\n${stderr}`);
  return status !== 0;
}

function publish(names) {
  if (!isDryRun) run(process.execPath, 'scripts/prepare-publishing.js');
  // The tree is not clean, as the step above has rewritten the packages' pages.
  run(
    'pnpm',
    ...names.map((name) => `--filter=${name}`),
    '--recursive',
    'publish',
    '--access=public',
    '--no-git-checks',
    ...(isDryRun ? ['--dry-run'] : []),
  );
}

const all = readdirSync('packages').map((folder) => `@stats/${folder}`);
const fresh = all.filter(isNew);
if (flags.new) {
  if (fresh.length) publish(fresh);
  else console.log('No package is new.');
} else if (fresh.length) {
  console.error(
    `Nothing was published, as these packages are new: ${fresh.join(', ')}. CONTRIBUTING.md says how to publish them first. If you just have, wait until \`npm view\` shows each, which takes five minutes or more, and then run this again.`,
  );
  process.exitCode = 1;
} else {
  publish(all);
  if (!isDryRun) run('pnpm', 'exec', 'changeset', 'tag');
}
