import { readFileSync } from 'node:fs';

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../../testing/fixtures/${name}.json`, import.meta.url), 'utf8'));

export const fixtures = { normal: read('normal-dist'), estimates: read('kde') };
