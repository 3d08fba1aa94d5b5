// The tests' configuration, with one source file replaced by the text that scripts/zero-bounds.js gives.
import { mergeConfig } from 'vitest/config';
import config from '../vitest.config.js';

const { REPLACED_FILE: file, REPLACED_TEXT: text } = process.env;

export default mergeConfig(config, {
  plugins: [
    { name: 'replace-a-file', enforce: 'pre', load: (id: string) => (id.endsWith(file!) ? text : undefined) },
  ],
});
