import type { Vec3 } from 'voxelight';
import type { DenseVoxels } from '../dense-voxels.js';
import { FIRST_COLOR, FIRST_LAMP, LAMP_LIGHTS } from '../scenes.js';

export const BLOCKED = 255;
/**
 * Light that leaves the volume can come back in from this far out. One more layer of blocked cells avoids bounds
 * checks.
 */
const MARGIN = 8;

export interface FloodFill {
  run(): void;
  /** After a run: red, green, blue and sky levels, with `BLOCKED` in filled cells. */
  channels: Uint8Array[];
  /** The size of the channels, which reach beyond the volume. */
  size: Vec3;
  index(x: number, y: number, z: number): number;
}

/**
 * Lights the volume with a queue, a channel at a time. Preparing it finds the lamps and the column heights, which ours
 * also knows before it starts. It does not handle blocks that dim light, as the scene has none.
 */
export function prepareFloodFill(volume: DenseVoxels): FloodFill {
  const [width, height, depth] = volume.size.map((side) => side + 2 * MARGIN);
  const layer = width * depth;
  const padded = (x: number, y: number, z: number): number => (y + MARGIN) * layer + (z + MARGIN) * width + x + MARGIN;
  const unlit = new Uint8Array(layer * height).fill(BLOCKED);
  const skyStarts = new Int32Array(layer).fill(1);
  const sources: { at: number; light: number[] }[] = [];
  for (let row = depth; row < (height - 1) * depth; row++) {
    if ((row + 1) % depth > 1) unlit.fill(0, row * width + 1, (row + 1) * width - 1);
  }
  const { cells, size } = volume;
  for (let y = 0, index = 0; y < size[1]; y++) {
    for (let z = 0; z < size[2]; z++) {
      const [first, firstColumn] = [padded(0, y, z), padded(0, -MARGIN, z)];
      for (let x = 0; x < size[0]; x++) {
        const value = cells[index++];
        if (value === 0) continue;
        unlit[first + x] = BLOCKED;
        skyStarts[firstColumn + x] = y + MARGIN + 1;
        if (value >= FIRST_LAMP && value < FIRST_COLOR)
          sources.push({ at: first + x, light: LAMP_LIGHTS[value - FIRST_LAMP] });
      }
    }
  }
  const channels = [0, 1, 2, 3].map(() => new Uint8Array(unlit.length));
  const queue = new Int32Array(unlit.length);

  /** Spreads from the queue's cells. `joining[n]` enter at level n, so that no cell is visited twice. */
  function spread(levels: Uint8Array, queued: number, joining: number[][]): void {
    let head = 0;
    let tail = queued;
    for (let level = 14; level > 0; level--) {
      for (const at of joining[level + 1] ?? []) queue[tail++] = at;
      for (const end = tail; head < end; head++) {
        const at = queue[head];
        if (levels[at - 1] < level) levels[(queue[tail++] = at - 1)] = level;
        if (levels[at + 1] < level) levels[(queue[tail++] = at + 1)] = level;
        if (levels[at - width] < level) levels[(queue[tail++] = at - width)] = level;
        if (levels[at + width] < level) levels[(queue[tail++] = at + width)] = level;
        if (levels[at - layer] < level) levels[(queue[tail++] = at - layer)] = level;
        if (levels[at + layer] < level) levels[(queue[tail++] = at + layer)] = level;
      }
    }
  }

  /** Fills the open sky, and queues only those of its cells that have a shaded column beside them. */
  function seedSky(levels: Uint8Array): number {
    let queued = 0;
    for (let z = 1; z < depth - 1; z++) {
      for (let column = z * width + 1; column < (z + 1) * width - 1; column++) {
        const beside = Math.max(
          skyStarts[column - 1],
          skyStarts[column + 1],
          skyStarts[column - width],
          skyStarts[column + width],
        );
        for (let y = skyStarts[column]; y < beside; y++) queue[queued++] = y * layer + column;
      }
    }
    for (let y = 1; y < height - 1; y++) {
      for (let column = 0, at = y * layer; column < layer; column++, at++) {
        if (y >= skyStarts[column] && levels[at] === 0) levels[at] = 15;
      }
    }
    return queued;
  }

  const run = (): void => {
    channels.forEach((levels, channel) => {
      levels.set(unlit);
      const joining: number[][] = [];
      if (channel < 3) for (const { at, light } of sources) (joining[light[channel]] ??= []).push(at);
      spread(levels, channel === 3 ? seedSky(levels) : 0, joining);
    });
  };
  return { run, channels, size: [width, height, depth], index: padded };
}
