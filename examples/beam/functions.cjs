// What the pipeline runs on its workers.
const { requireForSerialization } = require('apache-beam/serialization');
// In your own project: require('@stats/spread')
const { Moments } = require('../../packages/spread');
const { name } = require('./package.json');

/**
 * A Beam `CombineFn`. Its accumulator is the stored form of a `Moments`: plain data, which Beam's
 * default coder can send between machines at any step.
 */
exports.moments = {
  createAccumulator: () => new Moments().toJSON(),
  addInput: (stored, x) => Moments.fromJSON(stored).add(x).toJSON(),
  mergeAccumulators: (parts) =>
    [...parts].reduce((total, part) => total.merge(Moments.fromJSON(part)), new Moments()).toJSON(),
  extractOutput(stored) {
    const moments = Moments.fromJSON(stored);
    const { count } = moments;
    // A group of one has no sample standard deviation, and an empty window no mean.
    return { count, mean: count > 0 ? moments.mean() : null, stdev: count > 1 ? moments.stdev() : null };
  },
};

/** The direct runner works in this process, so results can be collected here. */
exports.results = [];
exports.collect = (row) => void exports.results.push(row);

// Beam serialises closures. Registered exports are sent by name instead, so the name must be one that
// a worker can require: this package's, not a path on this machine.
requireForSerialization(`${name}/functions`, exports);
