import { Attachment } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import { roundUp } from '../../gpu/struct.js';
import type { Prop } from '../../world/prop.js';
import { VALUES_WIDTH } from './layouts.js';
import type { LinkedMaterial } from './material-code.js';
import { writeUniform } from './uniforms.js';

/** A material's `seconds` start again after this long, so that an `f32` keeps them fine. */
const SECONDS_PERIOD = 3600;

/**
 * The time and the materials' uniforms, in a texture, as the translucent pass has no storage buffer to spare. A prop that
 * has uniforms of its own gets a whole copy.
 */
export class MaterialValues {
  readonly texture: Attachment;
  /** The place of each such copy. */
  readonly ofProps = new Map<Prop, number>();
  /** These count the changes to the uniforms of the materials, and to those of props. */
  readonly versions = { materials: 0, props: 0 };
  private vectors = new Float32Array(0);

  constructor(private readonly gpu: GpuContext) {
    const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST | GPUTextureUsage.COPY_SRC;
    this.texture = new Attachment(gpu.memory, { label: 'material values', format: 'rgba32uint', usage });
  }

  /** Returns whether any value has changed. */
  update(linked: readonly LinkedMaterial[], props: Iterable<Prop>): boolean {
    const uniforms = linked.flatMap(({ material }) => Object.entries(material.uniforms));
    const { ofProps, versions } = this;
    const stride = uniforms.length + 1;
    ofProps.clear();
    for (const prop of uniforms.length > 0 ? props : [])
      if (Object.keys(prop.uniforms).length > 0) ofProps.set(prop, (ofProps.size + 1) * stride);
    const vectors = new Float32Array((ofProps.size + 1) * stride * 4);
    uniforms.forEach(([name, value], at) => {
      writeUniform(vectors, at + 1, value);
      for (const [{ uniforms: own }, first] of ofProps)
        writeUniform(vectors, first + at + 1, Object.hasOwn(own, name) ? own[name] : value);
    });

    const changed = vectors.findIndex((value, at) => !Object.is(value, this.vectors[at]));
    if (changed < 0 && vectors.length === this.vectors.length) return false;
    if (changed >= 0 && changed < stride * 4) versions.materials++;
    versions.props++;
    this.upload((this.vectors = vectors));
    return true;
  }

  setTime(seconds: number): void {
    const { texture } = this.texture;
    this.gpu.device.queue.writeTexture({ texture }, Float32Array.of(seconds % SECONDS_PERIOD, 0, 0, 0), {}, [1, 1]);
  }

  private upload(vectors: Float32Array): void {
    const rows = new Float32Array(roundUp(vectors.length, VALUES_WIDTH * 4));
    const size = { width: VALUES_WIDTH, height: rows.length / (VALUES_WIDTH * 4) };
    rows.set(vectors);
    this.texture.resize(size);
    this.gpu.device.queue.writeTexture(
      { texture: this.texture.texture },
      rows,
      { bytesPerRow: VALUES_WIDTH * 16 },
      size,
    );
  }
}
