import { afterAll, describe, expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';
import { createProject } from './project.js';

const project = createProject({}, {});
afterAll(() => project.remove());

describe('with no compiler installed', () => {
  test('--version prints the version', async () => {
    const { version } = JSON.parse(readText('package.json'));
    expect(await project.rankwise('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  test('--help lists the verbs', async () => {
    const { status, stdout } = await project.rankwise('--help');
    expect(status).toBe(0);
    expect(stdout).toContain('emit <file or folder...>');
  });

  test.each([
    ['emit', '--help'],
    ['help', 'emit'],
  ])('%s %s lists the flags', async (...args) => {
    const { status, stdout } = await project.rankwise(...args);
    expect(status).toBe(0);
    expect(stdout).toContain('--out FOLDER');
  });
});

test.each([
  [[], 'no verb is given; run rankwise --help to see them'],
  [['emti'], 'unknown verb "emti"; did you mean emit?'],
  [['--verison'], 'unknown flag "--verison"; did you mean --version?'],
  [['--check', 'emit'], 'unknown flag "--check"; the verb comes first, then its flags'],
  [['emit', '--chekc'], 'unknown flag "--chekc"; did you mean --check?'],
  [['emit', '-out', 'a'], 'unknown flag "-out"; did you mean --out?'],
  [['emit', '--constructor'], 'unknown flag "--constructor"; run rankwise emit --help'],
  [['emit', '--out'], '--out needs a value; write --out FOLDER'],
  [['emit', '--out', '--check'], '--out needs a value; write --out FOLDER'],
  [['emit', '--check=yes'], '--check takes no value; write --check alone'],
])('%j is refused in one line', async (args, message) => {
  expect(await project.rankwise(...args)).toEqual({ status: 2, stdout: '', stderr: `rankwise: ${message}\n` });
});
