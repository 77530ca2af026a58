import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

/**
 * How many threads can be busy at once. In a container, Node 20 counts all of the host's cores, however small the CPU
 * quota. A thread for each would be throttled, and would take the host's share of memory too.
 */
export function usableCores(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota('/')));
}

/**
 * The lowest CPU quota, in cores, of this process's Linux control groups and their ancestors. Infinity if there is
 * none.
 */
export function cpuQuota(root: string): number {
  const read = (...path: string[]): string => {
    try {
      return readFileSync(join(root, ...path), 'utf8');
    } catch {
      return '';
    }
  };
  const quotas = read('proc/self/cgroup')
    .split('\n')
    .flatMap((line) => {
      // Version 2 of control groups has one line with no controllers. Version 1 has a line and a folder for each set.
      const [, controllers, group] = /^\d+:(|(?:[^:]*,)?cpu(?:,[^:]*)?):(\/.*)/.exec(line) ?? [];
      return foldersUpFrom(group).map((folder) => {
        const inGroup = (name: string): string => read('sys/fs/cgroup', controllers && 'cpu', folder, name);
        const text = controllers
          ? `${inGroup('cpu.cfs_quota_us')} ${inGroup('cpu.cfs_period_us')}`
          : inGroup('cpu.max');
        const [quota, period] = text.trim().split(/\s+/).map(Number);
        return quota / period;
      });
    });
  // No quota is written as "max" or as −1.
  return Math.min(...quotas.filter((cores) => cores > 0));
}

/** A container may see its own group as the root, and none of the folders on the way to it. */
function foldersUpFrom(group: string | undefined): string[] {
  const names = group?.split('/') ?? [];
  return names.map((_, index) => names.slice(0, index + 1).join('/'));
}
