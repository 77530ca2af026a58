import * as v from 'valibot';
import type { ByteReader } from '../../base/byte-reader.js';
import { type Bytes, int32s, joinBytes } from '../../base/byte-writer.js';
import { remapChunk } from '../../voxels/cells.js';
import type { Chunk } from '../../voxels/chunk.js';
import { CHUNK_SIZE, chunkBounds, intersect, type Vec3, volumeOf, WORLD_LIMIT } from '../../voxels/space.js';
import { CARVED, type Voxel } from '../../voxels/voxel.js';
import { type BlockName, isBlockName } from '../../world/block-types/variants.js';
import { Grid } from '../../world/grid/grid.js';
import { Model } from '../../world/model.js';
import { MAX_PROP_CELLS, MAX_PROP_SIDE, placePoint, type Prop, transformOf } from '../../world/prop.js';
import { checkUniforms, type Uniforms } from '../../world/uniforms.js';
import type { World } from '../../world/world.js';
import { damagedSave, decodeChunk, encodeChunk, type NameTable } from './chunk-codec.js';

/** The app's own data, such as a seed or a camera. It must be JSON. */
export type Metadata = Record<string, unknown>;

const triple = <Schema extends v.GenericSchema<number>>(item: Schema) => v.strictTuple([item, item, item]);
const within = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const whole = (max: number) => v.pipe(within(0, max), v.integer());
const finite = within(-Number.MAX_VALUE, Number.MAX_VALUE);
const positive = within(Number.MIN_VALUE, Number.MAX_VALUE);

function areUniforms(value: unknown): boolean {
  try {
    return Boolean(checkUniforms('A prop', value as Uniforms));
  } catch {
    return false;
  }
}

const SavedProp = v.object({
  frames: v.pipe(v.array(whole(Infinity)), v.nonEmpty()),
  frame: whole(Infinity),
  position: triple(within(-WORLD_LIMIT, WORLD_LIMIT)),
  rotation: v.pipe(
    v.strictTuple([finite, finite, finite, finite]),
    v.check((parts) => Math.hypot(...parts) > 0),
  ),
  scale: v.union([positive, triple(positive)]),
  pivot: v.optional(triple(within(-WORLD_LIMIT, WORLD_LIMIT))),
  /** The index of an earlier prop. */
  parent: v.optional(whole(Infinity)),
  /** A reader that does not know these two shows the prop plain, as one does that lacks the material's code. */
  material: v.optional(v.pipe(v.string(), v.nonEmpty())),
  uniforms: v.optional(v.custom<Uniforms>(areUniforms)),
});

/** What a file's header and a database's record have in common. */
const Description = v.object({
  names: v.pipe(
    v.array(v.custom<BlockName>(isBlockName)),
    v.check((names) => new Set(names.map((name) => JSON.stringify(name))).size === names.length),
  ),
  metadata: v.record(v.string(), v.unknown()),
  modelSizes: v.array(
    v.pipe(
      triple(whole(MAX_PROP_SIDE)),
      v.check(([x, y, z]) => x * y * z <= MAX_PROP_CELLS),
    ),
  ),
  props: v.array(SavedProp),
  /** A free colour, its metalness and its roughness. */
  finishes: v.optional(v.array(v.strictTuple([whole(2 ** 31), within(0, 1), within(0, 1)]))),
});
export type Description = v.InferOutput<typeof Description>;

/** A saved world, checked and in memory. Its blocks are still indices into `names`. */
export interface Snapshot extends Description {
  edits: Grid;
  models: Grid[];
}

export function checkDescription(value: unknown): Description {
  const { success, output, issues } = v.safeParse(Description, value);
  if (!success) throw damagedSave(`its ${v.getDotPath(issues[0]) ?? 'header'} is not valid`);
  if (output.props.some(({ frames }) => frames.some((frame) => frame >= output.modelSizes.length))) {
    throw damagedSave('a prop has no model');
  }
  if (output.props.some(({ parent = -1 }, index) => parent >= index)) throw damagedSave('a prop has no valid parent');
  return output;
}

/**
 * Version 2 adds variants, pivots and parents. A save with none of those stays version 1, so older releases open it
 * too.
 */
export function versionOf({ names, props }: Description): number {
  return names.some((name) => typeof name !== 'string') ||
    props.some(({ pivot, parent }) => pivot || parent !== undefined)
    ? 2
    : 1;
}

/** The props that are saved, and their models, each once. With them go the finishes that models have brought. */
export function describeProps(
  world: World,
): Pick<Description, 'props' | 'modelSizes' | 'finishes'> & { models: Model[] } {
  const saved = [...world.props].filter((prop) => prop.saved);
  const models = [...new Set(saved.flatMap(({ frames }) => frames))];
  const indexOfModel = new Map(models.map((model, index) => [model, index]));
  const indexOfProp = new Map<Prop, number | undefined>();
  const props: Description['props'] = [];
  /** Adds a prop after its parent, and returns its index. */
  const add = (prop: Prop): number | undefined => {
    if (indexOfProp.has(prop) || !prop.saved) return indexOfProp.get(prop);
    const frames = prop.frames.map((model) => indexOfModel.get(model)!);
    const entry = structuredClone({
      frames,
      frame: prop.frame,
      ...(prop.material !== null && { material: prop.material }),
      ...(Object.keys(prop.uniforms).length > 0 && areUniforms(prop.uniforms) && { uniforms: prop.uniforms }),
      ...savedPlacement(prop, prop.parent ? add(prop.parent) : undefined),
    });
    // A prop whose elements were set to NaN is not drawn, and would make the whole save unreadable.
    indexOfProp.set(prop, v.is(SavedProp, entry) ? props.push(entry) - 1 : undefined);
    return indexOfProp.get(prop);
  };
  saved.forEach(add);
  const finishes = Array.from(world.finishes, ([voxel, { metalness, roughness }]): Vec3 => [
    voxel,
    metalness,
    roughness,
  ]);
  return {
    models,
    modelSizes: models.map(({ size }): Vec3 => [...size]),
    props,
    ...(finishes.length > 0 && { finishes }),
  };
}

/** A prop whose parent is not saved stays where it is in the world. */
function savedPlacement(prop: Prop, parent: number | undefined) {
  const { position, rotation, scale, pivot } = prop;
  const optional = { ...(pivot.some((part) => part !== 0) && { pivot }), ...(parent !== undefined && { parent }) };
  if (!prop.parent || parent !== undefined) return { position, rotation, scale, ...optional };
  const transform = transformOf(prop);
  return { position: placePoint(transform, pivot), rotation: transform.rotation, scale: transform.scale, ...optional };
}

/** Writes the number of chunks, and then each chunk's x, y, z and cells. */
export function encodeGrid({ chunks }: Grid, table: NameTable, world: World): Bytes {
  const parts = Array.from(chunks, ([x, y, z, chunk]) => [int32s(x, y, z), encodeChunk(chunk, table, world.blocks)]);
  return joinBytes([int32s(chunks.size), ...parts.flat()]);
}

export function addSavedChunk(grid: Grid, position: Vec3, chunk: Chunk): void {
  if (!position.every((value) => Number.isInteger(value) && Math.abs(value) <= WORLD_LIMIT / CHUNK_SIZE)) {
    throw damagedSave('a chunk lies outside the world');
  }
  grid.replace(...position, chunk);
}

export function decodeGrid(reader: ByteReader, nameCount: number): Grid {
  const grid = new Grid();
  for (let count = reader.count(20); count > 0; count--) {
    addSavedChunk(grid, [reader.int32(), reader.int32(), reader.int32()], decodeChunk(reader, nameCount));
  }
  return grid;
}

export function decodeModels(reader: ByteReader, { modelSizes, names }: Description): Grid[] {
  return modelSizes.map((size) => {
    const grid = decodeGrid(reader, names.length);
    const bounds = grid.bounds() ?? chunkBounds(0, 0, 0);
    const fits =
      grid.chunks.size === 0 || volumeOf(intersect(bounds, { min: [0, 0, 0], max: size })) === volumeOf(bounds);
    if (!fits || [...grid.chunks.values()].some((chunk) => chunk.voxels().includes(CARVED)))
      throw damagedSave('a model is not valid');
    return grid;
  });
}

/** Adds a snapshot's edits and props to a world. Blocks are found by name, and unknown names get stand-ins. */
export function restore({ names, edits, models, modelSizes, props, finishes = [] }: Snapshot, world: World): void {
  for (const [voxel, metalness, roughness] of finishes) world.finishes.set(voxel as Voxel, { metalness, roughness });
  const toWorld = (voxel: Voxel): Voxel =>
    voxel <= names.length ? world.blocks.findOrStandIn(names[voxel - 1]) : voxel;
  const copyInto = (target: Grid, source: Grid): void => {
    const translated = new Grid();
    for (const [x, y, z, chunk] of source.chunks) translated.replace(x, y, z, remapChunk(chunk, toWorld));
    target.paste(translated, [0, 0, 0]);
  };
  world.edit((grid) => copyInto(grid, edits));
  const restored = modelSizes.map((size) => new Model(size));
  restored.forEach(({ grid }, index) => copyInto(grid, models[index]));
  const added: Prop[] = [];
  for (const { frames, parent, ...placement } of props) {
    const models = frames.map((index) => restored[index]);
    added.push(world.addProp(models, { ...placement, parent: parent === undefined ? null : added[parent] }));
  }
}
