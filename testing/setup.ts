import fc from 'fast-check';

// SEED and RUNS widen the search: SEED=7 RUNS=5000 pnpm vitest run
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2718), numRuns: Number(process.env.RUNS ?? 60) });

if (process.env.WITHOUT_WEBASSEMBLY) Reflect.deleteProperty(globalThis, 'WebAssembly');
