import { NO_REFINEMENT, type Refinement, type Viewpoint } from '../lod/node.js';
import { reachOf, type Streaming } from '../lod/residency.js';
import { CHUNK_SIZE, type Vec3, vec3 } from '../voxels/space.js';
import type { World } from '../world/world.js';
import type { Camera } from './camera.js';
import { clipOf, type Settings } from './frame/settings.js';
import { EDIT_DETAIL_DISTANCE, QUALITIES, type Quality } from './settings.js';

/** The reason for an update: a frame of `start()`, `render()`, a readback, or `settled()`. */
export type Urgency = 'frame' | 'render' | 'read' | 'settle';

const DUE_EDITS = { frame: 'small', render: 'direct', read: 'all', settle: 'all' } as const;

/** A large canvas takes terrain's full detail out to this many blocks at most, all round. */
const MAX_DETAIL_AROUND = 512;
/** Below the field of view `WIDE_FOV`, only the chunks in view get finer, by a factor of at most `MAX_ZOOM`. */
const [WIDE_FOV, MAX_ZOOM] = [60, 16];

/** A shortened view is lengthened again where it holds less than this fraction of the chunks that did not fit. */
const ROOMY_SHARE = 1 / 3;

/** A shorter view that lack of memory forced, and the camera's position and the resident chunks at that time. */
interface Shortage {
  distance: number;
  setTo: string;
  position: Readonly<Vec3>;
  chunkCount: number;
}

/** Works out how far a renderer loads and draws, from its settings and from what memory has allowed. */
export class ViewRange {
  /** The picture's height in pixels. */
  pixelHeight = 0;
  /** The fraction of the quality's detail that the frame time allows. */
  scale = 1;
  private viewpoint: Viewpoint;
  /** One entry for each time that memory ran out. The last applies, until the caller changes either distance. */
  private shortages: Shortage[] = [];

  constructor(
    private readonly world: World,
    private readonly camera: Camera,
    private readonly quality: Quality,
  ) {
    this.viewpoint = { position: camera.position, direction: camera.direction, refinement: NO_REFINEMENT };
  }

  viewDistance(settings: Settings): number {
    return this.shortageFor(settings)?.distance ?? settings.viewDistance;
  }

  /**
   * The distance at which fog hides everything. It is less than the view distance if a source has too few levels, and
   * extends beyond them.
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
    const { position, direction } = this.camera;
    if (!settings.freezeCulling) this.viewpoint = { position, direction, refinement: this.refinement(settings) };
    const [detailDistance, viewDistance] = [this.detailDistance(settings), this.viewDistance(settings)];
    const editDetailDistance = settings.detailDistance === null ? EDIT_DETAIL_DISTANCE : detailDistance;
    return {
      ...this.viewpoint,
      detailDistance,
      editDetailDistance,
      viewDistance,
      chunksPerFrame: settings.chunksPerFrame,
      streamingMilliseconds: settings.streamingMilliseconds,
      isExact: urgency === 'settle',
      dueEdits: DUE_EDITS[urgency],
      clip: clipOf(settings),
    };
  }

  /**
   * Gives up the two outermost rings that hold anything. Returns the new view distance, or undefined if only full
   * detail is left.
   */
  shorten(settings: Settings, chunkCount: number): number | undefined {
    const detail = this.detailDistance(settings);
    const reach = Math.min(this.viewDistance(settings), this.world.terrain ? Infinity : this.farthestEdit());
    if (reach <= detail) return undefined;
    const distance = Math.round(Math.max(detail, reach / 4));
    if (!this.shortageFor(settings)) this.shortages = [];
    this.shortages.push({ distance, setTo: distancesOf(settings), position: [...this.viewpoint.position], chunkCount });
    return distance;
  }

  /** Takes back the last `shorten` if the camera has moved on to where there is much less to show. */
  lengthen(settings: Settings, chunkCount: number): void {
    const shortage = this.shortageFor(settings);
    if (shortage && chunkCount < shortage.chunkCount * ROOMY_SHARE && this.hasLeft(shortage.position, settings))
      this.shortages.pop();
  }

  /** Whether a place is now beyond full detail. */
  hasLeft(place: Readonly<Vec3>, settings: Settings): boolean {
    const reach = Math.min(this.viewDistance(settings), this.detailDistance(settings));
    return Math.hypot(...vec3((axis) => this.viewpoint.position[axis] - place[axis])) > reach;
  }

  /** The distance at which the first far ring starts. */
  ringStart(settings: Settings): number {
    return Math.min(this.detailDistance(settings) * this.viewpoint.refinement.around, settings.viewDistance);
  }

  private shortageFor(settings: Settings): Shortage | undefined {
    const last = this.shortages.at(-1);
    return last?.setTo === distancesOf(settings) ? last : undefined;
  }

  /** How much further than usual the rings must reach for far cells to look as small as the quality asks. */
  private refinement(settings: Settings): Refinement {
    const detail = this.detailDistance(settings);
    if (settings.detailDistance !== null || this.shortageFor(settings)) return NO_REFINEMENT;
    const { fov, orthographicHeight } = this.camera;
    if (orthographicHeight !== null) {
      const radius = 1.1 * 2 ** (Math.ceil(4 * Math.log2(orthographicHeight)) / 4);
      const cellSize = (QUALITIES[this.quality].cellPixels * orthographicHeight) / this.pixelHeight;
      // The LOD keeps the number of chunks across the picture small enough to fit in memory.
      const lod = Math.max(0, Math.floor(Math.log2(cellSize)), Math.ceil(Math.log2(radius / MAX_DETAIL_AROUND)));
      return { ...NO_REFINEMENT, halfAngle: 0.1, cylinder: { radius, length: 4 * Math.max(radius, 512), lod } };
    }
    const { scale } = this;
    const factorAt = (degrees: number, most: number): number => {
      const pixelAngle = (2 * Math.tan((degrees * Math.PI) / 360)) / this.pixelHeight;
      // A ring's cells look largest at its inner edge. The factor is quantised, so that a slow zoom does not replan
      // every frame.
      const wanted = 2 / (QUALITIES[this.quality].cellPixels * pixelAngle) / detail;
      return Math.max(scale, Math.min(most * scale, 2 ** (Math.ceil(8 * Math.log2(wanted)) / 8)));
    };
    const around = factorAt(Math.max(fov, WIDE_FOV), MAX_DETAIL_AROUND / detail);
    // The cone takes in the corners of a wide picture, and a margin for turning.
    const halfAngle = Math.atan(2.6 * Math.tan((fov * Math.PI) / 360));
    return fov >= WIDE_FOV
      ? { ...NO_REFINEMENT, around, inSight: around }
      : { around, inSight: factorAt(fov, MAX_ZOOM), halfAngle };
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
