// What the kernel in ../../assembly and its callers agree on. Both compilers read this file.

/** How many sums the kernel of powers reports. */
export const POWER_COUNT = 16;
