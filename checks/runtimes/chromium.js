// Runs the probe in headless Chromium, from a server on this machine.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { ROOT, run } from '../project.js';
import { fixtures } from './fixtures.js';

const script = buildSync({
  stdin: {
    contents: `import { probe } from './probe.js';
      const report = probe(${JSON.stringify(fixtures)});
      if (self.document) document.body.textContent = report;
      else postMessage(report);`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  },
  bundle: true,
  minify: true,
  write: false,
}).outputFiles[0].text;

const SCRIPTS = {
  '/probe.js': script,
  '/worker.js': "new Worker('probe.js').onmessage = ({ data }) => (document.body.textContent = data);",
};

export async function probeInChromium({ inWorker, strictPolicy }) {
  const server = createServer(({ url }, response) => {
    // Without 'wasm-unsafe-eval', this forbids WebAssembly.
    if (strictPolicy) response.setHeader('Content-Security-Policy', "default-src 'self'");
    response.setHeader('Content-Type', `${SCRIPTS[url] ? 'text/javascript' : 'text/html'}; charset=utf-8`);
    response.end(
      SCRIPTS[url] ?? `<!doctype html><body><script src="${inWorker ? 'worker' : 'probe'}.js"></script>`,
    );
  });
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? run(ROOT, 'which', 'chromium'),
    args: ['--disable-quic'],
  });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 120_000 });
    return await page.locator('body', { hasText: 'algebraic' }).textContent({ timeout: 120_000 });
  } finally {
    await browser.close();
    server.close();
  }
}
