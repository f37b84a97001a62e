// A thread beside the calls, which runs even while one of them loops. It ends the process if the command was killed
// before it could do so, or if memory outside the heap runs away.
import { workerData } from 'node:worker_threads';
import { HEAP_MEGABYTES } from '../limits.js';
import { killGroup } from './kill-group.js';

const command: number = workerData;

/** An orphan gets a new parent, except on Windows, where the old one must be asked after. */
function isCommandAlive(): boolean {
  try {
    return process.ppid === command && process.kill(command, 0);
  } catch {
    return false;
  }
}

setInterval(() => {
  if (!isCommandAlive() || process.memoryUsage.rss() > 2 * HEAP_MEGABYTES * 2 ** 20) killGroup(process.pid);
}, 50);
