// Times one row in this process, and prints the nanoseconds that a call of each contender takes.
import Fraction from 'fraction.js';
import { sample } from './data.js';

const {
  job,
  n,
  typed = false,
  shape = 'log-normal',
  withoutWasm,
  mixed,
  oursOnly,
  window,
  warmed,
} = JSON.parse(process.argv[2]);
if (withoutWasm) delete globalThis.WebAssembly;
const { JOBS, PAIRED } = await import('./jobs.js');

/** The inputs to cycle through. Small ones vary, so that the processor cannot learn their branches. */
function makeInputs(seed) {
  if (n === 1) return sample(shape, 4096, seed);
  const count = Math.ceil(2 ** 16 / n);
  const values = sample(shape, n * count, seed);
  return Array.from({ length: count }, (_, i) => values.slice(i * n, (i + 1) * n)).map((input) =>
    typed ? Float64Array.from(input) : input,
  );
}

const xs = makeInputs(1);
const ys = PAIRED.test(job) ? makeInputs(2) : undefined;
const all = JOBS[job](typed, xs[0], ys?.[0], window);
if (withoutWasm) delete all['numpy-ts'];
const contenders = oursOnly ? { ours: all.ours } : all;

if (mixed) {
  // Every library first meets the other containers; we meet the other number types too.
  for (let round = 0; round < 40; round++) {
    for (const size of [16, 5000]) {
      const whole = sample('small integers', size);
      const real = sample('log-normal', size);
      const holey = real.reduce((array, x, i) => ((array[i] = x), array), new Array(size));
      const lists = [
        whole,
        real,
        holey,
        Float64Array.from(real),
        Float32Array.from(real),
        Int32Array.from(whole),
      ];
      const others = [
        Object.freeze([...real]),
        new Set(real),
        whole.map(BigInt),
        whole.map((k) => new Fraction(k, 3)),
        [...whole, 1n],
      ];
      for (const [name, run] of Object.entries(contenders)) {
        for (const data of name === 'ours' ? [...lists, ...others] : lists) ys ? run(data, data) : run(data);
      }
    }
  }
}

// A long loop is compiled while it runs, and that code can be three times as slow as what many short calls get.
if (warmed && n >= 1e5) {
  const short = [xs[0], ys?.[0]].filter(Boolean).map((input) => input.slice(0, 200));
  const calls = JOBS[job](typed, short[0], short[1], window);
  for (const name of Object.keys(contenders)) {
    const until = performance.now() + 100;
    while (performance.now() < until) calls[name](...short);
  }
}

/** Each contender gets a loop of its own, so that the call in it sees one function and can inline it. */
function timerFor(name, run) {
  const loop = new Function(
    'run',
    'xs',
    'ys',
    'calls',
    `// ${name}
    let sink = 0;
    const mask = ${2 ** Math.floor(Math.log2(xs.length)) - 1};
    for (let i = 0; i < calls; i++) sink += run(xs[i & mask]${ys ? ', ys[i & mask]' : ''});
    return sink;`,
  );
  let calls = 1;
  return () => {
    const start = performance.now();
    loop(run, xs, ys, calls);
    const elapsed = performance.now() - start;
    const perCall = (elapsed * 1e6) / calls;
    if (elapsed < 5) calls *= 2;
    return perCall;
  };
}

// The contenders take turns, and each one's fastest round counts: warm-up and a busy machine only add time.
const timers = Object.entries(contenders).map(([name, run]) => ({
  name,
  time: timerFor(name, run),
  times: [],
}));
const started = performance.now();
for (let round = 0; performance.now() - started < (round < 6 ? 5000 : 1200) || round < 2; round++) {
  const fastestPeer = Math.min(...timers.slice(1).flatMap(({ times }) => times));
  for (const { name, time, times } of timers) {
    const isOutOfTheRace =
      name !== 'ours' && round > 1 && Math.min(...times) > Math.max(4 * fastestPeer, 2e7);
    if (!isOutOfTheRace) times.push(time());
  }
}
console.log(JSON.stringify(Object.fromEntries(timers.map(({ name, times }) => [name, Math.min(...times)]))));
