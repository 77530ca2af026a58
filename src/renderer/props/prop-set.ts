import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import { Heap } from '../../gpu/heap.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { Words } from '../../gpu/struct.js';
import { type Vec3, vec3 } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import { SEE_THROUGH_KINDS, TRANSLUCENT_KINDS } from '../../world/block-types/block-type.js';
import type { Block } from '../../world/block-types/definition.js';
import type { Model } from '../../world/model.js';
import { cornersOfProp, type Prop, transformOf } from '../../world/prop.js';
import { blocksWithMaterials } from '../chunks/chunk-summary.js';
import { CullPhase } from '../culling/layouts.js';
import type { Frame } from '../frame/frame.js';
import type { Features } from '../frame/layouts.js';
import { Traits } from '../materials/layouts.js';
import { type Materials, traitsOfMaterial } from '../materials/materials.js';
import type { TranslucentDraw } from '../shading/transparency.js';
import type { LinkedMaterial } from '../user/material-code.js';
import { packBricks } from './bricks.js';
import { PropDraw, PropRecord } from './layouts.js';
import { LightDirectory } from './light-directory.js';
import type { PropStages } from './stages.js';

const BLOCK_WORDS = 64;
const RECORD_WORDS = PropRecord.byteSize / 4;

type BufferName = 'props' | 'models' | 'propOrder' | 'drawnProps' | 'propDraw';

interface StoredModel {
  version: number;
  /** Undefined if there was no room. */
  firstBlock: number | undefined;
  blockCount: number;
  /** The distinct voxels in the model. */
  voxels: Voxel[];
  /** A bit for each `Kind` among those. */
  kinds: number;
  withMaterials: Block[];
}

/** A world's props on the GPU: each model once, and a transform for each prop. */
export class PropSet {
  readonly resources: Record<BufferName | 'directory', StorageBuffer>;
  readonly directory: LightDirectory;
  /** The props that show users' materials, with those. */
  readonly withMaterials = new Map<Prop, LinkedMaterial[]>();
  count = 0;
  private readonly buffers: Record<BufferName, StorageBuffer>;
  private readonly heap: Heap;
  private readonly stored = new Map<Model, StoredModel>();
  /** The props that the last update found. */
  shown: ReadonlySet<Prop> = new Set();
  private records = new Uint32Array(0);
  /** A bit for each `Kind` of voxel in the models, and the count of redefinitions at which that was found. */
  private kinds = 0;
  private redefinitions = 0;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: PropStages,
    private readonly shownProps: () => ReadonlySet<Prop>,
    private readonly materials: Materials,
  ) {
    this.buffers = {
      props: gpu.storage('props', 'props'),
      models: gpu.storage('props', 'prop models'),
      propOrder: gpu.storage('props', 'prop order'),
      drawnProps: gpu.storage('props', 'drawn props'),
      propDraw: gpu.storage('props', 'prop draw', PropDraw.byteSize, GPUBufferUsage.INDIRECT),
    };
    this.heap = new Heap(this.buffers.models, BLOCK_WORDS * 4);
    this.directory = new LightDirectory(gpu);
    this.resources = { ...this.buffers, directory: this.directory.entries };
  }

  /** Uploads the models that changed, and the transforms if any did. Returns whether anything did. */
  update(): boolean {
    this.shown = this.shownProps();
    if (this.shown.size === 0 && this.stored.size === 0) return false;
    const modelsChanged = this.updateModels();
    const records = this.packRecords();
    if (records.length === this.records.length && records.every((word, index) => word === this.records[index])) {
      return modelsChanged;
    }
    this.records = records;
    this.count = records.length / RECORD_WORDS;
    this.buffers.props.upload(records);
    this.buffers.drawnProps.reserve(this.count * 4);
    this.buffers.propDraw.write(0, PropDraw.encode([{ instanceCount: 1, propCount: this.count }]));
    return true;
  }

  /** Uploads what a frame needs besides the props themselves. */
  prepare(eye: Readonly<Vec3>): void {
    if (this.count === 0) return;
    const cells = new Int32Array(this.records.buffer);
    const distances = Array.from({ length: this.count }, (_, index) => {
      const at = index * RECORD_WORDS + PropRecord.members.cell.wordOffset;
      return (cells[at] - eye[0]) ** 2 + (cells[at + 1] - eye[1]) ** 2 + (cells[at + 2] - eye[2]) ** 2;
    });
    this.buffers.propOrder.upload(Uint32Array.from(distances.keys()).sort((a, b) => distances[a] - distances[b]));
  }

  cull({ commands }: Frame, resources: ResourcesOf<PropStages>, phase: CullPhase): void {
    if (this.count === 0) return;
    this.resetDraw(commands);
    const workgroups = [Math.ceil(this.count / 64)] as const;
    this.stages.cullProps.run(commands, resources, { entry: 'main', workgroups, step: phase });
  }

  /** Marches the props that passed culling into the visibility buffer, with one indirect draw. */
  trace(frame: Frame, resources: ResourcesOf<PropStages>): void {
    if (!this.showsIn(frame)) return;
    frame.pass('trace-props', frame.targets.visibilityBuffer, 'writes', (pass) => {
      this.stages[`trace${this.detail}`].bind(pass, resources);
      this.drawBoxes(frame, pass);
    });
  }

  /** Shades the pixels that `trace` has left to props. */
  draw(frame: Frame, resources: ResourcesOf<PropStages>, features: Features): void {
    if (!this.showsIn(frame)) return;
    frame.pass('draw-props', frame.targets.color, 'reads', (pass) => {
      this.stages[`draw${this.detail}`].for(features).bind(pass, resources);
      this.drawBoxes(frame, pass);
    });
  }

  /** Starts compiling the variants that suit some features. */
  specialize(features: Features): void {
    if (this.count > 0) this.stages[`draw${this.detail}`].prepare(this.gpu, features);
    if (this.hasTranslucent) this.stages.drawTranslucent.prepare(this.gpu, features);
  }

  get hasTranslucent(): boolean {
    return this.count > 0 && (this.kinds & TRANSLUCENT_KINDS) !== 0;
  }

  /** The corners of each prop that has translucent voxels, relative to the eye. */
  translucentBoxes(eye: Readonly<Vec3>): Vec3[][] {
    if (!this.hasTranslucent) return [];
    const translucent = [...this.shown].filter(({ model }) => this.stored.get(model)!.kinds & TRANSLUCENT_KINDS);
    return translucent.map((prop) => cornersOfProp(prop).map((corner) => vec3((axis) => corner[axis] - eye[axis])));
  }

  /** The callback that draws the props in the steps of order-independent transparency. */
  translucentDraw(frame: Frame, resources: ResourcesOf<PropStages>, features: Features): TranslucentDraw {
    return (pass, step) => {
      const stage = step === 'draw' ? this.stages.drawTranslucent.for(features) : this.stages[`${step}Translucent`];
      stage.bind(pass, resources);
      this.drawBoxes(frame, pass);
    };
  }

  /** Reads back the number of vertices that the last frame drew. */
  async readVertexCount(): Promise<number> {
    if (this.count === 0) return 0;
    const { buffer } = this.buffers.propDraw;
    return PropDraw.decode(
      await this.gpu.submit('statistics', (commands) => commands.read(buffer, 0, PropDraw.byteSize)),
    ).vertexCount;
  }

  /** Empties the list of props to draw, before a view's culling. */
  resetDraw({ encoder }: Commands): void {
    encoder.clearBuffer(this.buffers.propDraw.buffer, 0, 4);
  }

  drawBoxes(frame: Frame, pass: GPURenderPassEncoder): void {
    pass.drawIndirect(this.buffers.propDraw.buffer, 0);
    frame.drawCalls++;
  }

  private get detail(): 'Cubes' | 'Detailed' {
    // A material may cut holes.
    return this.kinds & SEE_THROUGH_KINDS || this.withMaterials.size > 0 ? 'Detailed' : 'Cubes';
  }

  private showsIn({ settings }: Frame): boolean {
    return this.count > 0 && settings.debugView === 'none';
  }

  /** All frames of an animation stay, so that playing it uploads nothing. */
  private updateModels(): boolean {
    const { blocks } = this.materials;
    const { size: countBefore } = this.stored;
    const wanted = new Set<Model>();
    for (const { frames } of this.shown) for (const model of frames) wanted.add(model);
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
      if (firstBlock === undefined) this.gpu.reportFull('props');
      else this.buffers.models.write(firstBlock * BLOCK_WORDS * 4, words);
      const voxels = [...new Set([...model.grid.chunks.values()].flatMap((chunk) => chunk.voxels()))];
      this.stored.set(model, {
        version: model.grid.version,
        firstBlock,
        blockCount,
        voxels,
        kinds: 0,
        withMaterials: [],
      });
    }
    if (missing.length > 0 || this.stored.size !== countBefore || this.redefinitions !== blocks.redefinitions) {
      this.kinds = 0;
      for (const model of this.stored.values()) {
        model.kinds = model.voxels.reduce((kinds, voxel) => kinds | (1 << blocks.kindOf(voxel)), 0);
        model.withMaterials = blocksWithMaterials(model.voxels, blocks);
        this.kinds |= model.kinds;
      }
      this.redefinitions = blocks.redefinitions;
    }
    return missing.length > 0;
  }

  private packRecords(): Uint32Array<ArrayBuffer> {
    const { u32, i32, f32 } = new Words(new ArrayBuffer(this.shown.size * PropRecord.byteSize));
    const { cell, model, fraction, scale, rotation, traits, values } = PropRecord.members;
    const { user } = this.materials;
    let at = 0;
    this.withMaterials.clear();
    for (const prop of this.shown) {
      const { firstBlock, withMaterials } = this.stored.get(prop.model)!;
      if (firstBlock === undefined) continue;
      const { origin, rotation: turn, scale: sides } = transformOf(prop);
      const [x, y, z, w] = turn;
      const length = Math.sqrt(x * x + y * y + z * z + w * w);
      for (let axis = 0; axis < 3; axis++) {
        i32[at + cell.wordOffset + axis] = Math.floor(origin[axis]);
        f32[at + fraction.wordOffset + axis] = origin[axis] - Math.floor(origin[axis]);
        f32[at + scale.wordOffset + axis] = sides[axis];
      }
      for (let part = 0; part < 4; part++) f32[at + rotation.wordOffset + part] = turn[part] / length;
      u32[at + model.wordOffset] = firstBlock * BLOCK_WORDS;
      if (prop.material !== null || withMaterials.length > 0) {
        const own = user.find(prop.material);
        const used = own ? [own] : withMaterials.flatMap(({ material }) => user.find(material) ?? []);
        if (used.some(({ hasSurface }) => hasSurface)) this.withMaterials.set(prop, used);
        u32[at + traits.wordOffset] = Traits.pack(traitsOfMaterial(own));
        u32[at + values.wordOffset] = user.values.ofProps.get(prop) ?? 0;
      }
      at += RECORD_WORDS;
    }
    return u32.subarray(0, at);
  }
}
