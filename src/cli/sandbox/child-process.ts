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

type Reply<Name extends keyof Service> = { value: Answer<Name> } | Stop;

/** One process that runs the user's code, seen from the command. It does not outlive the command. */
export class Child {
  readonly #process: ChildProcess;
  readonly #ended: Promise<void>;
  #stop: Stop | undefined;
  #answer: (answer: unknown) => void = () => {};

  constructor() {
    this.#process = fork(new URL('child.js', import.meta.url), [String(process.pid)], {
      // The second flag lets a package be resolved from the project's folder.
      execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`, '--experimental-import-meta-resolve'],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
      detached: HAS_GROUPS,
    });
    this.#process.on('message', (answer) => this.#answer(answer));
    this.#ended = new Promise((resolve) => {
      const end = (reason: string): void => {
        this.#stop = { cause: 'end', reason };
        this.#answer(this.#stop);
        resolve();
      };
      this.#process.once('exit', (status, signal) => end(howItEnded(status, signal)));
      this.#process.on('error', (error) => end(`ended the process (${error.message})`));
    });
    process.once('exit', this.#kill);
    for (const signal of SIGNALS) process.once(signal, this.#interrupt);
  }

  /** Sends a request, and waits so long for the answer. */
  async ask<Name extends keyof Service>(request: Request<Name>, milliseconds: number): Promise<Reply<Name>> {
    let timer: NodeJS.Timeout | undefined;
    const reply = await new Promise<Reply<Name>>((resolve) => {
      this.#answer = (answer) => resolve(answer as Reply<Name>);
      timer = setTimeout(resolve, milliseconds, { cause: 'time', reason: `did not finish in ${milliseconds} ms` });
      if (this.#stop) resolve(this.#stop);
      // If the process is ending, its exit says more than the error of sending would.
      else this.#process.send(request, () => {});
    });
    clearTimeout(timer);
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
