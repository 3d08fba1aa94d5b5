// The tests' configuration, with the one error bound that scripts/zero-bounds.js names set to zero.
import { mergeConfig } from 'vitest/config';
import config from '../vitest.config.js';

const { file, index } = JSON.parse(process.env.ZEROED_BOUND!) as { file: string; index: number };

const zero = (value: string): string => (value.includes('Ratio') ? '= new Ratio(0n);' : '= 0;');

export default mergeConfig(config, {
  plugins: [
    {
      name: 'zero-a-bound',
      enforce: 'pre',
      transform: (code: string, id: string) =>
        id.endsWith(file) ? code.slice(0, index) + code.slice(index).replace(/=[^;]+;/, zero) : undefined,
    },
  ],
});
