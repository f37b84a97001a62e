/** Whether a process can lead a group of its own, which then holds every process that it starts. */
export const HAS_GROUPS: boolean = process.platform !== 'win32';

/** Kills a process and those that it started, if any is left. */
export function killGroup(leader: number): void {
  try {
    process.kill(HAS_GROUPS ? -leader : leader, 'SIGKILL');
  } catch {
    // They have all ended already.
  }
}
