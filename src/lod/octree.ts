import type { Mixtures } from '../columns/mixtures.js';
import { ChunkMap } from '../voxels/chunk-map.js';
import { type Chunk, overlay } from '../voxels/chunk.js';
import type { Lamp } from '../voxels/lamps.js';
import { type Bounds, type ChunkPlace, forEachIn, type Vec3, vec3, WORLD_LIMIT } from '../voxels/space.js';
import type { Blocks } from '../world/block-types/blocks.js';
import type { ChunkCache } from '../world/source/chunk-cache.js';
import type { Lease } from '../world/source/lease.js';
import { type Clip, cutChunk, cutsAlike, isOpenAbove, isWithin } from './clip.js';
import { childOf, DownsampledEdits, octantOf } from './downsampled-edits.js';
import {
  apparentDistanceOf,
  distanceTo,
  isDirected,
  isSameRefinement,
  type LodNode,
  NO_REFINEMENT,
  refinementAt,
  sideOf,
  type Viewpoint,
} from './node.js';

/** The new content of one chunk's place on screen. */
export interface ChunkChange {
  place: ChunkPlace;
  /** Undefined removes the chunk that was there. */
  chunk: Chunk | undefined;
  /** The box of cells that differ from the chunk that was there. Without it, any may differ. */
  changed?: Bounds;
  /** Whether the chunk is the source's own. Unlike an edited chunk, it never changes in place. */
  isImmutable?: boolean;
  /** See `ChunkResult`. */
  waterOffset?: number;
  mixtures?: Mixtures;
  /** The lamps that show from afar. Only coarse LODs have them. */
  lamps?: Lamp[];
}

export interface LodDistances {
  /** Within this many blocks of the camera, chunks are at full detail. Each further LOD reaches twice as far. */
  detailDistance: number;
  /** Like `detailDistance`, for the chunks that hold edits. It is at least `detailDistance`. */
  editDetailDistance: number;
  viewDistance: number;
}

/** A step that is ready to be taken: showing a waiting node, splitting a shown one, or merging a split one. */
interface Move {
  node: LodNode;
  priority: number;
}

/** A loaded chunk stays until it is this many times as far away as the distance that loads it. */
const HYSTERESIS = 1.12;
/** Loading starts this far beyond the view distance, so that the edge is never seen to arrive. */
const EDGE_MARGIN = 1.03;
/** Work is counted in chunks to upload and mesh. A uniform chunk counts as this fraction of one. */
const UNIFORM_COST = 1 / 16;

/**
 * Chooses the chunks to show: an octree whose nodes split as the camera nears them, which makes nested rings of chunks
 * with cells twice as large in each. Every place is shown by exactly one node, and a node gives way to its eight
 * children only when all are ready, in one frame. So there are never holes or overlaps.
 */
export class LodOctree {
  /** After the last update: chunks that are wanted and not yet shown, and those of them that could be shown now. */
  pendingCount = 0;
  readyCount = 0;
  shownCount = 0;
  /** The nodes that are shown at full detail. */
  readonly detailed = new ChunkMap<LodNode>();
  private readonly topLod: number;
  /** Whether a node is shown before its children are loaded. Otherwise detail is loaded at once where it is wanted. */
  private readonly isCoarseFirst: boolean;
  private readonly roots = new ChunkMap<LodNode>();
  private readonly edits: DownsampledEdits;
  private viewpoint!: Viewpoint;
  /** `HYSTERESIS`, or 1 if the last update was exact. */
  private slack = 1;
  private refinement = NO_REFINEMENT;
  /** The length of the camera's path so far, in blocks. */
  private travelled = 0;
  private updatedAt: Readonly<Vec3> = [0, 0, 0];
  /** Set when something other than the camera has moved the borders between rings. */
  private visitsAll = false;
  private moves: Move[] = [];
  private changes: ChunkChange[] = [];

  constructor(
    readonly layout: LodDistances,
    readonly terrain: ChunkCache | undefined,
    edits: ChunkMap<Chunk>,
    blocks: Blocks,
    private clip: Clip = null,
  ) {
    this.topLod = Math.max(0, Math.ceil(Math.log2(layout.viewDistance / layout.detailDistance)));
    this.isCoarseFirst = terrain?.source.coarseFirst ?? false;
    this.edits = new DownsampledEdits(edits, blocks, this.topLod);
  }

  /** The changes on screen since the last call, in order. */
  takeChanges(): ChunkChange[] {
    return this.changes.splice(0);
  }

  /** Shows edits at once, in whichever ring they fall. */
  applyEdits(changes: ChunkMap<Bounds>, viewpoint: Viewpoint): void {
    this.viewpoint = viewpoint;
    this.visitsAll = true;
    for (const [x, y, z] of changes) this.edits.invalidate(x, y, z);
    const touched = new Map<LodNode, Bounds | undefined>();
    for (const [x, y, z, changed] of changes) {
      const node = this.terrain ? this.nodeAt({ lod: 0, x, y, z }) : this.growTo(x, y, z);
      if (node && (node.state === 'shown' || !this.terrain)) {
        touched.set(node, node.lod === 0 && node.state === 'shown' ? changed : undefined);
      }
    }
    for (const [node, changed] of touched) this.show(node, changed);
  }

  /**
   * Frees the nodes out of range, requests the missing ones and shows the ready ones, most urgent first. Returns the
   * cost, in chunks.
   */
  update(viewpoint: Viewpoint, chunkBudget: number, hasHysteresis: boolean): number {
    this.viewpoint = viewpoint;
    const slack = hasHysteresis ? HYSTERESIS : 1;
    const { position } = viewpoint;
    this.travelled += Math.hypot(...vec3((axis) => position[axis] - this.updatedAt[axis]));
    // Where a narrow view is finer, the borders move with every turn of the camera.
    this.visitsAll ||=
      slack < this.slack ||
      isDirected(viewpoint.refinement) ||
      !isSameRefinement(this.refinement, viewpoint.refinement);
    this.refinement = viewpoint.refinement;
    this.updatedAt = position;
    this.slack = slack;
    this.pendingCount = 0;
    this.updateRoots();
    this.roots.forEach((root) => this.visit(root));
    this.visitsAll = false;

    let spent = 0;
    const moves = this.moves.sort((a, b) => b.priority - a.priority);
    this.moves = [];
    this.readyCount = moves.length;
    while (spent < chunkBudget && moves.length > 0) {
      const { node } = moves.pop()!;
      // A split cannot be cut short, so it waits for the next frame unless most of it fits in this one.
      if (spent > 0 && node.state === 'shown' && spent + this.costOfSplit(node) / 2 > chunkBudget) break;
      spent +=
        node.state === 'waiting' ? this.show(node) : node.state === 'shown' ? this.split(node) : this.merge(node);
    }
    return spent;
  }

  /** Shows again each node whose source has another chunk for it now, or with `all` every node. */
  refresh(all: boolean): void {
    this.showAgain((node) => all || node.shownChunk !== node.lease?.chunk);
  }

  cutTo(clip: Clip): void {
    const before = this.clip;
    this.clip = clip;
    this.showAgain((node) => !cutsAlike(before, clip, node));
  }

  /** The node that is shown, or waits to be, at a place. If finer ones are, it is the split node of the place's LOD. */
  nodeAt({ lod, x, y, z }: ChunkPlace): LodNode | undefined {
    if (lod > this.topLod) return undefined;
    const shift = this.topLod - lod;
    let node = this.roots.get(x >> shift, y >> shift, z >> shift);
    while (node?.state === 'split' && node.lod > lod) {
      const below = node.lod - 1 - lod;
      node = node.children![octantOf(x >> below, y >> below, z >> below)];
    }
    return node;
  }

  hasEdits(place: ChunkPlace): boolean {
    return place.lod <= this.topLod && this.edits.has(place);
  }

  /** Releases every chunk. `takeChanges` then lists their removal. */
  clear(): void {
    this.roots.forEach((root) => this.drop(root));
    this.roots.clear();
  }

  private showAgain(isStale: (node: LodNode) => boolean): void {
    const visit = (node: LodNode | undefined): void => {
      if (node?.state === 'split') node.children?.forEach(visit);
      else if (node?.state === 'shown' && isStale(node)) this.show(node);
    };
    this.roots.forEach(visit);
  }

  private updateRoots(): void {
    const { position } = this.viewpoint;
    const reach = this.layout.viewDistance * EDGE_MARGIN;
    this.roots.forEach((root) => {
      if (distanceTo(root, position) <= reach * this.slack && (this.terrain || this.edits.has(root))) return;
      this.drop(root);
      this.roots.delete(root.x, root.y, root.z);
    });
    const consider = (place: ChunkPlace): void => {
      const { x, y, z } = place;
      if (distanceTo(place, position) <= reach && !this.roots.get(x, y, z)) this.roots.set(x, y, z, this.create(place));
    };
    if (!this.terrain) {
      for (const place of this.edits.topPlaces()) consider(place);
      return;
    }
    const side = sideOf(this.topLod);
    const min = vec3((axis) => Math.floor(Math.max(-WORLD_LIMIT, position[axis] - reach) / side));
    const max = vec3((axis) => Math.ceil(Math.min(WORLD_LIMIT, position[axis] + reach) / side));
    forEachIn({ min, max }, (x, y, z) => consider({ lod: this.topLod, x, y, z }));
  }

  /** How much nearer the camera must come before a node splits. A negative value means that it should split now. */
  private distanceToSplit(node: LodNode): number {
    if (node.lod === 0) return Infinity;
    const { detailDistance, editDetailDistance } = this.layout;
    const refined = detailDistance * refinementAt(node, this.viewpoint);
    const reach = editDetailDistance > refined && this.edits.has(node) ? editDetailDistance : refined;
    return distanceTo(node, this.viewpoint.position) - reach * (1 << (node.lod - 1)) * (node.children ? this.slack : 1);
  }

  private visit(node: LodNode): void {
    if (node.quietUntil > this.travelled && !this.visitsAll) return;
    node.quietUntil = 0;
    const gap = this.distanceToSplit(node);
    const wantsChildren = gap < 0;
    // Merging goes first, as it frees memory.
    if (!wantsChildren && node.state === 'split') {
      if (!this.isCoarseFirst) this.cancelWaiting(node);
      return this.offer(node, [node], this.isCoarseFirst || !this.terrain ? 0 : this.priorityOf(node));
    }
    if (!wantsChildren && node.children) this.dropChildren(node);
    if (wantsChildren && node.state === 'waiting' && !this.isCoarseFirst) {
      this.releaseLease(node);
      node.state = 'split';
    }
    if (node.state === 'waiting') return this.offer(node, [node], this.priorityOf(node));
    if (!wantsChildren) {
      node.quietUntil = this.travelled + gap;
      return;
    }

    if (!node.children || !this.terrain) this.updateChildren(node);
    const children = node.children!;
    if (node.state === 'shown') return this.offer(node, children, this.priorityOf(node));
    node.quietUntil = this.travelled - gap;
    for (const child of children) {
      if (!child) continue;
      this.visit(child);
      node.quietUntil = Math.min(node.quietUntil, child.quietUntil);
    }
  }

  /** Queues a move if the chunks that it needs are loaded. Otherwise it tells the source how urgent they are. */
  private offer(node: LodNode, needed: (LodNode | undefined)[], priority: number): void {
    const parts = needed.filter((part) => part !== undefined);
    const missing: Lease[] = [];
    for (const part of this.terrain ? parts : []) {
      const lease = (part.lease ??= this.terrain!.acquire(part, priority));
      if (lease.chunk) continue;
      this.terrain!.prioritize(lease, lease.users > 1 ? Math.min(lease.priority, priority) : priority);
      missing.push(lease);
    }
    if (missing.length === 0) this.moves.push({ node, priority });
    // A move that waits only for chunks which keep failing is not counted, so that the view can settle.
    if (missing.length === 0 || missing.some(({ isAwaited }) => isAwaited)) this.pendingCount += parts.length;
  }

  /**
   * Lower values go first. When coarse chunks come first, filling a gap is twice as urgent as refining a shown chunk.
   */
  private priorityOf(node: LodNode): number {
    if (this.terrain && !this.isCoarseFirst) return distanceTo(node, this.viewpoint.position);
    return apparentDistanceOf(node, this.viewpoint) / (node.state === 'waiting' ? 2 : 1);
  }

  private updateChildren(node: LodNode): void {
    const children = (node.children ??= []);
    for (let octant = 0; octant < 8; octant++) {
      const place = children[octant] ?? childOf(node, octant);
      if (this.terrain || this.edits.has(place)) {
        children[octant] ??= this.create(place);
      } else if (children[octant]) {
        this.drop(children[octant]!);
        children[octant] = undefined;
      }
    }
  }

  /** In a world without terrain, makes the nodes down to the one that should show an edited chunk. */
  private growTo(x: number, y: number, z: number): LodNode | undefined {
    const lod = this.topLod;
    const top = { lod, x: x >> lod, y: y >> lod, z: z >> lod };
    let node = this.roots.get(top.x, top.y, top.z);
    if (!node && distanceTo(top, this.viewpoint.position) > this.layout.viewDistance * EDGE_MARGIN) return undefined;
    node ??= this.roots.set(top.x, top.y, top.z, this.create(top));
    while (node.state === 'split' || (node.state === 'waiting' && this.distanceToSplit(node) < 0)) {
      const below: number = node.lod - 1;
      const octant = octantOf(x >> below, y >> below, z >> below);
      node.state = 'split';
      node = (node.children ??= [])[octant] ??= this.create(childOf(node, octant));
    }
    return node;
  }

  private create({ lod, x, y, z }: ChunkPlace): LodNode {
    return {
      lod,
      x,
      y,
      z,
      state: 'waiting',
      children: undefined,
      lease: undefined,
      shownChunk: undefined,
      quietUntil: 0,
    };
  }

  /** Returns the cost, in chunks. */
  private show(node: LodNode, changed?: Bounds): number {
    const whole = overlay(node.lease?.chunk, this.edits.get(node));
    const chunk = cutChunk(whole, node, this.clip);
    if (node.state !== 'shown') this.shownCount++;
    if (node.lod === 0) this.detailed.set(node.x, node.y, node.z, node);
    node.state = 'shown';
    node.shownChunk = node.lease?.chunk;
    const lamps = node.lod > 0 ? this.lampsOf(node) : undefined;
    const isImmutable = chunk === node.shownChunk;
    // Edits cover what the source has mixed, so a chunk that has both takes the edits' mixtures.
    const ofSurface = whole === node.shownChunk ? node.lease?.mixtures : this.edits.mixturesIn(node);
    const mixtures = isOpenAbove(this.clip, node) ? undefined : ofSurface;
    const waterOffset = node.lease?.waterOffset;
    this.changes.push({ place: node, chunk, changed, isImmutable, waterOffset, mixtures, lamps });
    return this.costOf(chunk);
  }

  private lampsOf(node: LodNode): Lamp[] {
    const lamps = [...(node.lease?.lamps ?? []), ...this.edits.lampsIn(node)];
    return this.clip ? lamps.filter(([x, y, z]) => isWithin(this.clip, [x, y, z])) : lamps;
  }

  private costOf(chunk: Chunk | undefined): number {
    return chunk?.bits || !this.terrain ? 1 : UNIFORM_COST;
  }

  private costOfSplit({ children }: LodNode): number {
    return children!.reduce((cost, child) => cost + (child ? this.costOf(child.lease?.chunk) : 0), 0);
  }

  private split(node: LodNode): number {
    node.state = 'split';
    this.shownCount--;
    this.changes.push({ place: node, chunk: undefined });
    return node.children!.reduce((cost, child) => cost + (child ? this.show(child) : 0), 0);
  }

  /** A split node keeps the chunk that it showed, so it can replace its children within one frame. */
  private merge(node: LodNode): number {
    const { shownCount } = this;
    this.dropChildren(node);
    return (shownCount - this.shownCount) * UNIFORM_COST + this.show(node);
  }

  private dropChildren(node: LodNode): void {
    for (const child of node.children ?? []) if (child) this.drop(child);
    node.children = undefined;
  }

  private drop(node: LodNode): void {
    this.dropChildren(node);
    if (node.state === 'shown') {
      this.shownCount--;
      if (node.lod === 0) this.detailed.delete(node.x, node.y, node.z);
      this.changes.push({ place: node, chunk: undefined });
    }
    this.releaseLease(node);
  }

  private releaseLease(node: LodNode): void {
    if (node.lease) this.terrain!.release(node.lease);
    node.lease = undefined;
  }

  /** Cancels the requests of the nodes below one that is to be merged. */
  private cancelWaiting(node: LodNode): void {
    node.quietUntil = 0;
    for (const child of node.children ?? []) {
      if (child?.state === 'waiting') this.releaseLease(child);
      if (child) this.cancelWaiting(child);
    }
  }
}
