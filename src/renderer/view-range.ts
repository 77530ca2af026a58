import type { Viewpoint } from '../lod/node.js';
import type { World } from '../world/world.js';
import { CHUNK_SIZE } from '../world/space.js';
import type { Camera } from './camera.js';
import type { Streaming } from '../lod/residency.js';
import { EDIT_DETAIL_DISTANCE, QUALITIES, type Quality, type Settings } from './settings.js';

/** Works out how far a renderer loads and draws, from its settings and from what memory has allowed. */
export class ViewRange {
  private viewpoint: Viewpoint;
  /** A shorter view that lack of memory forced. It is lifted when the caller sets either distance to something else. */
  private limit: { distance: number; setTo: string } | undefined;

  constructor(
    private readonly world: World,
    private readonly camera: Camera,
    private readonly quality: Quality,
  ) {
    this.viewpoint = { position: camera.position, direction: camera.direction };
  }

  viewDistance(settings: Settings): number {
    return this.limit?.setTo === distancesOf(settings) ? this.limit.distance : settings.viewDistance;
  }

  streaming(settings: Settings, isExact: boolean): Streaming {
    const { position, direction } = settings.freezeCulling ? this.viewpoint : this.camera;
    this.viewpoint = { position, direction };
    const [detailDistance, viewDistance] = [this.detailDistance(settings), this.viewDistance(settings)];
    const editDetailDistance = settings.detailDistance === null ? EDIT_DETAIL_DISTANCE : detailDistance;
    return {
      position,
      direction,
      detailDistance,
      editDetailDistance,
      viewDistance,
      chunksPerFrame: settings.chunksPerFrame,
      streamingMilliseconds: settings.streamingMilliseconds,
      isExact,
    };
  }

  /**
   * Gives up the two outermost rings that hold anything. Returns the new view distance, or undefined if only full
   * detail is left.
   */
  shorten(settings: Settings): number | undefined {
    const detail = this.detailDistance(settings);
    const reach = Math.min(this.viewDistance(settings), this.world.terrain ? Infinity : this.farthestEdit());
    if (reach <= detail) return undefined;
    this.limit = { distance: Math.round(Math.max(detail, reach / 4)), setTo: distancesOf(settings) };
    return this.limit.distance;
  }

  private detailDistance({ detailDistance }: Settings): number {
    return Math.ceil(
      detailDistance ?? (this.world.terrain ? QUALITIES[this.quality].detailDistance : EDIT_DETAIL_DISTANCE),
    );
  }

  private farthestEdit(): number {
    const [eyeX, eyeY, eyeZ] = this.viewpoint.position;
    let farthest = 0;
    for (const [x, y, z] of this.world.edits.chunks) {
      farthest = Math.max(farthest, Math.hypot(x * CHUNK_SIZE - eyeX, y * CHUNK_SIZE - eyeY, z * CHUNK_SIZE - eyeZ));
    }
    return farthest;
  }
}

function distancesOf({ detailDistance, viewDistance }: Settings): string {
  return `${detailDistance} ${viewDistance}`;
}
