import { type ChildProcess, fork } from 'node:child_process';
import { HEAP_MEGABYTES } from '../limits.js';
import { HAS_GROUPS, killGroup } from './kill-group.js';
import type { Answer, Request, Service } from './protocol.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Why a request got no answer. The process is then gone. */
export interface Stop {
  cause: 'time' | 'end';
  /** What the user's code did, as in `ended the process with status 3`. */
  reason: string;
}

/** One process that runs the user's code, seen from the command. It does not outlive the command. */
export class Child {
  readonly #process: ChildProcess;
  readonly #ended: Promise<Stop>;

  constructor() {
    this.#process = fork(new URL('child.js', import.meta.url), [String(process.pid)], {
      // The second flag lets a package be resolved from the project's folder.
      execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`, '--experimental-import-meta-resolve'],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
      detached: HAS_GROUPS,
    });
    this.#ended = new Promise((resolve) => {
      this.#process.once('exit', (status, signal) => resolve({ cause: 'end', reason: howItEnded(status, signal) }));
      this.#process.on('error', (error) => resolve({ cause: 'end', reason: `ended the process (${error.message})` }));
    });
    process.once('exit', this.#kill);
    for (const signal of SIGNALS) process.once(signal, this.#interrupt);
  }

  /** Sends a request, and waits so long for the answer. */
  async ask<Name extends keyof Service>(
    request: Request<Name>,
    milliseconds: number,
  ): Promise<{ value: Answer<Name> } | Stop> {
    const reply = await new Promise<{ value: Answer<Name> } | Stop>((resolve) => {
      const settle = (result: { value: Answer<Name> } | Stop): void => {
        clearTimeout(timer);
        this.#process.off('message', settle);
        resolve(result);
      };
      const timer = setTimeout(settle, milliseconds, { cause: 'time', reason: `did not finish in ${milliseconds} ms` });
      this.#process.on('message', settle);
      void this.#ended.then(settle);
      // If the process has ended, its exit says more than the error of sending would.
      this.#process.send(request, () => {});
    });
    if ('cause' in reply) await this.close();
    return reply;
  }

  /** Kills the process, and waits until it is gone. */
  async close(): Promise<void> {
    this.#kill();
    await this.#ended;
    process.off('exit', this.#kill);
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
  }

  readonly #kill = (): void => {
    if (this.#process.pid !== undefined) killGroup(this.#process.pid);
  };

  /** Ends the command by the same signal, so that a shell sees an interrupt. */
  readonly #interrupt = (signal: NodeJS.Signals): void => {
    this.#kill();
    process.kill(process.pid, signal);
  };
}

/** V8 aborts when its heap is full, and the watchdog kills when other memory is. */
function howItEnded(status: number | null, signal: NodeJS.Signals | null): string {
  if (status === 134 || signal === 'SIGABRT' || signal === 'SIGTRAP' || signal === 'SIGKILL')
    return 'ran out of memory';
  return signal ? `ended the process by ${signal}` : `ended the process with status ${status}`;
}
