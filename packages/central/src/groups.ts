// The entry point `@stats/central/groups`, for a family that tells values apart as `frequencies` does.
export { Groups } from './mode/groups.js';
export { GroupBound } from './mode/group-bound.js';
