// A changelog's lines, without commit hashes.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replaceAll('\n', '\n  ')}`,
  getDependencyReleaseLine: async (_, updated) =>
    updated.length > 0 ? `- Uses ${updated.map(({ name, newVersion }) => `${name} ${newVersion}`).join(', ')}.` : '',
};
