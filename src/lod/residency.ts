import { ChunkMap } from '../voxels/chunk-map.js';
import { type Bounds, type ChunkPlace, chunksOf, contains, forEachIn, volumeOf } from '../voxels/space.js';
import { type ColumnTop, SkyProbes } from '../world/source/sky-probes.js';
import type { World } from '../world/world.js';
import { type Clip, isSameClip } from './clip.js';
import type { Coverage, CoverageMap } from './coverage.js';
import { type DueEdits, EditBacklog } from './edit-backlog.js';
import { distanceTo, isDirected, isSameRefinement, type Viewpoint } from './node.js';
import { type ChunkChange, type LodDistances, LodOctree } from './octree.js';

/** The viewpoint and the distances that decide which chunks are resident. */
export interface Streaming extends LodDistances, Viewpoint {
  chunksPerFrame: number;
  streamingMilliseconds: number;
  /** Turns hysteresis off, so that the resident chunks depend only on the camera's current position. */
  isExact: boolean;
  dueEdits: DueEdits;
  clip: Clip;
}

/** Terrain has a chunk at every place, so its full detail needs a limit even if the setting has none. */
const MAX_TERRAIN_DETAIL = 1024;
/** The octree is updated again when the camera has moved this many blocks. */
const REPLAN_DISTANCE = 4;

/** The changes that one update passes on to the owner of the GPU's chunks. */
export interface ResidencyChanges {
  chunks: ChunkChange[];
  /** The edited cells in each chunk, in range or not. A roof that is out of range still shades what is under it. */
  edited: Bounds[];
  /**
   * Whether the octree or the clip was replaced. Then coverage and sky light may have changed also at places that
   * `chunks` does not name.
   */
  isReset: boolean;
  /** The cost of streaming, in chunks. */
  cost: number;
}

/** Decides which of a world's chunks are resident: those in range, each at the LOD that its distance calls for. */
export class Residency implements CoverageMap {
  /** The clip that the resident chunks are cut to. */
  clip: Clip = null;
  private readonly backlog: EditBacklog;
  private octree: LodOctree | undefined;
  private probes: SkyProbes | undefined;
  /** The counts of replaced chunks and redefined blocks that the shown chunks are up to date with. */
  private seen = { replacements: 0, redefinitions: 0 };
  private planned: (Streaming & { arrivals: number | undefined }) | undefined;

  constructor(private readonly world: World) {
    this.backlog = new EditBacklog(world.edits);
  }

  /** Chunks that are on screen, and those that are wanted and not there yet. */
  get progress(): { loaded: number; pending: number } {
    const { octree, backlog } = this;
    return { loaded: octree?.shownCount ?? 0, pending: this.awaitedCount + backlog.size };
  }

  /** Whether `update` may change anything. */
  hasWork(streaming: Streaming): boolean {
    if (!isSameClip(this.clip, streaming.clip)) return true;
    return !this.backlog.isEmpty || !this.isLaidOutFor(streaming) || this.needsRefresh || this.needsPlanning(streaming);
  }

  /** Follows the edits and the camera. Streaming and large writes stop at `chunkBudget`, and at 0 streaming rests. */
  update(streaming: Streaming, chunkBudget: number): ResidencyChanges {
    const [needsOctree, hasNewClip] = [!this.isLaidOutFor(streaming), !isSameClip(this.clip, streaming.clip)];
    const isReset = needsOctree || hasNewClip;
    if (hasNewClip) this.clip = streaming.clip;
    const dropped = needsOctree ? this.replaceOctree(streaming) : [];
    if (hasNewClip) this.octree!.cutTo(this.clip);
    const hadBacklog = this.backlog.size > 0;
    const edited = this.applyEdits(streaming, chunkBudget);
    const editCost = hadBacklog || this.backlog.size > 0 ? edited.length : 0;
    const needsRefresh = this.needsRefresh;
    if (needsRefresh) this.refresh();
    const needsPlanning = (chunkBudget > 0 || isReset) && this.needsPlanning(streaming);
    const cost = editCost + (needsPlanning ? this.plan(streaming, Math.max(1, chunkBudget - editCost)) : 0);
    const probed = needsRefresh || needsPlanning ? this.probeSky(streaming) : [];
    return { chunks: [...dropped, ...this.octree!.takeChanges()], edited: [...edited, ...probed], isReset, cost };
  }

  /** Resolves when more terrain has come, if that is all there is to wait for. */
  nextArrival(): Promise<void> | undefined {
    const { octree, planned } = this;
    const isWaiting =
      octree && this.awaitedCount > 0 && !octree.readyCount && planned?.arrivals === octree.terrain?.arrivals;
    return isWaiting && octree.terrain === this.world.terrain ? octree.terrain?.nextChange() : undefined;
  }

  coverageAt(place: ChunkPlace): Coverage {
    const { octree } = this;
    const node = octree?.nodeAt(place);
    if (node?.state === 'shown' && node.lod === place.lod) return 'same';
    // Without terrain, a place that has no edits is air at every LOD.
    if (!octree?.terrain && !octree?.hasEdits(place)) return 'same';
    if (octree.terrain?.isOutOfBounds(place) && !octree.hasEdits(place)) return 'same';
    return !node && octree.terrain ? 'outside' : 'other';
  }

  /** Whether every cell of a box is resident at full detail, and uncut. */
  hasInFull(box: Bounds): boolean {
    const range = chunksOf(box);
    let hasAll =
      !this.clip &&
      this.backlog.isEmpty &&
      !this.needsRefresh &&
      !this.probes?.pendingCount &&
      this.octree?.terrain === this.world.terrain;
    const check = (x: number, y: number, z: number): boolean =>
      (hasAll &&= this.coverageAt({ lod: 0, x, y, z }) === 'same');
    if (!this.world.terrain) {
      for (const [x, y, z] of this.world.edits.chunks) if (contains(range, x, y, z)) check(x, y, z);
    } else if ((hasAll &&= volumeOf(range) <= this.progress.loaded)) {
      forEachIn(range, check);
    }
    return hasAll;
  }

  destroy(): void {
    this.backlog.destroy();
    this.probes?.update([]);
    this.octree?.clear();
  }

  /** Starts again with an empty octree. Returns the changes that take the old one's chunks away. */
  private replaceOctree(streaming: Streaming): ChunkChange[] {
    const { world, octree: old } = this;
    old?.clear();
    this.probes?.update([]);
    this.probes = world.terrain && new SkyProbes(world.terrain, world.blocks);
    this.octree = new LodOctree(this.layoutFor(streaming), world.terrain, world.edits.chunks, world.blocks, this.clip);
    this.planned = undefined;
    return old?.takeChanges() ?? [];
  }

  /** The chunks that have yet to come from the source, or to be shown. */
  private get awaitedCount(): number {
    return (
      (this.octree?.pendingCount ?? 0) + (this.probes?.pendingCount ?? 0) + (this.world.terrain?.refreshCount ?? 0)
    );
  }

  private get needsRefresh(): boolean {
    const { world, seen } = this;
    return (
      seen.replacements !== (world.terrain?.replacements ?? 0) || seen.redefinitions !== world.blocks.redefinitions
    );
  }

  private refresh(): void {
    const { terrain, blocks } = this.world;
    this.octree!.refresh(this.seen.redefinitions !== blocks.redefinitions);
    this.seen = { replacements: terrain?.replacements ?? 0, redefinitions: blocks.redefinitions };
  }

  /** Returns the chunks above those in range that have arrived, and may shade them. */
  private probeSky({ position }: Viewpoint): Bounds[] {
    if (!this.probes || this.world.terrain!.source.loadsColumns) return [];
    const tops = new ChunkMap<ColumnTop>();
    this.octree!.detailed.forEach((node) => {
      const { x, y, z } = node;
      if (y > (tops.get(x, 0, z)?.y ?? -Infinity))
        tops.set(x, 0, z, { lod: 0, x, y, z, priority: distanceTo(node, position) });
    });
    return this.probes.update(tops.values());
  }

  private applyEdits(streaming: Streaming, chunkBudget: number): Bounds[] {
    if (this.backlog.isEmpty) return [];
    const octree = this.octree!;
    const changes = this.backlog.take(streaming.position, streaming.dueEdits, chunkBudget);
    octree.applyEdits(changes, streaming);
    // A first edit in a far ring calls for finer chunks around it.
    if ([...changes].some(([x, y, z]) => octree.nodeAt({ lod: 0, x, y, z })?.lod)) this.planned = undefined;
    return [...changes.values()];
  }

  private plan(streaming: Streaming, chunkBudget: number): number {
    const cost = this.octree!.update(streaming, chunkBudget, !streaming.isExact);
    this.planned = { ...streaming, arrivals: this.world.terrain?.arrivals };
    return cost;
  }

  private layoutFor({ detailDistance, editDetailDistance, viewDistance }: LodDistances): LodDistances {
    const limit = Math.min(viewDistance, this.world.terrain ? MAX_TERRAIN_DETAIL : Infinity);
    const detail = Math.min(detailDistance, limit);
    return {
      detailDistance: detail,
      editDetailDistance,
      viewDistance: Math.min(viewDistance, reachOf(this.world, detail)),
    };
  }

  private isLaidOutFor(streaming: Streaming): boolean {
    const wanted = Object.entries(this.layoutFor(streaming)) as [keyof LodDistances, number][];
    const { layout, terrain } = this.octree ?? {};
    return terrain === this.world.terrain && wanted.every(([name, distance]) => layout?.[name] === distance);
  }

  private needsPlanning({ position, direction, refinement, isExact }: Streaming): boolean {
    const { planned, octree } = this;
    if (!planned || octree!.readyCount > 0 || (isExact && !planned.isExact)) return true;
    if (planned.arrivals !== octree!.terrain?.arrivals) return true;
    if (!isSameRefinement(refinement, planned.refinement)) return true;
    const turn = Math.hypot(...direction.map((value, axis) => value - planned.direction[axis]));
    if (isDirected(refinement) && turn > (isExact ? 0 : refinement.halfAngle / 10)) return true;
    return (
      Math.hypot(...position.map((value, axis) => value - planned.position[axis])) > (isExact ? 0 : REPLAN_DISTANCE)
    );
  }
}

/** How far a world's source can be shown. Each of its LODs reaches twice as far as the one before. */
export function reachOf({ terrain }: World, detailDistance: number): number {
  return terrain ? Math.min(detailDistance, MAX_TERRAIN_DETAIL) * 2 ** (terrain.source.lodCount - 1) : Infinity;
}
