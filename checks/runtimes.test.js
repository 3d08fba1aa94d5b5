// Every runtime gives the same bits for algebraic results and the normal distribution, and stays within the bounds for the rest.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { newFolder, ROOT, run, tool } from './project.js';
import { probeInChromium, probeWithoutBundler } from './runtimes/chromium.js';

const SCRIPT = join(ROOT, 'checks/runtimes/print.js');
const here = JSON.parse(run(ROOT, process.execPath, SCRIPT));

function assertSound(text, withWebAssembly) {
  const { algebraic, misrounded, worst, seedsItself, usedWebAssembly } = JSON.parse(text);
  assert.deepEqual(algebraic, here.algebraic);
  assert.deepEqual(misrounded, []);
  for (const name of ['overlap', 'kde']) {
    assert.ok(
      typeof worst[name] === 'number' && worst[name] <= 1,
      `${name} is at ${worst[name]} of its bound`,
    );
  }
  assert.deepEqual({ seedsItself, usedWebAssembly }, { seedsItself: true, usedWebAssembly: withWebAssembly });
}

for (const major of [20, 22, 24]) {
  test(`Node ${major}`, () => {
    const node = (...args) => run(newFolder('node'), 'npx', '-y', `node@${major}`, ...args);
    assert.match(node('--version'), new RegExp(`^v${major}\\.`));
    assertSound(node(SCRIPT), true);
  });
}

test('Bun', () => assertSound(run(ROOT, tool('bun'), '--no-install', SCRIPT), true));

test('Deno', () =>
  assertSound(
    run(ROOT, tool('deno'), 'run', '--allow-read', '--no-lock', '--node-modules-dir=manual', SCRIPT),
    true,
  ));

test('Chromium, with the browser module and no bundler', async () =>
  assertSound(await probeWithoutBundler(), true));

for (const inWorker of [false, true]) {
  for (const strictPolicy of [false, true]) {
    test(`Chromium, in a ${inWorker ? 'worker' : 'page'}${strictPolicy ? ', with WebAssembly forbidden' : ''}`, async () => {
      assertSound(await probeInChromium({ inWorker, strictPolicy }), !strictPolicy);
    });
  }
}
