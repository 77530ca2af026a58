import { appendFile, mkdir, readdir, readFile, rm, rmdir, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { explain } from '../disk/files.js';
import { hashOf } from './hashes.js';
import type { PackRecord } from './recipe.js';
import { readRecords, writeRecords } from './records.js';

/** The role of a run that publishes. It works alone, while shards may work side by side. */
export const WHOLE_MAP = 'map';
const FILE_NAME = /^(map|shard-\d+-of-\d+)\.([\da-f]+)\.(\d+)\.(lock|journal|[\da-f]+\.tmp)$/;
const HEARTBEAT_MILLISECONDS = 10_000;
/** A lock that has not been touched for this long belongs to a dead run, even one on another machine. */
const STALE_MILLISECONDS = 120_000;

/**
 * One run's lock, journal and temporary files, in `tiles/.baking`. The next run resumes from a killed run's journal.
 */
export class WorkFolder {
  /** The prefix of the paths of this run's files. */
  readonly prefix: string;
  private readonly path: string;
  private readonly machine = hashOf(hostname());
  private heartbeat: NodeJS.Timeout | undefined;

  static async open(tilesFolder: string, role: string): Promise<WorkFolder> {
    const work = new WorkFolder(tilesFolder, role);
    await work.lock();
    return work;
  }

  private constructor(
    tilesFolder: string,
    private readonly role: string,
  ) {
    this.path = join(tilesFolder, '.baking');
    this.prefix = join(this.path, `${role}.${this.machine}.${process.pid}.`);
  }

  /** The packs that unfinished runs have made. */
  async earlierRecords(): Promise<PackRecord[]> {
    const journals = (await this.files()).filter(({ kind }) => kind === 'journal');
    const texts = await Promise.all(journals.map(({ path }) => readFile(path, 'utf8').catch(() => '')));
    return texts.flatMap(readRecords);
  }

  async note(record: PackRecord): Promise<void> {
    const path = `${this.prefix}journal`;
    await appendFile(path, writeRecords([record])).catch((cause: unknown) =>
      Promise.reject(explain('write', path, cause)),
    );
  }

  /** After a finished run, its journal and those of earlier runs are deleted. */
  async close(hasFinished: boolean): Promise<void> {
    clearInterval(this.heartbeat);
    for (const { path, role } of hasFinished ? await this.files() : []) {
      if (this.role === WHOLE_MAP || role === this.role) await rm(path, { force: true });
    }
    await rm(`${this.prefix}lock`, { force: true });
    // The folder stays while it holds other files.
    await rmdir(this.path).catch(() => {});
  }

  /** Each run writes its lock before it looks for others, so two runs that start together never both go on. */
  private async lock(): Promise<void> {
    const own = `${this.prefix}lock`;
    const write = (): Promise<void> => mkdir(this.path, { recursive: true }).then(() => writeFile(own, ''));
    // Another shard may remove the empty folder between the two steps.
    await write()
      .catch(write)
      .catch((cause: unknown) => Promise.reject(explain('write', this.path, cause)));
    const rivals = (await this.files()).filter(
      ({ role }) => [role, this.role].includes(WHOLE_MAP) || role === this.role,
    );
    for (const { path, kind, machine, pid } of rivals) {
      if (kind !== 'lock' || path === own || !(await this.isAlive(path, machine, pid))) continue;
      await this.close(false);
      throw new Error(
        `Another bake (process ${pid}) is writing to this folder. Wait for it. If it was killed on another machine, its lock ends within two minutes.`,
      );
    }
    for (const { path, kind } of rivals) if (kind !== 'journal' && path !== own) await rm(path, { force: true });
    this.heartbeat = setInterval(
      () => void utimes(own, new Date(), new Date()).catch(() => {}),
      HEARTBEAT_MILLISECONDS,
    );
  }

  private async isAlive(lock: string, machine: string, pid: number): Promise<boolean> {
    const touchedAt = (await stat(lock).catch(() => undefined))?.mtimeMs ?? 0;
    if (Date.now() - touchedAt > STALE_MILLISECONDS) return false;
    try {
      return machine !== this.machine || process.kill(pid, 0);
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'EPERM';
    }
  }

  private async files() {
    return (await readdir(this.path).catch((): string[] => [])).flatMap((name) => {
      const [, role, machine, pid, kind] = FILE_NAME.exec(name) ?? [];
      return role ? [{ path: join(this.path, name), role, machine, pid: Number(pid), kind }] : [];
    });
  }
}
