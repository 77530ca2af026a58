import { checkNumber, messageOf, show, VoxelightError } from '../base/errors.js';
import { Emitter } from '../base/events.js';
import { type Cells, checkCells, checkIndices } from '../voxels/cells.js';
import { ChunkMap } from '../voxels/chunk-map.js';
import { Chunk, overlay } from '../voxels/chunk.js';
import {
  type Bounds,
  type Box,
  checkBox,
  checkCell,
  checkCellVector,
  checkOpenBox,
  checkVector,
  CHUNK_CELLS,
  CHUNK_SHIFT,
  chunkBounds,
  chunksOf,
  contains,
  forEachIn,
  sizeOf,
  translate,
  unite,
  type Vec3,
  vec3,
  type Vector,
  volumeOf,
} from '../voxels/space.js';
import { AIR, CARVED, checkVoxel, type Voxel } from '../voxels/voxel.js';
import { Blocks } from './block-types/blocks.js';
import type { Block, BlockDefinition } from './block-types/definition.js';
import { describeVariation, type Variant, type VariantOptions } from './block-types/variants.js';
import { voxelsOfPatch, writePatch } from './changes/apply-patch.js';
import { Change, type ChangeOrigin } from './changes/change.js';
import { decodePatch, type PatchOptions } from './changes/patch.js';
import { customSource, type Source } from './custom-source.js';
import type { Finish } from './finish.js';
import { fillLine, fillSphere, MAX_BRUSH_RADIUS } from './grid/brushes.js';
import { checkBulkBox, readCells, writeCells } from './grid/bulk.js';
import { boundsWithin, clipChunk, Grid } from './grid/grid.js';
import { type ChunkLookup, Recorder, UNEDITED } from './grid/recorder.js';
import { findLoosePieces, type LoosePiece } from './loose-pieces.js';
import { Material, type MaterialDefinition, MAX_MATERIALS, WIND } from './material.js';
import { Model } from './model.js';
import { PointLight, type PointLightOptions } from './point-light.js';
import { castAtProps } from './prop-rays.js';
import { obstaclesOf, sweepObstacles } from './prop-sweep.js';
import { middleOfProp, type PlacedModel, Prop, type PropHost, type PropPlacement } from './prop.js';
import { castRay, checkRay, type RaycastOptions, type RayHit } from './raycast.js';
import { ChunkCache } from './source/chunk-cache.js';
import { KeptAreas } from './source/kept-areas.js';
import type { ChunkSource, Placed } from './source/source.js';
import type { Step } from './step.js';
import { checkSweptBox, sweepBox, type SweepHit, type SweepOptions } from './sweep.js';
import { terrainSource } from './terrain/terrain-source.js';
import type { Terrain, TerrainOptions } from './terrain/terrain.js';
import { type AtlasDefinition, type ImageSource, type TextureAnimation, Textures } from './textures.js';
import { type TintFunction, Tints } from './tints.js';
import type { Uniforms } from './uniforms.js';
import { liquidAtPoint, type VoxelLookup } from './voxel-lookup.js';

const ALL_AIR = new Chunk();

export interface WorldEvents {
  /** The terrain or the source failed somewhere. Renderers pass this on. With no listener, it goes to the console. */
  error: VoxelightError;
  /** A definition or some options have fields that are ignored. Renderers pass this on too. */
  warning: VoxelightError;
  /** After a call or a transaction that edited something. */
  change: Change;
}

/**
 * An unbounded grid of voxels and its block types. The grid is the edits, over terrain if there is any. A world needs
 * no GPU and no DOM. A call that throws changes nothing.
 */
export class World {
  /** @internal */
  readonly blocks = new Blocks((warning) => this.warn(warning));
  /** @internal */
  readonly textures = new Textures();
  /** @internal */
  readonly tints = new Tints();
  /** @internal */
  readonly materials = new Map<string, Material>([[WIND.name, WIND]]);
  /** @internal The finishes of free colours, from the models that were pasted or made props. */
  readonly finishes = new Map<Voxel, Finish>();
  /** @internal Air here means untouched. Air written over terrain is `CARVED`. */
  readonly edits = new Grid();
  /** @internal The chunks of the terrain or the source. */
  terrain: ChunkCache | undefined;
  /** @internal */
  areas: KeptAreas | undefined;
  /** @internal The transaction that is being recorded. */
  step: Step | undefined;
  private readonly propHost: PropHost = {
    props: new Set(),
    checkModel: (model) => this.checkModel(model),
    warnOfOptions: (unknown) => this.warnOfOptions('A prop', unknown),
    mayChange: (prop) => this.step?.props.note(prop),
  };
  private readonly lightSet = new Set<PointLight>();
  /** Without a source: each chunk as it was before its first patch. */
  private readonly unpatched = new ChunkMap<Chunk>();
  private readonly optionWarnings = new Set<string>();
  private readonly events = new Emitter<WorldEvents>(['error', 'warning', 'change']);

  defineBlock(definition: BlockDefinition): Voxel {
    const { count } = this.blocks;
    const voxel = this.blocks.define(definition);
    // A saved world had a stand-in of this name. Its cells may now be meshed and lit differently.
    if (voxel <= count) this.edits.touchAll();
    return voxel;
  }

  /** The block type with this name, or null. */
  findBlock(name: string): Voxel | null {
    return this.blocks.find(name) ?? null;
  }

  /** Every block type, in the order of definition. Variants are left out. */
  blockTypes(): Voxel[] {
    return this.blocks.named;
  }

  /** A block type's definition with its defaults filled in; null for air and free colours. */
  blockOf(voxel: Voxel): Block | null {
    return this.blocks.get(voxel) ?? null;
  }

  /**
   * A block type turned another way, a liquid at another level, or a shape that stands in a liquid. A variant is a
   * voxel like any other, and asking for the same one again gives the same value.
   */
  variant(voxel: Voxel, options: VariantOptions): Voxel {
    checkVoxel(voxel, this.blocks.count);
    return this.blocks.variant(voxel, options);
  }

  /** The variant that is turned further about an axis, counter-clockwise as seen from its positive end. */
  turn(voxel: Voxel, axis: 'x' | 'y' | 'z', quarterTurns = 1): Voxel {
    checkVoxel(voxel, this.blocks.count);
    const index = ['x', 'y', 'z'].indexOf(axis);
    if (index >= 0 && Number.isInteger(quarterTurns)) return this.blocks.turn(voxel, index, quarterTurns);
    throw new VoxelightError(
      'invalid-argument',
      `turn takes 'x', 'y' or 'z' and a whole number, not ${show([axis, quarterTurns])}.`,
    );
  }

  /** Which block type a voxel is a variant of, and how; null for air and free colours. */
  describeVariant(voxel: Voxel): Variant | null {
    const type = this.blocks.typeOf(voxel);
    return type ? describeVariation(type.variation) : null;
  }

  /**
   * Names a square image for blocks to use, or a column of squares, which is an animation. Renderers load it, and
   * report failure as an error event.
   */
  defineTexture(name: string, image: ImageSource, animation: TextureAnimation = {}): void {
    this.textures.add(name, image, animation);
  }

  /** Gives a texture another image, of any size. The old one shows until that has loaded. */
  replaceTexture(name: string, image: ImageSource, animation: TextureAnimation = {}): void {
    this.textures.replace(name, image, animation);
  }

  /**
   * Names a colour that varies smoothly with position, for blocks to use as their `tint`. Naming it again replaces it.
   */
  defineTint(name: string, colorAt: TintFunction): void {
    this.tints.define(name, typeof colorAt === 'function' ? (x, y, z, step) => colorAt(x, y, z, step) : colorAt);
  }

  /** Names some WGSL, for blocks and props to use as their `material`. Naming it again replaces it. */
  defineMaterial<Values extends Uniforms = Uniforms>(
    name: string,
    definition: MaterialDefinition<Values>,
  ): Material<Values> {
    const material = new Material(name, definition);
    if (this.materials.size > MAX_MATERIALS && !this.materials.has(name))
      throw new VoxelightError('limit-exceeded', `A world holds ${MAX_MATERIALS} materials. Let uniforms vary one.`);
    this.materials.set(name, material);
    return material;
  }

  /** Names the tiles of one image. */
  defineAtlas(atlas: AtlasDefinition): void {
    this.textures.addAtlas(atlas);
  }

  /** Returns a function that unsubscribes. */
  on<Name extends keyof WorldEvents>(name: Name, listener: (event: WorldEvents[Name]) => void): () => void {
    return this.events.on(name, listener);
  }

  /** Terrain that is not loaded reads as air. */
  get(x: number, y: number, z: number): Voxel {
    checkCell(x, y, z);
    return this.voxelAt(x, y, z);
  }

  set(x: number, y: number, z: number, voxel: Voxel): void {
    checkCell(x, y, z);
    const edit = this.toEdit(voxel);
    this.edit((grid) => grid.set(x, y, z, edit));
  }

  fill(box: Box, voxel: Voxel): void {
    this.edit((grid) => grid.fill(checkBox(box), this.toEdit(voxel)));
  }

  /** Fills the cells whose centres are within `radius` of the centre of the cell `center`. */
  fillSphere(center: Vector, radius: number, voxel: Voxel): void {
    checkNumber('radius', radius, 0, MAX_BRUSH_RADIUS);
    this.edit((grid) => fillSphere(grid, checkCellVector('The centre', center), radius, this.toEdit(voxel)));
  }

  /** Fills the cells of a line between two cells, both included, or a sphere around each of them. */
  fillLine(from: Vector, to: Vector, voxel: Voxel, { radius = 0 }: { radius?: number } = {}): void {
    checkNumber('radius', radius, 0, MAX_BRUSH_RADIUS);
    const [start, end] = [checkCellVector("The line's start", from), checkCellVector("The line's end", to)];
    this.edit((grid) => fillLine(grid, start, end, radius, this.toEdit(voxel)));
  }

  /** Replaces a box, air included, as one change. */
  write(box: Box, cells: Cells): void {
    const bounds = checkBulkBox(box);
    checkCells(cells, volumeOf(bounds), this.blocks.count);
    // One whole chunk is checked as it is packed, which is before anything is written.
    if (volumeOf(bounds) !== CHUNK_CELLS || volumeOf(chunksOf(bounds)) > 1) checkIndices(cells);
    const palette = Array.from(cells.palette, (voxel) => this.toEdit(voxel));
    this.edit((grid) => grid.inBulk(() => writeCells(grid, bounds, { palette, indices: cells.indices })));
  }

  /**
   * The voxels of a box, as `get` gives them. The palette starts with air, and has each other voxel of the box once.
   */
  read(box: Box): Cells {
    const bounds = checkBulkBox(box);
    const chunks: [Vec3, Chunk][] = [];
    for (const place of this.chunksIn(bounds)) {
      const chunk = this.chunkAt(...place);
      if (chunk && !chunk.isEmpty) chunks.push([place, chunk]);
    }
    return readCells(bounds, chunks);
  }

  /** Applies what `change.patch()` gave, perhaps in another world. Blocks go by name. */
  applyPatch(bytes: Uint8Array | ArrayBuffer, options: PatchOptions = {}): void {
    const patch = decodePatch(bytes, options);
    const edits = voxelsOfPatch(patch, this.blocks, options.standIns ?? true).map((voxel) =>
      voxel === UNEDITED ? voxel : this.toEdit(voxel),
    );
    const unpatched = this.terrain ? undefined : this.unpatched;
    this.edit((grid) => grid.inBulk(() => writePatch(grid, patch, edits, unpatched)), 'patch');
    // The sender did not know what lay under these cells. What is loaded here may hold the very edit that was undone.
    if (edits.includes(UNEDITED) && patch.bounds) this.terrain?.invalidate(patch.bounds);
  }

  /** The liquid at a point, or null. It heeds levels, and shapes that stand in a liquid. */
  liquidAt(point: Vector): Voxel | null {
    return liquidAtPoint(this, checkVector('The point', point)) || null;
  }

  /** The smallest box around the cells within a box that are not air, or null. */
  boundsIn(box: Box): { min: Vec3; max: Vec3 } | null {
    const outer = checkBox(box);
    let bounds: Bounds | undefined;
    for (const [x, y, z] of this.chunksIn(outer)) {
      const part = clipChunk(this.chunkAt(x, y, z), chunkBounds(x, y, z), outer);
      if (part)
        bounds = unite(
          bounds,
          translate(
            boundsWithin((row) => part.filledCells(row))!,
            chunkBounds(x, y, z).min,
          ),
        );
    }
    return bounds ?? null;
  }

  /** The voxels of a box, as a model of the box's size. */
  copy(box: Box): Model {
    const bounds = checkBox(box);
    const model = new Model(sizeOf(bounds));
    for (const [x, y, z] of this.chunksIn(bounds)) {
      const chunk = this.chunkAt(x, y, z);
      if (chunk && !chunk.isEmpty) model.grid.pasteClipped(chunk, chunkBounds(x, y, z), bounds);
    }
    return model;
  }

  /**
   * Copies a model in, with its minimum corner at `corner`. The model's air leaves the world as it is.
   * `quarterTurns` first turns it about y, counter-clockwise as seen from above, and with it each block that has a
   * facing.
   */
  paste(model: Model, corner: Vector, { quarterTurns = 0 }: { quarterTurns?: number } = {}): void {
    const offset = checkCellVector('The corner', corner);
    this.checkModel(model);
    const { grid: source, size, props } = quarterTurns === 0 ? model : model.turned(quarterTurns);
    checkCell(...vec3((axis) => offset[axis] + size[axis]), "The model's far corner");
    if (quarterTurns % 4 !== 0) this.turnBlocksOf(source, quarterTurns);
    this.takeFinishes(model);
    for (const { model: own, position, ...placement } of props)
      this.addProp(own, { ...placement, position: vec3((axis) => position![axis] + offset[axis]) });
    this.edit((grid) => grid.paste(source, offset));
  }

  /** The first voxel or prop along a ray, within `maxDistance` blocks, or null. Shapes are hit on their boxes. */
  raycast(origin: Vector, direction: Vector, maxDistance = 1000, options: RaycastOptions = {}): RayHit | null {
    const ray = checkRay(origin, direction, maxDistance);
    const within = options.within ? checkOpenBox(options.within) : undefined;
    const hit = castRay(this, ray, options.filter, within);
    if (options.props === false) return hit;
    const props = within ? [...this.props].filter((prop) => contains(within, ...middleOfProp(prop))) : this.props;
    return castAtProps(props, this.blocks, ray, hit, options.filter) ?? hit;
  }

  /** Where a box, with any corners, first meets something solid as it moves by `motion`; or null. It cannot tunnel. */
  sweep(box: Box, motion: Vector, { filter, props = false }: SweepOptions = {}): SweepHit | null {
    const [start, way] = [checkSweptBox(box), checkVector('The motion', motion)];
    const hit = sweepBox(this, start, way, filter ?? ((voxel) => this.blocks.isSolid(voxel)));
    return props ? sweepObstacles(obstaclesOf(this, props, filter), start, way, hit) : hit;
  }

  /**
   * Takes out each piece within a box that is joined to nothing outside it, as one change. Cells are joined by their
   * faces. Liquids stay and hold nothing up, while terrain that is not loaded holds up all that touches it.
   */
  detachLoose(box: Box): LoosePiece[] {
    const pieces = findLoosePieces(this, checkBox(box));
    const air = this.toEdit(AIR);
    this.edit((grid) => {
      for (const { model, corner } of pieces)
        for (const [x, y, z] of model.cells()) grid.set(corner[0] + x, corner[1] + y, corner[2] + z, air);
    });
    return pieces;
  }

  /** Places a model, or the frames of an animation, off the grid. */
  addProp(model: Model | readonly Model[], placement: PropPlacement = {}): Prop {
    const prop = new Prop(this.propHost, model, placement);
    for (const frame of prop.frames) this.takeFinishes(frame);
    return prop;
  }

  get props(): ReadonlySet<Prop> {
    return this.propHost.props;
  }

  /** Adds a light that can move in every frame. It lights what is drawn, and changes no cell's levels. */
  addLight(options: PointLightOptions = {}): PointLight {
    return new PointLight(this.lightSet, options);
  }

  get lights(): ReadonlySet<PointLight> {
    return this.lightSet;
  }

  /**
   * Puts a landscape under the edits, or with null takes it away. Given a function, it calls that for each worker of a
   * pool; their module calls `serveTerrain`.
   */
  setTerrain(terrain: Terrain | (() => Worker) | null, options: TerrainOptions = {}): void {
    this.useSource(terrain === null ? null : terrainSource(terrain, options, this.blocks));
  }

  /** Puts chunks from anywhere under the edits, in place of terrain. Null takes them away. */
  setSource(source: Source | null): void {
    this.useSource(source === null ? null : customSource(source, this.blocks));
  }

  /**
   * Requests the loaded chunks in a box from the source again. Each old chunk stays until its replacement has arrived.
   */
  invalidate(box: Box): void {
    const bounds = checkBox(box);
    this.terrain?.invalidate(bounds);
  }

  /** Why the source is failing, for as long as a chunk that is wanted has failed and has yet to come; or null. */
  get sourceError(): VoxelightError | null {
    return this.terrain?.failure ?? null;
  }

  /** Loads the terrain or the source in a box, and keeps it until `unload`. Rejects if that keeps failing there. */
  async load(box: Box): Promise<void> {
    const [bounds, { areas }] = [checkBox(box), this];
    const error = await areas?.keep(bounds);
    if (areas !== this.areas) return this.load(box);
    if (error) throw error;
  }

  /** Releases the chunks that `load` keeps in a box. Edits stay, and so do the chunks that a renderer has in range. */
  unload(box: Box): void {
    const bounds = checkBox(box);
    this.areas?.release(bounds);
  }

  /** Whether `get` gives the terrain everywhere in a box. Always true without terrain. */
  isLoaded(box: Box): boolean {
    const bounds = checkBox(box);
    return this.areas?.isLoaded(bounds) ?? true;
  }

  /** @internal */
  useSource(source: ChunkSource | null): void {
    this.terrain?.close();
    this.terrain = source ? new ChunkCache(source, this.report, this.swapSourceProps) : undefined;
    this.areas = this.terrain && new KeptAreas(this.terrain);
  }

  /** @internal */
  get layers(): VoxelLookup['layers'] {
    return { edits: this.edits.chunks, terrain: this.terrain?.detailed };
  }

  /** @internal */
  voxelAt(x: number, y: number, z: number): Voxel {
    const edit = this.edits.get(x, y, z);
    if (edit !== AIR || !this.terrain) return edit === CARVED ? AIR : edit;
    return this.terrain.detailed.get(x >> CHUNK_SHIFT, y >> CHUNK_SHIFT, z >> CHUNK_SHIFT)?.chunk?.get(x, y, z) ?? AIR;
  }

  /** @internal A chunk of the terrain or the source, if it is loaded. */
  readonly sourceAt: ChunkLookup = (x, y, z) => this.terrain?.detailed.get(x, y, z)?.chunk;

  /** @internal A chunk's terrain and edits together. Do not write to it. */
  chunkAt(x: number, y: number, z: number): Chunk | undefined {
    return overlay(this.sourceAt(x, y, z), this.edits.chunks.get(x, y, z));
  }

  /** @internal The chunks in a box that have edits or loaded terrain. */
  chunksIn(box: Bounds): Vec3[] {
    const range = chunksOf(box);
    const [edited, leased] = [this.edits.chunks, this.terrain?.detailed];
    const found: Vec3[] = [];
    if (volumeOf(box) === 0) return found;
    if (volumeOf(range) <= edited.size + (leased?.size ?? 0)) {
      forEachIn(range, (x, y, z) => (edited.get(x, y, z) ?? leased?.get(x, y, z)) && found.push([x, y, z]));
      return found;
    }
    for (const [x, y, z] of edited) if (contains(range, x, y, z)) found.push([x, y, z]);
    for (const [x, y, z] of leased ?? []) if (contains(range, x, y, z) && !edited.get(x, y, z)) found.push([x, y, z]);
    return found;
  }

  /** @internal Runs some writes, and then tells listeners what they changed. Without listeners, nothing is recorded. */
  edit(write: (grid: Grid) => void, origin: ChangeOrigin = 'edit', sourceAt = this.sourceAt): void {
    const { edits } = this;
    if (edits.recorder || !this.events.has('change')) return write(edits);
    const recorder = new Recorder((x, y, z) => (this.terrain ? sourceAt(x, y, z) : ALL_AIR));
    edits.recorder = recorder;
    try {
      write(edits);
    } finally {
      edits.recorder = undefined;
    }
    recorder.close(edits.chunks);
    if (recorder.bounds) this.events.emit('change', new Change(recorder.bounds, origin, recorder.chunks, this.blocks));
  }

  /** @internal */
  checkModel(model: Model): void {
    if (!(model instanceof Model)) {
      throw new VoxelightError('invalid-argument', `The model must be a Model, not ${show(model)}.`);
    }
    for (const chunk of model.grid.chunks.values()) {
      for (const voxel of chunk.voxels()) checkVoxel(voxel, this.blocks.count);
    }
  }

  /** @internal */
  warn(warning: VoxelightError): void {
    if (!this.events.emit('warning', warning)) console.warn(warning.message);
  }

  /** @internal `unknown` holds the options that remain once the known ones are taken out. */
  warnOfOptions(owner: string, unknown: object): void {
    const names = Object.keys(unknown).map((name) => show(name));
    const message = `${owner} has options that mean nothing, and are ignored: ${names.join(', ')}.`;
    // A game may make thousands of props in the same way.
    if (names.length === 0 || this.optionWarnings.has(message)) return;
    this.optionWarnings.add(message);
    this.warn(new VoxelightError('invalid-argument', message));
  }

  private readonly report = (error: VoxelightError): void => {
    if (!this.events.emit('error', error)) console.error(error);
  };

  /** Like its cells, a source's props are no edits, so no transaction records them and no file holds them. */
  private readonly swapSourceProps = (old: Pick<Prop, 'remove'>[], fresh: Placed[]): Prop[] => {
    const { step } = this;
    this.step = undefined;
    for (const prop of old) prop.remove();
    const props = fresh.flatMap((placed) => {
      try {
        const { model, ...placement } = placed as PlacedModel;
        return this.addProp(model, { ...placement, saved: false });
      } catch (cause) {
        this.report(
          new VoxelightError('source-failed', `A prop of the source is left out: ${messageOf(cause)}`, { cause }),
        );
        return [];
      }
    });
    this.step = step;
    return props;
  };

  private takeFinishes({ finishes }: Model): void {
    for (const [voxel, finish] of finishes) this.finishes.set(voxel, finish);
  }

  private turnBlocksOf(grid: Grid, quarterTurns: number): void {
    const voxels = new Set([...grid.chunks.values()].flatMap((chunk) => chunk.voxels()));
    const turned = new Map(Array.from(voxels, (voxel) => [voxel, this.blocks.turnIfFacing(voxel, quarterTurns)]));
    for (const [x, y, z, chunk] of grid.chunks)
      grid.replace(
        x,
        y,
        z,
        chunk.withValues((voxel) => turned.get(voxel)!),
      );
  }

  /** @internal The value that the edits keep for a voxel. */
  toEdit(voxel: Voxel): Voxel {
    checkVoxel(voxel, this.blocks.count);
    return voxel === AIR && this.terrain ? CARVED : voxel;
  }
}

export function checkWorld(world: World): void {
  if (!(world instanceof World))
    throw new VoxelightError('invalid-argument', `The world must be a World, not ${show(world)}.`);
}
