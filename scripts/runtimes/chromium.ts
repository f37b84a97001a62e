import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import type { Verdict } from './exercise.js';

const POLICY = "default-src 'none'; script-src 'self'; connect-src 'self'";
const TIMEOUT_MS = 60_000;

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const PAGE = '<!doctype html><title>rankwise</title><script type="module" src="page.js"></script>';

/** A blocked `eval` is reported even where its error is caught, which shows that `jit` tries once, and nothing else does. */
const PAGE_SCRIPT = `
  let blocked = 0;
  addEventListener('securitypolicyviolation', ({ blockedURI }) => (blocked += blockedURI === 'eval'));
  let verdict;
  try {
    const main = await import('./main.js');
    verdict = main.verdict;
    await new Promise((resolve) => setTimeout(resolve, 500));
    const expected = main.evalChecks.length + 1;
    if (blocked === expected) verdict.passed += 1;
    else verdict.failures.push('the policy blocked ' + blocked + ' evals, not ' + expected);
  } catch (error) {
    verdict = { passed: 0, failures: [String(error)] };
  }
  await fetch('verdict', { method: 'POST', body: JSON.stringify(verdict) });
`;

/** Serves a folder on the loopback address under a policy that forbids `eval`, and runs its main.js in Chromium. */
export async function runInChromium(program: string, folder: string): Promise<Verdict> {
  writeFileSync(join(folder, 'page.html'), PAGE);
  writeFileSync(join(folder, 'page.js'), PAGE_SCRIPT);
  const server = createServer((request, response) => {
    const file = join(folder, new URL(request.url ?? '', 'http://localhost').pathname);
    const type = file.endsWith('.html') ? 'text/html' : 'text/javascript';
    if (request.method === 'POST') void json(request).then((verdict) => server.emit('verdict', verdict));
    else if (!/\.(?:html|js)$/.test(file) || !existsSync(file)) response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': type, 'content-security-policy': POLICY }).end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/page.html`;
  // Every helper process inherits the pipe, so `close` comes when the last has stopped writing to the profile.
  const browser = spawn(program, [...FLAGS, `--user-data-dir=${join(folder, 'profile')}`, url]);
  for (const stream of [browser.stdout, browser.stderr]) stream.resume();
  const closed = once(browser, 'close');
  try {
    const [verdict] = await once(server, 'verdict', { signal: AbortSignal.timeout(TIMEOUT_MS) });
    return verdict as Verdict;
  } catch (cause) {
    throw new Error(`The page gave no verdict in ${TIMEOUT_MS / 1000} seconds.`, { cause });
  } finally {
    browser.kill();
    await closed;
    server.close().closeAllConnections();
  }
}
