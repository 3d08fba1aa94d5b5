// The entry point `@stats/exact/state`: objects that keep a state, and their stored forms.
export { detached, hideState, INSPECT, stateOf } from './hidden-state.js';
export { checksumOf, damaged, readStored } from './read/stored.js';
export { Accumulator, checkCall, resultOf, ValueAccumulator } from './streaming/accumulator.js';
