// Puts the manual inside a package, with links and an install line that are right for where the package goes.
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const LINK = /(!?)\[([^[\]]+)\]\(([\w./-]+)(#[\w-]+)?\)/g;
const INSTALL = /<!-- install -->[^]*?<!-- end -->/;

/**
 * Writes the package's README and a `docs` folder into `target`. `origin` is given for the registry, as the repository's
 * `url` and the `commit` that is published. There only the umbrella gets the manual, as it installs all of the
 * others. Without it, the package is a tarball that stands alone, and a link to something that is not shipped becomes plain text.
 */
export function shipManual(name, target, origin) {
  const shipped = new Map([[`packages/${name}/README.md`, 'README.md']]);
  if (!origin || name === 'statistics') {
    shipped.set('README.md', 'docs/overview.md');
    for (const file of readdirSync('docs', { recursive: true })) {
      const path = `docs/${file.replaceAll('\\', '/')}`;
      if (/\.(md|svg)$/.test(path)) shipped.set(path, path);
    }
    cpSync('docs', `${target}/docs`, { recursive: true });
  }
  for (const [source, copy] of shipped) {
    if (!source.endsWith('.md')) continue;
    const isPackagePage = copy === 'README.md';
    const relink = (_, picture, text, relative, anchor = '') => {
      const path = posix.join(posix.dirname(source), relative);
      // The registry shows a README without the files beside it. The repository's own README is for installing from a clone,
      // so the list of all packages stands in for it.
      if (origin && (isPackagePage || !shipped.has(path)))
        return `${picture}[${text}](${addressOf(origin, path === 'README.md' ? 'docs/reference/README.md' : path, picture)}${anchor})`;
      if (!shipped.has(path)) return text;
      return `${picture}[${text}](${posix.relative(posix.dirname(copy), shipped.get(path))}${anchor})`;
    };
    let page = readFileSync(source, 'utf8');
    if (origin)
      page = page.replace(
        INSTALL,
        `\`\`\`sh\nnpm install @stats/${isPackagePage ? name : 'statistics'}\n\`\`\``,
      );
    writeFileSync(`${target}/${copy}`, page.replace(LINK, relink));
  }
}

function addressOf({ url, commit }, path, isPicture) {
  const view = statSync(path).isDirectory() ? 'tree' : isPicture ? 'raw' : 'blob';
  return `${url}/${view}/${commit}/${path}`;
}
