import { FIRST_LAMP, LAMP_LIGHTS } from '../scenes.js';
import type { Volume } from '../volume.js';

const BLOCKED = 255;
/** Light that leaves the volume can come back in from this far out. One more layer, blocked, spares all bounds checks. */
const MARGIN = 8;

export interface FloodFill {
  run(): void;
  /** After a run, for a cell of air. */
  levelAt(x: number, y: number, z: number, channel: number): number;
}

/**
 * Lights the volume with a queue, a channel at a time. Like ours, it is given the lamps and
 * the column heights. It does not handle blocks that dim light, as the scene has none.
 */
export function prepareFloodFill(volume: Volume, lamps: number[]): FloodFill {
  const [width, height, depth] = volume.size.map((side) => side + 2 * MARGIN);
  const layer = width * depth;
  const padded = (x: number, y: number, z: number): number => (y + MARGIN) * layer + (z + MARGIN) * width + x + MARGIN;
  const unlit = new Uint8Array(layer * height).fill(BLOCKED);
  const skyStarts = new Int32Array(layer).fill(1);
  const isLamp = new Set(lamps);
  const sources: { at: number; light: number[] }[] = [];
  for (let row = depth; row < (height - 1) * depth; row++) {
    if ((row + 1) % depth > 1) unlit.fill(0, row * width + 1, (row + 1) * width - 1);
  }
  volume.forEach((x, y, z, index) => {
    const value = volume.cells[index];
    if (value === 0) return;
    unlit[padded(x, y, z)] = BLOCKED;
    skyStarts[padded(x, -MARGIN, z)] = y + MARGIN + 1;
    if (value >= FIRST_LAMP && isLamp.has(index))
      sources.push({ at: padded(x, y, z), light: LAMP_LIGHTS[value - FIRST_LAMP] });
  });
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
  return { run, levelAt: (x, y, z, channel) => channels[channel][padded(x, y, z)] };
}
