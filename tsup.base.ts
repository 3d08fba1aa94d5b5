import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformSync } from 'esbuild';
import type { Options } from 'tsup';
import { markPure, mayBeKept, mayBeKeptInOneModule } from './build/mark-pure.js';
import { restoreClassNames } from './build/restore-class-names.js';
import { restoreConstants } from './build/restore-constants.js';

/** The core's doors are one module at run time. Naming it once spares Node's loader a search for each. */
const throughOneDoor = (code: string): string => code.replace(/(?<=["']@stats\/exact\/)\w+(?=["'])/g, 'core');

const pluginsFor = (needsMark: typeof mayBeKept): NonNullable<Options['plugins']> => [
  {
    name: 'rewrite-compiled-code',
    renderChunk: (code) => ({
      code: markPure(restoreClassNames(restoreConstants(throughOneDoor(code))), needsMark),
    }),
  },
];

type Target = { import?: Record<'default' | 'types', string> };

/** The source of each module, or of each declaration file, in the manifest of the package that is being built. */
function entryPoints(kind: 'default' | 'types'): string[] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: Record<string, Target> };
  const files = Object.values(exports).flatMap((target) => target.import?.[kind] ?? []);
  return [...new Set(files)].map((file) => `src/${basename(file).split('.')[0]}.ts`);
}

/** The build that every package shares: ESM, CommonJS and declarations for both. */
export function packageBuild(overrides: Options = {}): Options {
  const entry = entryPoints('default');
  return {
    entry,
    // Several entry points must share one copy of each class, in CommonJS too.
    ...(entry.length > 1 && { splitting: true }),
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    dts: overrides.entry ? true : { entry: entryPoints('types') },
    // The browser module is built into the same folder meanwhile.
    clean: ['!browser.js'],
    plugins: pluginsFor(mayBeKept),
    ...overrides,
  };
}

const UMBRELLA = 'packages/statistics/src/index.ts';

/** Every package in one module, built from the source. `root` is the way to the repository. */
export function wholeBuild(root: string): Options {
  return packageBuild({
    entry: [join(root, UMBRELLA)],
    tsconfig: join(root, 'tsconfig.source.json'),
    noExternal: [/^@(stats|noble)\//],
    plugins: pluginsFor(mayBeKeptInOneModule),
    // A user's bundler keeps the licence of SHA-512 in any case. Inline, it comes without a heading and a path.
    esbuildOptions: (options) => void (options.legalComments = 'inline'),
  });
}

function minify(code: string): { code: string } {
  return {
    code: transformSync(code, { minify: true, keepNames: true, format: 'esm', target: 'es2022' }).code,
  };
}

/** The same, minified, for a page without a bundler. Minifying comes last, as the other steps read names. */
export function browserBuild(root: string): Options {
  return {
    ...wholeBuild(root),
    entry: { browser: join(root, UMBRELLA) },
    format: 'esm',
    dts: false,
    clean: false,
    plugins: [...pluginsFor(mayBeKept), { name: 'minify', renderChunk: minify }],
  };
}
