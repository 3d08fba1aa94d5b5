// Writes each built entry point's report in api/. With --check, fails if a committed one is stale.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SCRATCH = join(ROOT, 'out/api');
const update = !process.argv.includes('--check');
mkdirSync(SCRATCH, { recursive: true });

for (const name of readdirSync(join(ROOT, 'packages'))) {
  const folder = join(ROOT, 'packages', name);
  const manifest = join(folder, 'package.json');
  for (const [subpath, target] of Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).exports)) {
    // The core's own entry only gathers its doors, which have a report each.
    if (!target.import || subpath === './core') continue;
    const report = name + subpath.slice(1).replace('/', '-');
    const entry = join(folder, target.import.types);
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: manifest,
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: entry,
        newlineKind: 'lf',
        // The umbrella's report spells out what it passes on.
        bundledPackages: name === 'statistics' ? ['@stats/*'] : [],
        compiler: {
          overrideTsconfig: {
            files: [entry],
            compilerOptions: { target: 'es2022', module: 'esnext', moduleResolution: 'bundler', types: [] },
          },
        },
        apiReport: {
          enabled: true,
          reportFileName: report,
          reportFolder: join(ROOT, 'api'),
          reportTempFolder: SCRATCH,
          includeForgottenExports: true,
        },
      },
    });
    const { apiReportChanged, errorCount } = Extractor.invoke(config, {
      localBuild: update,
      messageCallback: (message) => void (message.handled = message.logLevel !== 'error'),
    });
    if (errorCount > 0 || (apiReportChanged && !update)) {
      console.log(
        `api/${report}.api.md does not match the build. If the change breaks nothing, run pnpm api.`,
      );
      process.exitCode = 1;
    }
  }
}
