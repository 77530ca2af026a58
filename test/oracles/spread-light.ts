import { colorOf, glowOf } from 'voxelight';
import { hasFullFace, natureOf } from './voxels.js';

const REACH = 15;

function opticsOf(world, voxel) {
  const opaque = natureOf(world, voxel) === 'opaque';
  const block = world.blockOf(voxel);
  const full = [0, 1, 2, 3, 4, 5].map((direction) => hasFullFace(world, voxel, direction));
  if (block) return { opaque, full, light: [...block.light, 0], absorb: block.absorb };
  const color = colorOf(voxel);
  if (!color) return { opaque, full, light: [0, 0, 0, 0], absorb: [0, 0, 0, 0] };
  const channels = color.slice(0, 3);
  const strongest = Math.max(...channels, 1);
  return {
    opaque,
    full,
    light: [...channels.map((value) => Math.round((value * glowOf(voxel)) / strongest)), 0],
    absorb: [...channels.map((value) => Math.floor((12 * color[3] * (strongest - value)) / (255 * strongest))), 1],
  };
}

/** The light in a box by a plain flood fill, laid out as `readLight` gives it. The world has nothing above `top`. */
export function floodLight(world, box, top = box.max[1]) {
  const min = box.min.map((value) => value - REACH);
  const [width, depth] = [0, 2].map((axis) => box.max[axis] + REACH - min[axis]);
  const height = Math.max(top, box.max[1] + REACH) - min[1];
  const indexOf = (x, y, z) => (y * depth + z) * width + x;
  const { palette, indices } = world.read({ min, max: [min[0] + width, min[1] + height, min[2] + depth] });
  const opticsOfIndex = palette.map((voxel) => opticsOf(world, voxel));
  const optics = Array.from(indices, (index) => opticsOfIndex[index]);

  const channels = [0, 1, 2, 3].map((channel) =>
    new Uint8Array(optics.length).map((_, at) => optics[at].light[channel]),
  );
  for (let column = 0; column < width * depth; column++) {
    for (let index = column + (height - 1) * width * depth; index >= 0; index -= width * depth) {
      const { opaque, full, absorb } = optics[index];
      if (opaque || full[2]) break;
      channels[3][index] = 15;
      if (full[3] || absorb[3] > 0) break;
    }
  }

  channels.forEach((levels, channel) => {
    const queue = [];
    levels.forEach((level, index) => level > 1 && queue.push(index));
    const offer = (index, direction, next) => {
      if (levels[next] >= levels[index] - 1) return;
      if (optics[next].opaque || optics[index].full[direction] || optics[next].full[direction ^ 1]) return;
      const level = levels[index] - 1 - optics[next].absorb[channel];
      if (level <= levels[next]) return;
      levels[next] = level;
      queue.push(next);
    };
    for (const index of queue) {
      const x = index % width;
      const z = Math.floor(index / width) % depth;
      if (x > 0) offer(index, 1, index - 1);
      if (x < width - 1) offer(index, 0, index + 1);
      if (z > 0) offer(index, 5, index - width);
      if (z < depth - 1) offer(index, 4, index + width);
      if (index >= width * depth) offer(index, 3, index - width * depth);
      if (index < levels.length - width * depth) offer(index, 2, index + width * depth);
    }
  });

  const result = [];
  for (let y = REACH; y < box.max[1] - min[1]; y++) {
    for (let z = REACH; z < depth - REACH; z++) {
      for (let x = REACH; x < width - REACH; x++) for (const levels of channels) result.push(levels[indexOf(x, y, z)]);
    }
  }
  return Uint8Array.from(result);
}

/** The first cell where two results differ, in words, or null. */
export function firstDifference(actual, expected, { min, max }) {
  if (actual.length !== expected.length) return `${actual.length} bytes, not ${expected.length}`;
  const cell = actual.findIndex((level, index) => level !== expected[index]) >> 2;
  if (cell < 0) return null;
  const [width, depth] = [max[0] - min[0], max[2] - min[2]];
  const place = [cell % width, Math.floor(cell / (width * depth)), Math.floor(cell / width) % depth];
  const levels = (source) => source.slice(cell * 4, cell * 4 + 4).join();
  return `at ${place.map((value, axis) => value + min[axis]).join()}: ${levels(actual)}, not ${levels(expected)}`;
}
