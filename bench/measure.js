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

/** Makes every row be timed again. Passes are minutes apart, so a busy spell rarely spoils them all. */
export function startPass() {
  timedInThisPass.clear();
}

export const COLD_START = 'first 1,000 cdf calls';

/** Times a row, once in a pass. */
export function time({
  job,
  n = 1e6,
  typed = false,
  shape = 'log-normal',
  window,
  withoutWasm,
  mixed,
  oursOnly,
  isBrief,
}) {
  const row = JSON.stringify({ job, n, typed, shape, window, withoutWasm, mixed, oursOnly, isBrief });
  if (!timedInThisPass.has(row)) {
    const times =
      job === COLD_START
        ? ['ours', 'stdlib'].map((name) => [name, inChild('cold-row.js', name)])
        : Object.entries(inChild('time-row.js', row));
    best.set(
      row,
      Object.fromEntries(times.map(([name, ns]) => [name, Math.min(ns, best.get(row)?.[name] ?? ns)])),
    );
    timedInThisPass.add(row);
  }
  const { ours, ...peers } = best.get(row);
  const [peer, theirs] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0] ?? [];
  return { ours, peer, theirs, ratio: ours / theirs };
}
