// What the kernel in ../../assembly shares with its caller. Both compilers read this file.

/** How many power sums there are. The kernel leaves them at the start of its memory. */
export const POWER_COUNT = 16;
