// Compares the built package's public API with the snapshot in api/. With --update, it rewrites the snapshot.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { ENTRY_POINTS } from './entry-points.js';

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
const IGNORED = { default: { logLevel: ExtractorLogLevel.None } };

/** Returns whether the entry point's snapshot is now current. */
function check(name: string): boolean {
  const declarations = resolve(`dist/esm/${name}.d.ts`);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve(),
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { module: 'nodenext', lib: ['es2022'], types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('build/api'),
        // The types of /verify refer to the whole main entry point, which has a snapshot of its own.
        includeForgottenExports: name !== 'verify',
      },
      messages: { extractorMessageReporting: IGNORED, tsdocMessageReporting: IGNORED },
    },
  });
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => (message.handled = true),
  });
  if (update || !apiReportChanged) return true;
  const reports = ['api', 'build/api'].map((folder) => `${folder}/${name}.api.md`);
  spawnSync('git', ['--no-pager', 'diff', '--no-index', ...reports], { stdio: 'inherit' });
  return false;
}

mkdirSync('api', { recursive: true });
if (ENTRY_POINTS.map(({ name }) => check(name)).includes(false)) {
  console.error('The public API differs from api/. If the change is meant, run: npm run api:update');
  process.exitCode = 1;
} else console.log('api/ matches the public API.');
