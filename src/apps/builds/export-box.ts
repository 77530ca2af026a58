// A box of a world as a file, for `voxelight convert` and the demo. The user is told of all that the file cannot hold.

import { type Box, colorOf, glowOf, type Mesh, type Prop, type Renderer, rgb, type Voxel, type World } from 'voxelight';
import { writeGlb, writeVox } from 'voxelight/formats';
import type { WriteSchematicOptions } from 'voxelight/minecraft';
import { whileLoaded } from '../ui/ground.js';
import { cornersOf, volumeOf } from './bounds.js';
import type { ExportFormat } from './formats.js';

export interface ExportOptions extends Pick<WriteSchematicOptions, 'name' | 'author' | 'blocks' | 'dither'> {
  format: ExportFormat;
  /** The mean colour of a block type, for a .vox. */
  colorOfBlock: (block: Voxel) => readonly number[];
  /** Only a .glb needs one, for its mesh. */
  renderer?: Renderer | undefined;
  onWarning: (message: string) => void;
}

const MAX_BOX_CELLS = 2 ** 28;
const MAX_LIGHT = 15;
const AXES = [0, 1, 2];

export async function exportBox(world: World, box: Box, options: ExportOptions): Promise<Uint8Array<ArrayBuffer>> {
  const { format, colorOfBlock, renderer, onWarning, ...ofSchematic } = options;
  if (volumeOf(box) > MAX_BOX_CELLS) throw new Error('The box has more than 268 million cells. Choose a smaller one.');
  return whileLoaded(world, box, async () => {
    const model = world.copy(box);
    const leftOut = describeProps([...world.props].filter((prop) => isKept(prop, world) && touches(prop, box)).length);
    if (model.cells().next().done)
      throw new Error(`There are no blocks in the box, so nothing is saved. ${leftOut}`.trim());
    if (leftOut) onWarning(leftOut);
    if (format === 'glb') return writeGlb(withGlow(await renderer!.readMesh(box, { closed: true }), world));
    if (format !== 'vox')
      return (await import('voxelight/minecraft')).writeSchematic(model, world, { ...ofSchematic, format, onWarning });
    let hasBlocks = false;
    const blockColor = (block: Voxel): Voxel => (
      (hasBlocks = true),
      freeColorOf(colorOfBlock(block), lightOf(block, world))
    );
    const bytes = writeVox(model, { blockColor, onWarning });
    if (hasBlocks)
      onWarning('A .vox file holds only cubes of one colour, so blocks lose their textures, shapes and states.');
    return bytes;
  });
}

/** Of the props that are not saved, a save's frames and paintings count, and creatures do not. */
function isKept({ saved, model }: Prop, world: World): boolean {
  return saved || Boolean(world.blockOf(model.get(0, 0, 0))?.name.startsWith('minecraft:'));
}

function describeProps(count: number): string {
  const props = count === 1 ? 'The prop in the box is' : `The ${count} props in the box are`;
  return count > 0
    ? `${props} left out, as only blocks are exported. Item frames, paintings and armour stands are props.`
    : '';
}

function touches(prop: Prop, { min, max }: Box): boolean {
  const corners = cornersOf(prop);
  return AXES.every(
    (axis) => corners.some((corner) => corner[axis] < max[axis]) && corners.some((corner) => corner[axis] > min[axis]),
  );
}

function lightOf(voxel: Voxel, world: World): number {
  return Math.max(glowOf(voxel), ...(world.blockOf(voxel)?.light ?? []));
}

/** A .vox colour glows or is glass, but not both. */
function freeColorOf([red, green, blue, alpha]: readonly number[], glow: number): Voxel {
  return rgb(red, green, blue, glow > 0 ? { glow } : { alpha });
}

/** Gives each voxel that gives light an emissive copy of its material. */
function withGlow(mesh: Mesh, world: World): Mesh {
  const copies = new Map<string, number>();
  mesh.voxels.forEach((value, quad) => {
    const voxel = value as Voxel;
    const strength = lightOf(voxel, world) / MAX_LIGHT;
    if (strength === 0) return;
    const plain = mesh.materialIndices[quad * 2];
    const key = `${plain} ${voxel}`;
    if (!copies.has(key)) {
      const material = mesh.materials[plain];
      const emissive = (colorOf(voxel) ?? world.blockOf(voxel)!.color).slice(0, 3).map((channel) => channel * strength);
      copies.set(key, mesh.materials.push({ ...material, emissive, emissiveTexture: material.texture }) - 1);
    }
    mesh.materialIndices.fill(copies.get(key)!, quad * 2, quad * 2 + 2);
  });
  return mesh;
}
