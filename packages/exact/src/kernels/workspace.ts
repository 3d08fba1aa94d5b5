// The memory that kernels work in, and the choice between a SIMD kernel and its JavaScript fallback.

declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

/** Values in a block. The kernels' error bounds assume at most this many. */
export const BLOCK = 2048;

/** Below this many values, a kernel is not worth compiling. */
const LEAST_FOR_SIMD = 64;

/** The doubles at the start of the memory, where kernels leave their results. */
const RESULT_SPACE = 24;

/** 640 kB: the kernels' results, then 39 slots. */
const PAGES = 10;

/** The doubles that the slots span. */
export const CAPACITY = 39 * BLOCK;

let memory: { buffer: ArrayBuffer } | undefined;
let heap: Float64Array | undefined;
let claims = 0;

/** Notes that some code is about to use shared memory. The count wraps, to stay a small integer. */
export function claim(): void {
  claims = (claims + 1) & 0xfffffff;
}

/**
 * Changes whenever shared memory is taken. If it does so while a list is read, then a getter or a proxy has called the
 * library, and what the reader had in that memory is lost.
 */
export function claimCount(): number {
  return claims;
}

/** The shared memory. There is no other way to it, so every use is counted. Do not keep it from one public call to the next. */
export function workspace(): Float64Array {
  claim();
  return heap ?? allocate();
}

function allocate(): Float64Array {
  try {
    memory = new WebAssembly.Memory({ initial: PAGES });
  } catch {
    // No WebAssembly here: the fallbacks work in an ordinary buffer.
  }
  return (heap = new Float64Array(memory?.buffer ?? new ArrayBuffer(PAGES << 16)));
}

/** Where a block-sized slot starts. The gaps keep slots off each other's cache sets. */
export function slot(index: number): number {
  return RESULT_SPACE + index * (BLOCK + 40);
}

/** Kernels read four values at a time: fills the last group with a value that changes nothing. */
export function pad(start: number, count: number, neutral: number): void {
  const values = workspace();
  for (let i = count; i & 3; i++) values[start + i] = neutral;
}

/**
 * Gives the kernels for a block of some size, compiling them on first need. The fallbacks stand in for a short block, and
 * where WebAssembly cannot run. Both kinds work in the {@link workspace}.
 */
export function lazyKernels<Kernels>(hex: string, fallbacks: Kernels): (count: number) => Kernels {
  let best: [Kernels] | undefined;
  return (count) => (count < LEAST_FOR_SIMD ? fallbacks : (best ??= [compile<Kernels>(hex) ?? fallbacks])[0]);
}

function compile<Kernels>(hex: string): Kernels | undefined {
  try {
    const binary = Uint8Array.from(hex.match(/../g)!, (byte) => parseInt(byte, 16));
    workspace();
    return new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } }).exports as Kernels;
  } catch {
    // WebAssembly or SIMD is missing, or a content security policy forbids it.
    return undefined;
  }
}
