// What a release has promised: the examples of its manual keep working, and its entry points change only with a major version.
// It needs a clone with its history.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { examplesIn, runExample, statementsOf } from '../testing/examples.js';
import { BREAKS, NEVER_TYPED, RELEASE } from './last-release.js';
import { importPackages, newFolder, ON_THE_BUILD, PACKAGES, ROOT, run } from './project.js';

const git = (...args) => run(ROOT, 'git', ...args);

const released = newFolder('released');
git('archive', '--output', join(released, 'tree.tar'), RELEASE);
run(released, 'tar', '-xf', 'tree.tar');
symlinkSync(join(ROOT, 'node_modules'), join(released, 'node_modules'));

/** The text of a changeset, which a later version may have used up. */
function changeset(name) {
  const path = `.changeset/${name}.md`;
  if (existsSync(join(ROOT, path))) return readFileSync(join(ROOT, path), 'utf8');
  return git('log', '--patch', `${RELEASE}..`, '--', path);
}

function runFaults(example, packages) {
  try {
    runExample(example, packages);
    return [];
  } catch (error) {
    return [error.message];
  }
}

/** The type errors of each example. The manual leaves parameters untyped, and shows bad calls with their errors. */
function typeFaults(examples) {
  const settings = { ...ON_THE_BUILD, noImplicitAny: false };
  const { options } = ts.convertCompilerOptionsFromJson(settings, released);
  const report = readFileSync(join(ROOT, 'api/statistics.api.md'), 'utf8');
  const exported = new Set(
    report.match(/(?<=^export (?:class|const|function|interface|type) |^export \{ (?:\w+ as )?)\w+/gm),
  );
  const files = examples.map(({ source, isComment }, i) => {
    const statements = statementsOf(source).filter(({ sign }) => sign !== 'throws');
    const names = new Set(source.match(/\w+/g).filter((word) => exported.has(word)));
    const imports = `import { ${[...names]} } from '@stats/statistics'; import Decimal from 'decimal.js'; import Fraction from 'fraction.js';`;
    const body = statements.map(({ text }) => text).join('\n');
    const file = join(released, `example-${i}.mts`);
    writeFileSync(file, isComment ? `${imports} {\n${body}\n}` : body);
    return file;
  });
  const program = ts.createProgram(files, options);
  return files.map((file) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  );
}

test("the examples of the last release's manual run and type-check, but for the listed breaks", async () => {
  const [examples, packages] = [examplesIn(released), await importPackages()];
  assert.ok(examples.length > 400);
  const ofTypes = typeFaults(examples);
  const broken = examples
    .map((example, i) => ({
      ...example,
      faults: [...runFaults(example, packages), ...(NEVER_TYPED.includes(example.place) ? [] : ofTypes[i])],
    }))
    .filter(({ faults }) => faults.length);
  assert.deepEqual(
    broken.filter(({ place }) => !(place in BREAKS)).map(({ place, faults }) => `${place}: ${faults[0]}`),
    [],
  );
  for (const [place, name] of Object.entries(BREAKS)) {
    assert.ok(
      broken.some((example) => example.place === place),
      `${place} is listed, and is not broken`,
    );
    assert.match(changeset(name), /': major/, `${place} needs a major changeset`);
  }
});

test("the examples of today's manual type-check, as the next release will be held to them", () => {
  const examples = examplesIn(ROOT);
  assert.deepEqual(
    typeFaults(examples).flatMap((faults, i) => faults.map((fault) => `${examples[i].place}: ${fault}`)),
    [],
  );
});

test('a line that is removed or changed in api/ comes with a major changeset for its package', () => {
  const pending = readdirSync(join(ROOT, '.changeset'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => changeset(file.slice(0, -3)))
    .join('');
  const majorIn = (root, name) =>
    parseInt(JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8')).version);
  const isMajor = (name) =>
    pending.includes(`'@stats/${name}': major`) || majorIn(ROOT, name) > majorIn(released, name);
  const shrunk =
    git('diff', '--numstat', '--no-renames', RELEASE, '--', 'api').match(
      /(?<=^\d+\t[1-9]\d*\tapi\/)[\w-]+/gm,
    ) ?? [];
  const packageOf = (report) => PACKAGES.find((name) => `${report}-`.startsWith(`${name}-`));
  assert.deepEqual(
    shrunk.filter((report) => !isMajor(packageOf(report))),
    [],
  );
});
