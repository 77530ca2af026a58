import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { ChunkChange } from '../../lod/octree.js';
import type { Vec3 } from '../../voxels/space.js';
import type { World } from '../../world/world.js';
import type { Frame } from '../frame/frame.js';
import type { Settings } from '../frame/settings.js';
import { LandMask } from './land-mask.js';
import { MASK_TEXEL_BLOCKS, MASK_TEXELS, Sea } from './layouts.js';
import type { SeaStages } from './stages.js';

/** The sea lies this far below its level, and so just under the world's own water. */
const BELOW_LEVEL = 0.2;

export const MASK_SIZE = { width: MASK_TEXELS, height: MASK_TEXELS };

export interface SeaView {
  values: ValuesOf<typeof Sea>;
  land: Uint8Array<ArrayBuffer>;
}

export function createLandMask({ memory }: GpuContext): Attachment {
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
  return new Attachment(memory, { label: 'land mask', format: 'r8uint', usage });
}

export function writeLandMask(
  { device }: GpuContext,
  { texture }: Attachment,
  land: SeaView['land'],
  [first, end]: number[] = [0, MASK_TEXELS],
): void {
  const rows = { offset: first * MASK_TEXELS, bytesPerRow: MASK_TEXELS };
  if (first < end) device.queue.writeTexture({ texture, origin: [0, first] }, land, rows, [MASK_TEXELS, end - first]);
}

/** An endless sea around a finite world. It hides the world's cut edges, and leaves out the columns that have blocks. */
export class SeaBeyond {
  private readonly mask = new LandMask();
  private readonly texture: Attachment;
  private readonly uniform: GPUBuffer;
  private isShown = false;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: SeaStages,
    private readonly world: World,
  ) {
    this.texture = createLandMask(gpu);
    this.uniform = gpu.uniform('sea', Sea.byteSize);
  }

  get resources() {
    return { sea: this.uniform, landMask: this.texture.view };
  }

  apply(changes: ChunkChange[]): void {
    if (this.level === undefined) this.mask.clear();
    else this.mask.apply(changes);
  }

  /** The sea's uniform and its mask, if it shows. A background or a clip takes it away, and it is not seen from below. */
  viewFrom(eye: Readonly<Vec3>, { seaBeyond, background, clip }: Settings): SeaView | undefined {
    const { level, mask } = this;
    if (level === undefined || !seaBeyond || background || clip || eye[1] <= level) return undefined;
    mask.follow(eye);
    const onMask = [eye[0], eye[2]].map((at, axis) => at - mask.corner[axis] * MASK_TEXEL_BLOCKS);
    return { values: { onMask, height: level - BELOW_LEVEL - eye[1] }, land: mask.counts! };
  }

  prepare(eye: Readonly<Vec3>, settings: Settings): void {
    const view = settings.debugView === 'none' ? this.viewFrom(eye, settings) : undefined;
    this.isShown = view !== undefined;
    const isNew = this.texture.resize(view ? MASK_SIZE : UNUSED);
    if (!view) return;
    const changed = this.mask.takeChangedRows();
    writeLandMask(this.gpu, this.texture, view.land, isNew ? undefined : changed);
    this.gpu.device.queue.writeBuffer(this.uniform, 0, Sea.encode([view.values]));
  }

  /** It writes depth, which hides the sides of the world's own water too. */
  draw(frame: Frame, resources: ResourcesOf<SeaStages>): void {
    if (!this.isShown) return;
    frame.pass('draw-sea', frame.targets.color, 'writes', (pass) => {
      this.stages.drawSea.bind(pass, resources);
      frame.drawVertices(pass, 3);
    });
  }

  private get level(): number | undefined {
    return this.world.terrain?.source.surroundings?.seaLevel;
  }
}
