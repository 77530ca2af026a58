import { AIR, colorOf } from 'voxelight';

export const NORMALS = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
  [0, 0, -1],
];

export const step = (cell, direction) => cell.map((value, axis) => value + NORMALS[direction][axis]);

/** 'air', 'shape', or a cube's surface. */
export function natureOf(world, voxel) {
  if (voxel === AIR) return 'air';
  const block = world.blockOf(voxel);
  if (!block) return colorOf(voxel)[3] < 255 ? 'translucent' : 'opaque';
  return block.shape === 'cube' && !block.model && levelOf(world, voxel) === 8 ? block.surface : 'shape';
}

export const levelOf = (world, voxel) => world.describeVariant(voxel)?.level ?? 8;

/** Whether opaque boxes that are always there cover the whole wall of the cell, tried at the middle of every texel. */
export function hasFullFace(world, voxel, direction) {
  const block = world.blockOf(voxel);
  if (!Array.isArray(block?.shape) || block.model || block.surface !== 'opaque') return false;
  const axis = direction >> 1;
  const boxes = block.shape.filter(
    ({ joins, min, max }) => !joins && (direction % 2 ? min[axis] === 0 : max[axis] === 1),
  );
  return Array.from({ length: 256 }, (_, texel) => [((texel & 15) + 0.5) / 16, ((texel >> 4) + 0.5) / 16]).every(
    (point) =>
      boxes.some(({ min, max }) =>
        point.every((value, index) => value > min[(axis + 1 + index) % 3] && value < max[(axis + 1 + index) % 3]),
      ),
  );
}

/** Whether the neighbour of a cell hides the wall between them. */
export function isCovered(world, cell, direction) {
  const neighbor = world.get(...step(cell, direction));
  return natureOf(world, neighbor) === 'opaque' || hasFullFace(world, neighbor, direction ^ 1);
}

/** The cells of a box whose voxel `accepts` picks: x fastest, then z, then y. */
export function cellsHolding(world, box, accepts) {
  const { palette, indices } = world.read(box);
  const isAccepted = palette.map((voxel) => accepts(voxel));
  const [width, depth] = [0, 2].map((axis) => box.max[axis] - box.min[axis]);
  const cells = [];
  indices.forEach((index, at) => {
    if (!isAccepted[index]) return;
    const [x, y, z] = [at % width, Math.floor(at / (width * depth)), Math.floor(at / width) % depth];
    cells.push([box.min[0] + x, box.min[1] + y, box.min[2] + z]);
  });
  return cells;
}
