import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { root } from '../compilers.js';
import { withScratch } from '../project.js';

/** api-extractor's report on the built declarations: every public signature, so that a change shows in review. */
export function apiReport(): Promise<string> {
  return withScratch(async (folder) => {
    const configObjectFullPath = join(root, 'api-extractor.json');
    const config = ExtractorConfig.prepare({
      configObject: {
        ...ExtractorConfig.loadFile(configObjectFullPath),
        dtsRollup: { enabled: false },
        apiReport: { enabled: true, reportFolder: folder, reportTempFolder: folder },
      },
      configObjectFullPath,
      packageJsonFullPath: join(root, 'package.json'),
    });
    const { succeeded } = Extractor.invoke(config, { localBuild: true });
    if (!succeeded) throw new Error('api-extractor failed.');
    return readFileSync(join(folder, 'rankwise.api.md'), 'utf8');
  });
}
