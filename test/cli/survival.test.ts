import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { fixtures, verified } from './fixtures.js';
import { createProject } from './project.js';

const project = createProject(fixtures('unruly.js', 'unruly.d.ts'));
afterAll(() => project.remove());

test('the run goes on, whatever a function does', async () => {
  const expected = {
    loops: 'stops: did not finish in 1000 ms',
    exits: 'stops: ended the process with status 0',
    neverSettles: 'stops: did not finish in 1000 ms',
    rejectsAside: '',
    throwsLater: '',
    chatters: '',
    freezes: '',
    throwsNoError: 'throws: [Object: null prototype] {}',
    givesACycle: 'type: […]',
    givesAHugeArray: expect.stringMatching(/^type: \[undefined, .*, …\]$/),
  };
  const { status, functions } = await verified(project, 'unruly.js', ...Object.keys(expected), '--timeout', '1000');
  const found = Object.values(functions).map(({ name, findings }) => [
    name,
    findings.map(({ kind, got }) => `${kind}: ${got}`).join(),
  ]);
  expect(Object.fromEntries(found)).toEqual(expected);
  expect(status).toBe(1);
  expect(existsSync(join(project.folder, 'called'))).toBe(false);
});

/** A process that was killed may linger until it is reaped, and is then in state Z. */
function isRunning(pid: number): boolean {
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' });
  return /^\s*[^Z\s]/.test(stdout);
}

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGKILL'] as const)(
  'no process outlives a %s',
  async (signal) => {
    project.write({ 'pids.json': '' });
    const command = project.start('verify', 'unruly.js', 'startsAProcess', '--timeout', '60000');
    const pids: number[] = await vi.waitFor(() => JSON.parse(project.read('pids.json')), { timeout: 60_000 });
    expect(pids.filter(isRunning)).toHaveLength(2);

    command.kill(signal);
    expect(await once(command, 'exit')).toEqual([null, signal]);
    await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), { timeout: 10_000 });
  },
);
