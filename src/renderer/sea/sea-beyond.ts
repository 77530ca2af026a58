import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ResourcesOf } from '../../gpu/shader.js';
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
    const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
    this.texture = new Attachment(gpu.memory, { label: 'land mask', format: 'r8uint', usage });
    this.uniform = gpu.uniform('sea', Sea.byteSize);
  }

  get resources() {
    return { sea: this.uniform, landMask: this.texture.view };
  }

  apply(changes: ChunkChange[]): void {
    if (this.level === undefined) this.mask.clear();
    else this.mask.apply(changes);
  }

  /** A background takes the sea's place, as it does the sky's. The sea is not seen from below. */
  prepare(eye: Readonly<Vec3>, { seaBeyond, background, debugView }: Settings): void {
    const { level, mask } = this;
    const isOn = level !== undefined && seaBeyond && !background;
    this.isShown = isOn && debugView === 'none' && eye[1] > level;
    const isNew = this.texture.resize(isOn ? { width: MASK_TEXELS, height: MASK_TEXELS } : UNUSED);
    if (!isOn) return;
    const changed = mask.follow(eye);
    const [first, end] = isNew ? [0, MASK_TEXELS] : changed;
    const { queue } = this.gpu.device;
    if (first < end) {
      const rows = { offset: first * MASK_TEXELS, bytesPerRow: MASK_TEXELS };
      queue.writeTexture({ texture: this.texture.texture, origin: [0, first] }, mask.counts!, rows, [
        MASK_TEXELS,
        end - first,
      ]);
    }
    const onMask = [eye[0], eye[2]].map((at, axis) => at - mask.corner[axis] * MASK_TEXEL_BLOCKS);
    queue.writeBuffer(this.uniform, 0, Sea.encode([{ onMask, height: level - BELOW_LEVEL - eye[1] }]));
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
