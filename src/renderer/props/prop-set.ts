import type { Commands } from '../../gpu/commands.js';
import { Heap } from '../../gpu/heap.js';
import { PropDraw, PropRecord } from '../../gpu/layouts.js';
import type { Resources } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { Words } from '../../gpu/struct.js';
import type { Model } from '../../world/model.js';
import { type Prop, scaleOf } from '../../world/prop.js';
import type { SceneContext } from '../scene/chunk-store.js';
import type { Scene } from '../scene/scene.js';
import { packBricks } from './bricks.js';
import { LightDirectory } from './light-directory.js';

const BLOCK_WORDS = 64;
const RECORD_WORDS = PropRecord.byteSize / 4;

interface StoredModel {
  version: number;
  /** Undefined if there was no room. */
  firstBlock: number | undefined;
  blockCount: number;
}

/** A world's props on the GPU: each model once, and a transform for each prop. */
export class PropSet {
  readonly resources: Resources;
  readonly directory: LightDirectory;
  count = 0;
  private readonly buffers: Record<'props' | 'models' | 'drawnProps' | 'propDraw', StorageBuffer>;
  private readonly heap: Heap;
  private readonly stored = new Map<Model, StoredModel>();
  private records = new Uint32Array(0);

  constructor(
    private readonly context: SceneContext,
    private readonly props: ReadonlySet<Prop>,
    scene: Scene,
  ) {
    const { gpu } = context;
    this.buffers = {
      props: gpu.storage('props', 'props'),
      models: gpu.storage('props', 'prop models'),
      drawnProps: gpu.storage('props', 'drawn props'),
      propDraw: gpu.storage('props', 'prop draw', PropDraw.byteSize, GPUBufferUsage.INDIRECT),
    };
    this.heap = new Heap(this.buffers.models, BLOCK_WORDS * 4);
    this.directory = new LightDirectory(gpu, scene);
    this.resources = { ...this.buffers, directory: this.directory.entries };
  }

  /** Uploads the models that changed, and the transforms if any did. Returns whether anything did. */
  update(): boolean {
    if (this.props.size === 0 && this.stored.size === 0) return false;
    const modelsChanged = this.updateModels();
    const records = this.packRecords();
    if (records.length === this.records.length && records.every((word, index) => word === this.records[index])) {
      return modelsChanged;
    }
    this.records = records;
    this.count = records.length / RECORD_WORDS;
    this.buffers.props.upload(records);
    this.buffers.drawnProps.reserve(this.count * 4);
    return true;
  }

  cull(commands: Commands, resources: Resources, phase: number): void {
    this.buffers.propDraw.write(0, PropDraw.encode([{ instanceCount: 1, propCount: this.count }]));
    this.context.stages.cullProps(commands, { resources, propCount: this.count, phase });
  }

  draw(pass: GPURenderPassEncoder, resources: Resources): void {
    this.context.stages.drawProps(pass, resources);
    pass.drawIndirect(this.buffers.propDraw.buffer, 0);
  }

  /** The vertices that the last frame drew. */
  async readVertexCount(): Promise<number> {
    if (this.count === 0) return 0;
    const { buffer } = this.buffers.propDraw;
    return PropDraw.decode(
      await this.context.gpu.submit('statistics', (commands) => commands.read(buffer, 0, PropDraw.byteSize)),
    ).vertexCount;
  }

  /** All frames of an animation stay, so that playing it uploads nothing. */
  private updateModels(): boolean {
    const wanted = new Set<Model>();
    for (const { frames } of this.props) for (const model of frames) wanted.add(model);
    for (const [model, { version, firstBlock, blockCount }] of this.stored) {
      if (wanted.has(model) && version === model.grid.version) continue;
      if (firstBlock !== undefined) this.heap.free(firstBlock, blockCount);
      this.stored.delete(model);
    }
    const missing = [...wanted].filter((model) => !this.stored.has(model));
    for (const model of missing) {
      const words = packBricks(model);
      const blockCount = Math.ceil(words.length / BLOCK_WORDS);
      const firstBlock = this.heap.allocate(blockCount);
      if (firstBlock === undefined) this.context.gpu.reportFull('props');
      else this.buffers.models.write(firstBlock * BLOCK_WORDS * 4, words);
      this.stored.set(model, { version: model.grid.version, firstBlock, blockCount });
    }
    return missing.length > 0;
  }

  private packRecords(): Uint32Array<ArrayBuffer> {
    const { u32, i32, f32 } = new Words(new ArrayBuffer(this.props.size * PropRecord.byteSize));
    const { cell, model, fraction, scale, rotation } = PropRecord.members;
    let at = 0;
    for (const prop of this.props) {
      const { firstBlock } = this.stored.get(prop.model)!;
      if (firstBlock === undefined) continue;
      const [x, y, z, w] = prop.rotation;
      const length = Math.sqrt(x * x + y * y + z * z + w * w);
      const sides = scaleOf(prop);
      for (let axis = 0; axis < 3; axis++) {
        i32[at + cell.wordOffset + axis] = Math.floor(prop.position[axis]);
        f32[at + fraction.wordOffset + axis] = prop.position[axis] - Math.floor(prop.position[axis]);
        f32[at + scale.wordOffset + axis] = sides[axis];
      }
      for (let part = 0; part < 4; part++) f32[at + rotation.wordOffset + part] = prop.rotation[part] / length;
      u32[at + model.wordOffset] = firstBlock * BLOCK_WORDS;
      at += RECORD_WORDS;
    }
    return u32.subarray(0, at);
  }
}
