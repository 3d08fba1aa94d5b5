// Puts the manual inside a package, so that its README's links work where it is installed.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Writes the package's README and a `docs` folder into `target`. A link to something that is not shipped becomes plain text. */
export function shipManual(name, target) {
  const shipped = new Map([
    ['README.md', 'docs/overview.md'],
    [`packages/${name}/README.md`, 'README.md'],
  ]);
  for (const file of readdirSync('docs', { recursive: true })) {
    const path = `docs/${file.replaceAll('\\', '/')}`;
    if (/\.(md|svg)$/.test(path)) shipped.set(path, path);
  }
  cpSync('docs', `${target}/docs`, { recursive: true });
  for (const [source, copy] of shipped) {
    if (!source.endsWith('.md')) continue;
    const relink = (_, text, path, anchor = '') => {
      const found = shipped.get(posix.join(posix.dirname(source), path));
      return found ? `[${text}](${posix.relative(posix.dirname(copy), found)}${anchor})` : text;
    };
    const page = readFileSync(source, 'utf8');
    writeFileSync(`${target}/${copy}`, page.replace(/\[([^[\]]+)\]\(([\w./-]+)(#[\w-]+)?\)/g, relink));
  }
}
