// What `prepare-publishing` makes of the packages for the registry.
import assert from 'node:assert/strict';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { copyOfRepository, newFolder, PACKAGES, run } from './project.js';

const repository = copyOfRepository('release');
const script = [process.execPath, 'scripts/prepare-publishing.js'];
const URL = 'https://example.invalid/OWNER/NAME';
run(
  repository,
  'env',
  'GITHUB_SERVER_URL=https://example.invalid',
  'GITHUB_REPOSITORY=OWNER/NAME',
  ...script,
);

const commit = run(repository, 'git', 'rev-parse', 'HEAD');
const committed = new Map(
  run(repository, 'git', 'ls-tree', '-r', '-t', '--format=%(path) %(objecttype)', 'HEAD')
    .split('\n')
    .map((line) => line.split(' ')),
);
const read = (...path) => readFileSync(join(repository, ...path), 'utf8');
const linksIn = (page) =>
  Array.from(
    page.replace(/```[^]*?```/g, '').matchAll(/(!?)\[[^[\]]+\]\(([^)#]+)(?:#([^)]+))?\)/g),
    (match) => ({
      isPicture: match[1] === '!',
      address: match[2],
      anchor: match[3],
    }),
  );

/** The path in the repository that an absolute link leads to, which must be there and be asked for in the right view. */
function pathOf({ isPicture, address }) {
  const path = address.split(`/${commit}/`)[1];
  assert.ok(committed.has(path), address);
  assert.equal(address, `${URL}/${isPicture ? 'raw' : committed.get(path)}/${commit}/${path}`);
  return path;
}

function assertHeading(file, anchor) {
  const anchors = Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
  assert.ok(anchors.includes(anchor), `${file}#${anchor}`);
}

test('it needs the name of the repository', () => {
  assert.throws(() => run(repository, 'env', '-u', 'GITHUB_REPOSITORY', ...script), /set GITHUB_REPOSITORY/);
});

test("the root has the umbrella's version", () => {
  const [root, umbrella] = ['.', 'packages/statistics'].map((folder) =>
    JSON.parse(read(folder, 'package.json')),
  );
  assert.equal(root.version, umbrella.version);
});

const clone = copyOfRepository('publish');

/** Runs the script with stand-ins: an npm that answers for `@stats/power` with this error, and a pnpm that prints its arguments. */
function publishWith(error, ...flags) {
  const bin = newFolder(`bin-${error}`, {
    npm: `#!/bin/sh\n[ -z "${error}" ] || [ "$2" != @stats/power ] || { echo ${error} >&2; exit 1; }\n`,
    pnpm: '#!/bin/sh\necho pnpm "$@"\n',
  });
  for (const tool of ['npm', 'pnpm']) chmodSync(join(bin, tool), 0o755);
  const variables = [`PATH=${bin}:${process.env.PATH}`, 'GITHUB_REPOSITORY=OWNER/NAME'];
  return run(clone, 'env', ...variables, process.execPath, 'scripts/publish.js', ...flags);
}

test('a dry run publishes, tags and rewrites nothing, and an unknown argument is refused', () => {
  assert.match(publishWith('', '--dry-run'), /^pnpm [^\n]* publish [^\n]* --dry-run$/);
  for (const argument of ['--dryrun', 'dry-run'])
    assert.throws(
      () => publishWith('', argument),
      ({ message }) => /ERR_PARSE_ARGS/.test(message) && !/^pnpm/m.test(message),
    );
  assert.equal(run(clone, 'git', 'status', '--porcelain'), '');
});

test('a release stops before it publishes anything if a package is new, or may be', () => {
  assert.throws(
    () => publishWith('E404'),
    /failed:\nNothing was published, as these packages are new: @stats\/power\..*wait until `npm view`/,
  );
  assert.throws(
    () => publishWith('E500'),
    ({ message }) => /cannot tell/.test(message) && !/^pnpm/m.test(message),
  );
  assert.match(publishWith('E404', '--new'), /^pnpm --filter=@stats\/power --recursive publish .*$/);
  assert.match(publishWith(''), /--filter=@stats\/statistics .* publish .*\npnpm exec changeset tag$/);
});

for (const name of PACKAGES) {
  const directory = `packages/${name}`;

  test(`the manifest of ${name} has its repository and keywords`, () => {
    const manifest = JSON.parse(read(directory, 'package.json'));
    assert.deepEqual(manifest.repository, { type: 'git', url: `git+${URL}.git`, directory });
    assert.ok(manifest.keywords.length >= 5);
  });

  test(`the README of ${name} installs from the registry, and its links and pictures are absolute`, () => {
    const page = read(directory, 'README.md');
    assert.ok(page.includes(`\nnpm install @stats/${name}\n`));
    assert.ok(linksIn(page).length >= 2);
    for (const path of linksIn(page).map(pathOf)) assert.notEqual(path, 'README.md');
  });
}

test("the umbrella's manual has no dead link, and speaks of no tarball", () => {
  const directory = 'packages/statistics';
  assert.match(read(directory, 'docs/overview.md'), /\nnpm install @stats\/statistics\n/);
  const pages = readdirSync(join(repository, directory, 'docs'), { recursive: true });
  for (const file of ['../README.md', ...pages.filter((each) => each.endsWith('.md'))]) {
    const page = join(directory, 'docs', file);
    assert.doesNotMatch(read(page), /on the registry|\.tgz|\/path\/to\/clone/, page);
    for (const link of linksIn(read(page))) {
      const path = link.address.startsWith(URL) ? pathOf(link) : join(dirname(page), link.address);
      assert.ok(existsSync(join(repository, path)), `${page}: ${link.address}`);
      if (link.anchor) assertHeading(path, link.anchor);
    }
  }
});

test('an install of the umbrella has under 1.5 MB of docs', () => {
  const pages = PACKAGES.flatMap((name) =>
    readdirSync(join(repository, 'packages', name), { recursive: true })
      .filter((file) => /\.(md|svg)$/.test(file))
      .map((file) => read('packages', name, file)),
  );
  assert.ok(Buffer.byteLength(pages.join('')) < 1.5e6);
});
