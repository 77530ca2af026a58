import { getOrMake } from '../get-or-make.js';
import { type Address, childrenOf, keyOf, MAX_LEVEL, parentOf } from '../tiles/format/address.js';
import { type Bounds, CHUNK_SHIFT, unite } from '../world/space.js';
import type { MapFolder } from './map-folder.js';
import { Pool } from './pool.js';
import type { EditedChunk, PackRecord, Recipe } from './recipe.js';

export interface Progress {
  level: number;
  /** In packs of that level. */
  done: number;
  total: number;
}

export interface RunOptions {
  output: string;
  threads: number;
  onProgress: (progress: Progress) => void;
  onWarning: (message: string) => void;
}

/** The packs of a map, baked a level at a time. It holds a small record of each, and none of their tiles. */
export class Pyramid {
  readonly records: PackRecord[] = [];
  reusedCount = 0;
  private readonly earlier = new Map<string, PackRecord[]>();
  private readonly pool: Pool;

  constructor(
    private readonly folder: MapFolder,
    recipe: Omit<Recipe, 'folder' | 'temporaryPrefix'>,
    earlier: PackRecord[],
    private readonly options: RunOptions,
  ) {
    this.pool = new Pool({ ...recipe, folder: folder.tiles, temporaryPrefix: folder.work.prefix }, options.threads);
    for (const record of earlier) getOrMake(this.earlier, keyOf(record), () => []).push(record);
  }

  /** The box around all cells so far. */
  get bounds(): Bounds | undefined {
    return this.records.reduce<Bounds | undefined>((all, { bounds }) => (bounds ? unite(all, bounds) : all), undefined);
  }

  bakeLeaves(packs: Address[], editsOf: (pack: Address) => EditedChunk[]): Promise<void> {
    return this.bake(packs, (pack) => ({ edits: editsOf(pack), children: [] }));
  }

  bakeLevel(level: number): Promise<void> {
    const below = this.records.filter((record) => record.level === level - 1 && record.hash);
    const hashes = new Map(below.map((record) => [keyOf(record), record.hash]));
    const packs = new Map(below.map(parentOf).map((pack) => [keyOf(pack), pack]));
    return this.bake([...packs.values()], (pack) => ({
      edits: [],
      children: childrenOf(pack).map((child) => hashes.get(keyOf(child))),
    }));
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async bake(
    packs: Address[],
    inputOf: (pack: Address) => { edits: EditedChunk[]; children: (string | undefined)[] },
  ) {
    let done = 0;
    const report = (): void => this.options.onProgress({ level: packs[0].level, done, total: packs.length });
    if (packs.length > 0) report();
    await this.pool.runAll(
      packs,
      (pack) => ({ pack, earlier: this.earlier.get(keyOf(pack)) ?? [], ...inputOf(pack) }),
      async ({ record, isReused }) => {
        if (isReused) this.reusedCount++;
        else await this.folder.work.note(record);
        this.records.push(record);
        for (const warning of record.warnings ?? []) this.options.onWarning(warning);
        done++;
        report();
      },
    );
  }
}

/** The first level at which the whole map is at most two tiles wide. */
export function topLevelOf({ min, max }: Bounds): number {
  const fits = (level: number, axis: number): boolean =>
    ((max[axis] - 1) >> (CHUNK_SHIFT + level)) - (min[axis] >> (CHUNK_SHIFT + level)) < 2;
  let level = 1;
  while (level < MAX_LEVEL && !(fits(level, 0) && fits(level, 2))) level++;
  return level;
}
