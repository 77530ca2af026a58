import { World } from 'voxelight';

export const nameOf = (state) => state.split('[')[0];

export function quietWorld() {
  const [world, warnings] = [new World(), []];
  world.on('warning', ({ message }) => warnings.push(message));
  return { world, warnings };
}

/** The figures of expected.json. `visit` is given a function to call for each cell. */
export function measure(visit, describe) {
  const [sum, min, max, counts] = [[0, 0, 0], [1e9, 1e9, 1e9], [-1e9, -1e9, -1e9], new Map()];
  visit((...cell) => {
    for (let axis = 0; axis < 3; axis++) {
      sum[axis] += cell[axis];
      min[axis] = Math.min(min[axis], cell[axis]);
      max[axis] = Math.max(max[axis], cell[axis] + 1);
    }
    counts.set(cell[3], (counts.get(cell[3]) ?? 0) + 1);
  });
  const byName = new Map();
  for (const [voxel, count] of counts)
    byName.set(nameOf(describe(voxel)), (byName.get(nameOf(describe(voxel))) ?? 0) + count);
  const top5 = [...byName].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).slice(0, 5);
  return {
    nonAir: [...counts.values()].reduce((total, count) => total + count, 0),
    bbox: counts.size > 0 ? { min, max } : null,
    sum,
    distinctNames: byName.size,
    top5,
  };
}

export function forEachCell(world, box, cell) {
  for (const [x, y, z] of world.chunksIn(box)) {
    const chunk = world.chunkAt(x, y, z);
    for (let row = 0; row < 1024 && !chunk.isEmpty; row++) {
      chunk.forEachValue(row, -1, (voxel, cells) => {
        for (let bit = 0; bit < 32; bit++)
          if ((cells >>> bit) & 1) cell(x * 32 + bit, y * 32 + (row >> 5), z * 32 + (row & 31), voxel);
      });
    }
  }
}

/** What a voxel holds beyond its state, apart from the copy that is kept for writing it again. */
export function dataAt(world, voxel) {
  const { stored: _, ...data } = JSON.parse(world.blocks.nameOf(voxel).data ?? '{}');
  return Object.keys(data).length > 0 ? data : undefined;
}
