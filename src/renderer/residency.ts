import type { Viewpoint } from '../lod/node.js';
import { type LodDistances, LodOctree } from '../lod/octree.js';
import type { World } from '../world/world.js';
import { ChangeLog } from '../world/change-log.js';
import { type Bounds, type ChunkPlace, chunksOf, contains, forEachIn, volumeOf } from '../world/space.js';
import type { Coverage } from './scene/coverage.js';
import type { Scene } from './scene/scene.js';

/** What to keep on screen. */
export interface Streaming extends LodDistances, Viewpoint {
  chunksPerFrame: number;
  streamingMilliseconds: number;
  /** Does without hysteresis, so that the scene depends only on where the camera is now. */
  isExact: boolean;
}

/** Terrain has a chunk at every place, so the ball of full detail must have a bound. */
const MAX_TERRAIN_DETAIL = 1024;
/** The rings are looked over again when the camera has moved this many blocks. */
const REPLAN_DISTANCE = 4;

/** Keeps a scene filled with the part of a world that is in range, each chunk at the detail that its distance calls for. */
export class Residency {
  private readonly log = new ChangeLog();
  private rings: LodOctree | undefined;
  private planned: { position: readonly number[]; arrivals: number | undefined; isExact: boolean } | undefined;

  constructor(
    private readonly world: World,
    private readonly scene: Scene,
  ) {
    world.edits.logs.add(this.log);
  }

  /** Chunks that are on screen, and those that are wanted and not there yet. */
  get progress(): { loaded: number; pending: number } {
    return { loaded: this.rings?.shownCount ?? 0, pending: this.rings?.pendingCount ?? 0 };
  }

  /** Whether `update` may change anything. */
  hasWork(streaming: Streaming): boolean {
    return !this.log.isEmpty || !this.isLaidOutFor(streaming) || this.needsPlanning(streaming);
  }

  /** Returns the work that streaming took, in chunks. */
  update(streaming: Streaming, chunkBudget: number): number {
    const { world, scene } = this;
    if (!this.isLaidOutFor(streaming)) {
      this.rings?.destroy(true);
      this.rings = new LodOctree(this.layoutFor(streaming), world.terrain, world.edits.chunks, world.blocks, scene);
      this.planned = undefined;
    }
    const rings = this.rings!;
    if (!this.log.isEmpty) {
      const changes = this.log.take();
      // A roof shades what is under it, whether or not it is in range itself.
      for (const changed of changes.values()) scene.light.invalidate(changed);
      rings.applyEdits(changes, streaming);
      // A first edit in a far ring calls for finer chunks around it.
      if ([...changes].some(([x, y, z]) => rings.nodeAt({ lod: 0, x, y, z })?.lod)) this.planned = undefined;
    }
    if (!this.needsPlanning(streaming)) return 0;
    const spent = rings.update(streaming, chunkBudget, !streaming.isExact);
    this.planned = { position: streaming.position, arrivals: world.terrain?.arrivals, isExact: streaming.isExact };
    return spent;
  }

  /** Resolves when more terrain has come, if that is all there is to wait for. */
  nextArrival(): Promise<void> | undefined {
    const { rings, planned } = this;
    const isWaiting = rings?.pendingCount && !rings.readyCount && planned?.arrivals === rings.terrain?.arrivals;
    return isWaiting && rings.terrain === this.world.terrain ? rings.terrain?.nextChange() : undefined;
  }

  coverage(place: ChunkPlace): Coverage {
    const node = this.rings?.nodeAt(place);
    if (node?.state === 'shown' && node.lod === place.lod) return 'same';
    if (!this.rings?.terrain && !this.rings?.hasEdits(place)) return 'same';
    if (!node) return this.rings.terrain ? 'solid' : 'other';
    // Only the next ring's solid chunks have their neighbours meshed again when they come and go.
    const isSolid = node.lod === place.lod + 1 && this.scene.store.get(node.lod, node.x, node.y, node.z)?.isSolid;
    return isSolid ? 'solid' : 'other';
  }

  /** Whether the scene has all that is in a box, at full detail. */
  hasInFull(box: Bounds): boolean {
    const range = chunksOf(box);
    let hasAll = this.log.isEmpty && this.rings?.terrain === this.world.terrain;
    const check = (x: number, y: number, z: number): boolean =>
      (hasAll &&= this.coverage({ lod: 0, x, y, z }) === 'same');
    if (!this.world.terrain) {
      for (const [x, y, z] of this.world.edits.chunks) if (contains(range, x, y, z)) check(x, y, z);
    } else if ((hasAll &&= volumeOf(range) <= this.progress.loaded)) {
      forEachIn(range, check);
    }
    return hasAll;
  }

  destroy(): void {
    this.world.edits.logs.delete(this.log);
    this.rings?.destroy(false);
  }

  private layoutFor({ detailDistance, editDetailDistance, viewDistance }: LodDistances): LodDistances {
    const limit = Math.min(viewDistance, this.world.terrain ? MAX_TERRAIN_DETAIL : Infinity);
    return { detailDistance: Math.min(detailDistance, limit), editDetailDistance, viewDistance };
  }

  private isLaidOutFor(streaming: Streaming): boolean {
    const wanted = Object.entries(this.layoutFor(streaming)) as [keyof LodDistances, number][];
    const { layout, terrain } = this.rings ?? {};
    return terrain === this.world.terrain && wanted.every(([name, distance]) => layout?.[name] === distance);
  }

  private needsPlanning({ position, isExact }: Streaming): boolean {
    const { planned, rings } = this;
    if (!planned || rings!.readyCount > 0 || (isExact && !planned.isExact)) return true;
    if (rings!.pendingCount > 0 && planned.arrivals !== rings!.terrain?.arrivals) return true;
    return (
      Math.hypot(...position.map((value, axis) => value - planned.position[axis])) > (isExact ? 0 : REPLAN_DISTANCE)
    );
  }
}
