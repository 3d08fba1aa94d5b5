// The entry point `@stats/exact/read`: reads arguments and data, and makes the errors for them.
export { outOfRange, requireCount, requireSameLength, tagOf, wrongType } from './errors.js';
export { exactKey, keyOf } from './number-types/equality.js';
export {
  readAlternative,
  readChoice,
  readFinite,
  readFlag,
  readGenerator,
  readIntervals,
  readNamed,
  readNumber,
  readOptions,
  readProbability,
  readSampleCount,
  readWhole,
  requireIterable,
} from './read/arguments.js';
export { forEachBlock, requireEqualLengths } from './read/block-reader.js';
export { copyBlock, isList, isNumberList, type NumberList } from './read/blocks.js';
export { Column, columnsOf, kindOf, type Value, valueOutOfRange } from './read/column.js';
export { columnsOfFit, completeRows, readAlongside, readWeightsAlongside } from './read/complete-rows.js';
export { inOwnRows, presentIn, readGappy, readWithGaps } from './read/gaps.js';
export { isNumericText, isPresent } from './read/present.js';
export {
  endInBlankAndIndex,
  readOptional,
  readOptionalAt,
  refuseAfterData,
  refuseAllButIndex,
  refuseAnySurplus,
  refuseSurplus,
} from './read/surplus.js';
export { readCount, readTrials } from './read/trials.js';
export {
  areFinite,
  compareAt,
  compareValues,
  hasNaN,
  isWhole,
  listOf,
  readColumn,
  readValues,
  valueAt,
  type Values,
} from './read/values.js';
export { checkWeights, hasWeight, readWeights, readWeighted, zeroWeight } from './read/weights.js';
export { gapRemedy, PASSES_OVER_GAPS, SKIP_MISSING, valueRemedy } from './remedies.js';
