// The entry point `@stats/exact/kernels`: the shared memory, and the loading of SIMD kernels.
export { lazyKernels, workspace } from './kernels/workspace.js';
