import { bitRange, FULL_ROW } from '../../base/bits.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { type Bounds, type Vector } from '../../voxels/space.js';
import { View } from '../frame/layouts.js';
import { alongAxes, type Placement } from './cascades.js';
import { DEPTH_BEHIND, MAP_TILES, MapJob, type ShadowMapRecord } from './layouts.js';

/** A caster whose shadow has changed or gone. */
export interface CasterChange {
  box: Bounds;
  /** If streaming only swapped one LOD for another, the size of the cells. Undefined for any other change. */
  cellSize?: number;
  /** Whether only a material has moved it, which only the finest maps show. */
  isDisplacement?: boolean;
}

interface TileRange {
  first: number;
  end: number;
}

/** That is the first cascade, or the only one of a small scene. */
const MAX_DISPLACED_HALF_WIDTH = 48;

/** One layer of the shadow maps: its placement, and which of its tiles are out of date. */
export class ShadowMap {
  readonly resources: { view: GPUBuffer; mapJob: GPUBuffer };
  placement: Placement | undefined;
  /** A word for each row of tiles. Dirty tiles are drawn in this frame, and stale tiles once streaming rests. */
  readonly dirty = new Int32Array(MAP_TILES);
  private readonly stale = new Int32Array(MAP_TILES);

  constructor(
    gpu: GpuContext,
    private readonly size: number,
    readonly layer: number,
  ) {
    this.resources = {
      view: gpu.uniform('shadow view', View.byteSize),
      mapJob: gpu.uniform('shadow job', MapJob.byteSize),
    };
  }

  get hasStale(): boolean {
    return this.stale.some(Boolean);
  }

  get texelSize(): number {
    return (2 * this.placement!.halfWidth) / this.size;
  }

  /** Drawing the wider maps again in every frame would cost far more than their coarse shadows could show. */
  get showsDisplacement(): boolean {
    return this.placement!.halfWidth < MAX_DISPLACED_HALF_WIDTH;
  }

  isAt(placement: Placement | undefined): boolean {
    return JSON.stringify(placement) === JSON.stringify(this.placement);
  }

  place(placement: Placement): void {
    if (!this.isAt(placement)) this.dirty.fill(FULL_ROW);
    this.placement = placement;
  }

  /** Places the map anew, and leaves the lower half of its tiles for `catchUp`. */
  placeHalf(placement: Placement): void {
    this.placement = placement;
    this.dirty.fill(0).fill(FULL_ROW, 0, MAP_TILES / 2);
    this.stale.fill(FULL_ROW);
  }

  /** The map as shading reads it. */
  describe(eye: Vector): ValuesOf<typeof ShadowMapRecord> {
    const { axes, center, halfWidth, reach } = this.placement!;
    const texelsPerBlock = this.size / (2 * halfWidth);
    const [x, y, z] = alongAxes(axes, eye).map((value, axis) => value - center[axis]);
    const camera = [halfWidth + x, halfWidth - y, DEPTH_BEHIND * halfWidth + z].map((at) => at * texelsPerBlock);
    const down = axes[1].map((part) => -part);
    return { right: axes[0], down, towardsLight: axes[2], texelsPerBlock, reach, camera, layer: this.layer };
  }

  /** A swap between LODs whose cells are far smaller than a texel changes next to nothing, so it can wait. */
  invalidate({ box, cellSize = Infinity, isDisplacement }: CasterChange): void {
    if (isDisplacement && !this.showsDisplacement) return;
    const rows = cellSize * 3 < this.texelSize ? this.stale : this.dirty;
    const [columns, under] = this.tilesUnder(box);
    const cells = columns.first < columns.end ? bitRange(columns.first, columns.end) : 0;
    for (let row = under.first; row < under.end; row++) rows[row] |= cells;
  }

  /** The columns and the rows of the tiles that a box casts on. */
  tilesUnder(box: Bounds): [columns: TileRange, rows: TileRange] {
    return [this.tilesAlong(0, box), this.tilesAlong(1, box)];
  }

  catchUp(): void {
    this.stale.forEach((tiles, row) => (this.dirty[row] |= tiles));
  }

  markDrawn(): void {
    this.dirty.forEach((tiles, row) => (this.stale[row] &= ~tiles));
    this.dirty.fill(0);
  }

  /** Columns count along the map's first axis, and rows against its second. */
  private tilesAlong(index: 0 | 1, { min, max }: Bounds): TileRange {
    const { axes, center, halfWidth } = this.placement!;
    let middle = -center[index];
    let reach = this.texelSize;
    for (let axis = 0; axis < 3; axis++) {
      middle += (axes[index][axis] * (min[axis] + max[axis])) / 2;
      reach += (Math.abs(axes[index][axis]) * (max[axis] - min[axis])) / 2;
    }
    const tilesPerBlock = MAP_TILES / 2 / halfWidth;
    const tile = MAP_TILES / 2 + (index === 0 ? middle : -middle) * tilesPerBlock;
    return {
      first: Math.max(0, Math.floor(tile - reach * tilesPerBlock)),
      end: Math.min(MAP_TILES, Math.floor(tile + reach * tilesPerBlock) + 1),
    };
  }
}
