import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, run } from './project.js';

test('the public API is the one in the committed reports', () => {
  assert.equal(run(ROOT, process.execPath, 'scripts/api-report.js', '--check'), '');
});

test('the public API has no any', () => {
  for (const file of readdirSync(join(ROOT, 'api'))) {
    assert.doesNotMatch(readFileSync(join(ROOT, 'api', file), 'utf8'), /^(?!>).*\bany\b/m, file);
  }
});

test("the distributions' published types have no protected member", () => {
  assert.doesNotMatch(readFileSync(join(ROOT, 'api/distributions.api.md'), 'utf8'), /protected/);
});
