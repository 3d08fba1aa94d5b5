// Compares each built entry point with its report in api/. With --update, rewrites the reports.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { newFolder, PACKAGES, ROOT } from './project.js';

const update = process.argv.includes('--update');

for (const name of PACKAGES) {
  const folder = join(ROOT, 'packages', name);
  const manifest = join(folder, 'package.json');
  for (const [subpath, target] of Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).exports)) {
    if (!target.import) continue;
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
          reportTempFolder: newFolder('api'),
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
