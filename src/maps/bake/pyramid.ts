import { getOrMake } from '../../base/get-or-make.js';
import { type Bounds, CHUNK_SHIFT, unite } from '../../voxels/space.js';
import { type Address, childrenOf, keyOf, MAX_LEVEL, parentOf, quadrantOf } from '../format/address.js';
import type { MapFolder } from './map-folder.js';
import type { Pool, Runner } from './pool.js';
import type { EditedChunk, Job, JobResult, PackRecord, PlannedRecipe } from './recipe.js';

export interface Progress {
  level: number;
  /** Counted in packs of the current level. Level 1 is baked along with level 0, and is not counted. */
  done: number;
  total: number;
}

export interface RunOptions {
  output: string;
  /** Trusts no stamp and no date. */
  readsAll?: boolean;
  onProgress: (progress: Progress) => void;
  onWarning: (message: string) => void;
}

/** The leaves of one level-1 pack, and the results of the finished leaves by quadrant. */
interface Family<Pack> extends Pick<Job, 'children' | 'quarters'> {
  leaves: Pack[];
  doneCount: number;
}

/** The packs of a map, baked from the finest level up. Only a small record of each pack is kept in memory. */
export class Pyramid {
  readonly records: PackRecord[] = [];
  reusedCount = 0;
  private readonly earlier = new Map<string, PackRecord[]>();

  constructor(
    private readonly folder: MapFolder,
    private readonly pool: Pool,
    recipe: PlannedRecipe,
    earlier: PackRecord[],
    private readonly options: RunOptions,
  ) {
    const since = options.readsAll ? 0 : folder.lastStart;
    pool.follow({ ...recipe, folder: folder.tiles, temporaryPrefix: folder.work.prefix, since });
    for (const record of earlier) getOrMake(this.earlier, keyOf(record), () => []).push(record);
  }

  /** The box around all cells so far. */
  get bounds(): Bounds | undefined {
    return this.records.reduce<Bounds | undefined>((all, { bounds }) => (bounds ? unite(all, bounds) : all), undefined);
  }

  /** Bakes levels 0 and 1. */
  bakeLeaves(packs: Address[], editsOf: (pack: Address) => EditedChunk[]): Promise<void> {
    return this.bakeFamilies(packs, (pack, run) => this.bake(run, pack, { edits: editsOf(pack) }));
  }

  /** Takes over levels 0 and 1 from shards. Where a leaf has to be mended, its parent is baked again. */
  adopt(records: PackRecord[]): Promise<void> {
    const parents = new Set(records.filter((record) => this.mendingFor(record)).map((leaf) => keyOf(parentOf(leaf))));
    const leaves: PackRecord[] = [];
    for (const record of records) {
      if (!parents.has(keyOf(record.level === 0 ? parentOf(record) : record))) this.add({ record, isReused: true });
      else if (record.level === 0) leaves.push(record);
    }
    return this.bakeFamilies(leaves, async (record) => ({ record, isReused: true }));
  }

  /** A parent follows its last child at once, so few of their quarters are held at a time. */
  private bakeFamilies<Pack extends Address>(
    packs: Pack[],
    makeLeaf: (pack: Pack, run: Runner) => Promise<JobResult>,
  ): Promise<void> {
    const families = new Map<string, Family<Pack>>();
    const familyOf = (pack: Address): Family<Pack> =>
      getOrMake(families, keyOf(parentOf(pack)), () => ({ leaves: [], doneCount: 0, children: [], quarters: [] }));
    for (const pack of packs) familyOf(pack).leaves.push(pack);
    const byFamily = [...families.values()].flatMap(({ leaves }) => leaves);

    return this.forEach(byFamily, async (pack, run) => {
      const made = await makeLeaf(pack, run);
      const mend = this.mendingFor(made.record);
      const { record, quarter } = this.add(mend ? await this.bake(run, pack, { mend }) : made);
      const family = familyOf(pack);
      family.children[quadrantOf(pack)] = asChild(record);
      family.quarters[quadrantOf(pack)] = quarter;
      if (++family.doneCount < family.leaves.length) return;
      families.delete(keyOf(parentOf(pack)));
      const children = Array.from({ length: 4 }, (_, quadrant) => family.children[quadrant]);
      if (children.some(Boolean))
        this.add(await this.bake(run, parentOf(pack), { children, quarters: family.quarters }));
    });
  }

  /** Bakes one level above level 1. */
  bakeLevel(level: number): Promise<void> {
    const below = this.records.filter((record) => record.level === level - 1 && record.hash);
    const children = new Map(below.map((record) => [keyOf(record), asChild(record)]));
    const packs = new Map(below.map(parentOf).map((pack) => [keyOf(pack), pack]));
    return this.forEach([...packs.values()], async (pack, run) => {
      this.add(await this.bake(run, pack, { children: childrenOf(pack).map((child) => children.get(keyOf(child))) }));
    });
  }

  private forEach<Pack extends Address>(
    packs: Pack[],
    work: (pack: Pack, run: Runner) => Promise<void>,
  ): Promise<void> {
    let done = 0;
    const report = (): void => this.options.onProgress({ level: packs[0].level, done, total: packs.length });
    if (packs.length > 0) report();
    return this.pool.forEach(packs, async (pack, run) => {
      await work(pack, run);
      done++;
      report();
    });
  }

  /** Undefined unless the pack has unreadable chunks that the published map may have. */
  private mendingFor(record: PackRecord): Job['mend'] {
    if (!record.unreadable || record.keptCount) return undefined;
    const published = this.folder.published.find((other) => keyOf(other) === keyOf(record));
    const canHelp = published?.hash && published.hash !== record.hash && published.lineage === record.lineage;
    return canHelp ? { record, publishedHash: published.hash! } : undefined;
  }

  private async bake(run: Runner, pack: Address, input: Partial<Job>): Promise<JobResult> {
    const earlier = this.earlier.get(keyOf(pack)) ?? [];
    const result = await run({ pack, earlier, edits: [], children: [], quarters: [], ...input });
    if (!result.isReused) await this.folder.work.note(result.record);
    return result;
  }

  private add(result: JobResult): JobResult {
    if (result.isReused) this.reusedCount++;
    this.records.push(result.record);
    for (const warning of result.record.warnings ?? []) this.options.onWarning(warning);
    return result;
  }
}

function asChild({ hash, flat }: PackRecord): Job['children'][number] {
  return hash ? { hash, flat } : undefined;
}

/** The first level at which the whole map is at most two tiles wide. */
export function topLevelOf({ min, max }: Bounds): number {
  const fits = (level: number, axis: number): boolean =>
    ((max[axis] - 1) >> (CHUNK_SHIFT + level)) - (min[axis] >> (CHUNK_SHIFT + level)) < 2;
  let level = 1;
  while (level < MAX_LEVEL && !(fits(level, 0) && fits(level, 2))) level++;
  return level;
}
