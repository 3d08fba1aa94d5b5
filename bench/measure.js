// Runs the measurements, each in a process of its own, and keeps every contender's best time.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Without these, glibc returns each large array to the system, and the next one is timed with its page faults. */
const env = { ...process.env, MALLOC_MMAP_THRESHOLD_: '2000000000', MALLOC_TRIM_THRESHOLD_: '4000000000' };

export const inChild = (script, argument, flags = []) =>
  JSON.parse(
    execFileSync(process.execPath, [...flags, fileURLToPath(new URL(script, import.meta.url)), argument], {
      env,
    }),
  );

/** For each row, every contender's best time so far. */
const best = new Map();
const timedInThisPass = new Set();
let pass = 0;

/** Makes every row be timed again. Passes are minutes apart, so a busy spell rarely spoils them all. */
export function startPass() {
  timedInThisPass.clear();
  pass++;
}

export const COLD_START = 'first 1,000 cdf calls';

/** Measures a row once in a pass, and gives the best of each of its times so far. */
function bestOf(row, measure) {
  if (!timedInThisPass.has(row)) {
    const times = Object.entries(measure()).map(([name, ns]) => [
      name,
      Math.min(ns, best.get(row)?.[name] ?? ns),
    ]);
    best.set(row, Object.fromEntries(times));
    timedInThisPass.add(row);
  }
  return best.get(row);
}

/** Our own time for a job on each of some shapes. */
export function timeShapes(options) {
  const row = JSON.stringify(options);
  return bestOf(row, () => inChild('shapes-row.js', row));
}

const IMPORTS = {
  '`@stats/statistics`': '../packages/statistics/dist/index.js',
  '`@stats/central` alone': '../packages/central/dist/index.js',
  'simple-statistics': 'simple-statistics',
};

/** The best of some times that each import takes. */
export function timeImports() {
  const bestTime = (path) => Math.min(...Array.from({ length: 15 }, () => inChild('import-row.js', path)));
  return bestOf('imports', () =>
    Object.fromEntries(Object.entries(IMPORTS).map(([name, path]) => [name, bestTime(path)])),
  );
}

/** Our time for a job, beside the fastest peer's. */
export function time({
  job,
  n = 1e6,
  typed = false,
  shape = 'log-normal',
  window,
  withoutWasm,
  mixed,
  oursOnly,
}) {
  const row = { job, n, typed, shape, window, withoutWasm, mixed, oursOnly };
  const { ours, ...peers } = bestOf(JSON.stringify(row), () =>
    job === COLD_START
      ? Object.fromEntries(['ours', 'stdlib'].map((name) => [name, inChild('cold-row.js', name)]))
      : inChild('time-row.js', JSON.stringify({ ...row, warmed: pass % 2 === 0 })),
  );
  const [peer, theirs] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0] ?? [];
  return { ours, peer, theirs, ratio: ours / theirs };
}
