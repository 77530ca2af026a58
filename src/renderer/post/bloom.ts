import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { Memory } from '../../gpu/memory.js';
import type { Resources } from '../../gpu/shader.js';
import type { Frame } from '../frame/frame.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import { BLOOM_WORKGROUP_SIDE } from './layouts.js';
import type { PostStages } from './stages.js';

const MAX_MIPS = 7;
/** The mips end at about this height in pixels, so the widest glow covers the same fraction of any picture. */
const SMALLEST_MIP_HEIGHT = 10;
const STRENGTH = 0.9;

/** The glow around pixels that are brighter than white. The first mip is a quarter as wide as the picture. */
export class Bloom {
  /** The mips on the way down, and their sums on the way up. The smallest mip is its own sum. */
  private readonly mips: Attachment[];
  private readonly sums: Attachment[];
  private usedCount = 0;

  constructor(
    memory: Memory,
    private readonly stages: PostStages,
  ) {
    const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.STORAGE_BINDING;
    const chain = (): Attachment[] =>
      Array.from({ length: MAX_MIPS }, () => new Attachment(memory, { label: 'bloom', format: HDR_FORMAT, usage }));
    this.mips = chain();
    this.sums = chain();
  }

  get view(): GPUTextureView {
    return this.sumAt(0).view;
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
      this.sums[index].resize(index < this.usedCount - 1 ? { width, height } : UNUSED);
    });
  }

  draw({ commands }: Frame, resources: Resources<'post' | 'adaptation' | 'scene' | 'linearSampler'>): void {
    const { mips, sums, usedCount } = this;
    if (usedCount === 0) return;
    const calls = [callInto(mips[0], 'first', {})];
    for (let mip = 1; mip < usedCount; mip++) calls.push(callInto(mips[mip], 'down', { source: mips[mip - 1].view }));
    for (let mip = usedCount - 2; mip >= 0; mip--)
      calls.push(callInto(sums[mip], 'up', { source: this.sumAt(mip + 1).view, ownGlow: mips[mip].view }));
    const ofFirst = { ...resources, source: resources.scene, ownGlow: resources.scene, blurred: mips[0].view };
    this.stages.bloom.run(commands, ofFirst, ...calls.map((call, step) => ({ ...call, step })));
  }

  private sumAt(mip: number): Attachment {
    return (mip < this.usedCount - 1 ? this.sums : this.mips)[mip];
  }
}

function callInto({ texture, view }: Attachment, entry: 'first' | 'down' | 'up', sources: Resources<string>) {
  const [x, y] = [texture.width, texture.height].map((side) => Math.ceil(side / BLOOM_WORKGROUP_SIDE));
  return { entry, workgroups: [x, y] as const, resources: { ...sources, blurred: view } };
}
