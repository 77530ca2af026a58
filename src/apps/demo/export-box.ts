// A box of the world as a .vox or a .glb file. The user is told of all that the file cannot hold.

import { type Box, colorOf, glowOf, type Mesh, type Prop, type Renderer, rgb, type Voxel, type World } from 'voxelight';
import { writeGlb, writeVox } from 'voxelight/formats';
import { download } from '../ui/dom.js';
import { whileLoaded } from '../ui/ground.js';
import { tell } from '../ui/messages.js';
import type { Session } from './session.js';

const MAX_BOX_CELLS = 2 ** 26;
const MAX_LIGHT = 15;
const AXES = [0, 1, 2];

export async function exportBox({ world, renderer, name }: Session, box: Box, format: string): Promise<void> {
  if (AXES.reduce((cells, axis) => cells * (box.max[axis] - box.min[axis]), 1) > MAX_BOX_CELLS)
    throw new Error('The box has more than 64 million cells. Select a smaller one.');
  const propCount = [...world.props].filter((prop) => prop.saved && touches(prop, box)).length;
  const props = propCount === 1 ? 'The prop in the box is' : `The ${propCount} props in the box are`;
  const leftOut = propCount > 0 ? `${props} left out, as only blocks are exported. The world file keeps props.` : '';
  const model = await whileLoaded(world, box, () => world.copy(box));
  if (model.cells().next().done) throw new Error(`There are no blocks in the box, so nothing is saved. ${leftOut}`);

  const warn = (text: string): void => void tell(text, { OK() {} });
  const bytes =
    format === 'glb'
      ? await writeGlb(withGlow(await renderer.readMesh(box, { closed: true }), world))
      : writeVox(model, { blockColor: (voxel) => freeColorOf(voxel, renderer), onWarning: warn });
  download(bytes, `${name}.${format}`);
  if (leftOut) warn(leftOut);
}

function touches(prop: Prop, { min, max }: Box): boolean {
  const { size } = prop.model;
  const corners = Array.from({ length: 8 }, (_, corner) =>
    prop.toWorld(AXES.map((axis) => ((corner >> axis) & 1) * size[axis])),
  );
  return AXES.every(
    (axis) => corners.some((corner) => corner[axis] < max[axis]) && corners.some((corner) => corner[axis] > min[axis]),
  );
}

function lightOf(voxel: Voxel, world: World): number {
  return Math.max(glowOf(voxel), ...(world.blockOf(voxel)?.light ?? []));
}

/** A .vox colour glows or is glass, but not both. */
function freeColorOf(block: Voxel, renderer: Renderer): Voxel {
  const [red, green, blue, alpha] = renderer.averageColorOf(block)!;
  const glow = lightOf(block, renderer.world);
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
