// Runs the probe in headless Chromium, from a server on this machine.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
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

export function probeInChromium({ inWorker, strictPolicy }) {
  const page = `<body><script src="${inWorker ? 'worker' : 'probe'}.js"></script>`;
  return readPage(page, SCRIPTS, { awaited: 'algebraic', strictPolicy });
}

/** The probe as it stands, with the browser module in the umbrella's place. */
export function probeWithoutBundler() {
  const page = `<body><script type="module">
    import { probe } from './checks/runtimes/probe.js';
    document.body.textContent = probe(${JSON.stringify(fixtures)});
  </script>`;
  const scripts = {
    '/checks/runtimes/probe.js': readFileSync(join(ROOT, 'checks/runtimes/probe.js')),
    '/packages/statistics/dist/index.js': readFileSync(join(ROOT, 'packages/statistics/dist/browser.js')),
  };
  return readPage(page, scripts, { awaited: 'algebraic' });
}

/** Serves a page and its scripts, and gives the page's text once it holds what is awaited. */
export async function readPage(html, scripts, { awaited, strictPolicy }) {
  const server = createServer(({ url }, response) => {
    // Without 'wasm-unsafe-eval', this forbids WebAssembly.
    if (strictPolicy) response.setHeader('Content-Security-Policy', "default-src 'self'");
    response.setHeader('Content-Type', `${scripts[url] ? 'text/javascript' : 'text/html'}; charset=utf-8`);
    response.end(scripts[url] ?? `<!doctype html>${html}`);
  });
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? run(ROOT, 'which', 'chromium'),
    args: ['--disable-quic'],
  });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 120_000 });
    return await page.locator('body', { hasText: awaited }).textContent({ timeout: 120_000 });
  } finally {
    await browser.close();
    server.close();
  }
}
