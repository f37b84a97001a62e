// Writes the committed files that follow from the built package. With --check, fails if one is out of date instead.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './compilers.js';
import { apiReference } from './generated/api-reference.js';
import { apiReport } from './generated/api-report.js';
import { thirdPartyNotices } from './generated/notices.js';
import { readText } from './project.js';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
if (!check) await import('./build.js');

const files = {
  'docs/rankwise.api.md': await apiReport(),
  'docs/api.md': await apiReference(),
  'THIRD-PARTY-NOTICES.md': thirdPartyNotices(),
};
for (const [file, text] of Object.entries(files)) {
  if (existsSync(join(root, file)) && readText(file) === text) continue;
  if (check) {
    console.error(`${file} is out of date. Run \`npm run api\`, review the change and commit it.`);
    process.exitCode = 1;
  } else {
    writeFileSync(join(root, file), text);
    console.log(`Wrote ${file}`);
  }
}
