import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { Memory } from '../../gpu/memory.js';
import type { Resources } from '../../gpu/shader.js';
import type { Frame } from '../frame/frame.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import type { PostStages } from './stages.js';

const MAX_MIPS = 7;
/** The mips end at about this height in pixels, so the widest glow covers the same fraction of any picture. */
const SMALLEST_MIP_HEIGHT = 10;
const STRENGTH = 0.9;

/** The glow around pixels that are brighter than white. The first mip is a quarter as wide as the picture. */
export class Bloom {
  private readonly mips: Attachment[];
  private usedCount = 0;

  constructor(
    memory: Memory,
    private readonly stages: PostStages,
  ) {
    this.mips = Array.from({ length: MAX_MIPS }, () => new Attachment(memory, { label: 'bloom', format: HDR_FORMAT }));
  }

  get view(): GPUTextureView {
    return this.mips[0].view;
  }

  /** The factor on the sum of the mips. */
  get strength(): number {
    return this.usedCount && STRENGTH / this.usedCount;
  }

  prepare({ targets: { size }, settings }: Frame): void {
    const wanted = Math.min(MAX_MIPS, Math.max(1, Math.round(Math.log2(size.height / SMALLEST_MIP_HEIGHT)) - 1));
    this.usedCount = settings.bloom && settings.debugView === 'none' ? wanted : 0;
    this.mips.forEach((mip, index) => {
      const [width, height] = [size.width, size.height].map((side) => Math.ceil(side / (4 << index)));
      mip.resize(index < this.usedCount ? { width, height } : UNUSED);
    });
  }

  draw(frame: Frame, resources: Resources<'post' | 'scene' | 'linearSampler'>): void {
    const { stages, mips, usedCount } = this;
    const draw = (
      stage: PostStages['blurBloom'],
      source: Resources<'scene'>['scene'],
      target: number,
      loadOp: GPULoadOp,
    ): void => {
      const pass = frame.beginPlain('bloom', [mips[target].view], loadOp);
      stage.bind(pass, { ...resources, source });
      frame.drawVertices(pass, 3);
      pass.end();
    };
    if (usedCount > 0) draw(stages.firstBloom, resources.scene, 0, 'clear');
    for (let mip = 1; mip < usedCount; mip++) draw(stages.blurBloom, mips[mip - 1].view, mip, 'clear');
    for (let mip = usedCount - 2; mip >= 0; mip--) draw(stages.blurBloom, mips[mip + 1].view, mip, 'load');
  }
}
