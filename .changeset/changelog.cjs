// A changelog holds the text of each changeset, without its commit, and no lines about dependencies.
module.exports = {
  getReleaseLine: ({ summary }) => `- ${summary.trim().replaceAll('\n', '\n  ').replace(/ +$/gm, '')}`,
  getDependencyReleaseLine: () => '',
};
