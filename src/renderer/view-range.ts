import type { Viewpoint } from '../lod/node.js';
import { reachOf, type Streaming } from '../lod/residency.js';
import { CHUNK_SIZE, vec3 } from '../world/space.js';
import type { World } from '../world/world.js';
import type { Camera } from './camera.js';
import { EDIT_DETAIL_DISTANCE, QUALITIES, type Quality, type Settings } from './settings.js';

/** What an update is for: a frame, something that is read back and so must hold every edit, or `settled()`. */
export type Urgency = 'frame' | 'read' | 'settle';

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

  /**
   * Where fog hides all. That is nearer than the view distance if a source has too few levels, and goes on beyond them.
   */
  fogDistance(settings: Settings): number {
    const viewDistance = this.viewDistance(settings);
    const reach = reachOf(this.world, this.detailDistance(settings));
    if (reach >= viewDistance) return viewDistance;
    const { bounds } = this.world.terrain!.source;
    const eye = this.viewpoint.position;
    const farthest = bounds
      ? Math.hypot(...vec3((axis) => Math.max(eye[axis] - bounds.min[axis], bounds.max[axis] - eye[axis])))
      : Infinity;
    // The fog comes in gradually, as the far side of the bounds goes from the reach to half as far again.
    return Math.min(viewDistance, reach / Math.min(1, Math.max(0, (farthest / reach - 1) * 2)));
  }

  streaming(settings: Settings, urgency: Urgency): Streaming {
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
      isExact: urgency === 'settle',
      showsAllEdits: urgency !== 'frame',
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
