// A stand-in for a Minecraft server, which saves chunks into the files of a save as the game does.

import { closeSync, existsSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hillAt, square } from './maps.js';
import { gameChunk, levelDat, LiveRegion } from './minecraft-files.js';

const HEADER_BYTES = 8192;

export class GameServer {
  /** In seconds. It starts long ago, so that no chunk counts as saved during a bake. */
  clock = 1_600_000_000;
  private readonly regions = new Map();

  constructor(readonly folder) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'level.dat'), levelDat([8, 14, 8]));
  }

  /** The chunk goes into free sectors first, and then the header is written. */
  save(position, stateAt = hillAt, { tags, ...options } = {}) {
    const path = join(this.folder, `region/r.${position[0] >> 5}.${position[1] >> 5}.mca`);
    if (!this.regions.has(path)) this.regions.set(path, new LiveRegion());
    const region = this.regions.get(path);
    region.save(position, { ...gameChunk(position, stateAt, { ys: [0, 1], ...options }), ...tags }, 0, this.clock++);
    mkdirSync(dirname(path), { recursive: true });
    const file = openSync(path, existsSync(path) ? 'r+' : 'w');
    writeSync(file, region.bytes, HEADER_BYTES, region.bytes.length - HEADER_BYTES, HEADER_BYTES);
    writeSync(file, region.bytes, 0, HEADER_BYTES, 0);
    closeSync(file);
  }

  explore(x, z, side) {
    for (const position of square(x, z, side)) this.save(position);
    return this;
  }

  /** Saves one of the chunks around the origin with a tower, with a sign, or as unfinished. */
  play(random) {
    const position = [0, 0].map(() => Math.floor(random() * 8) - 4);
    const [height, kind] = [15 + Math.floor(random() * 16), random()];
    const [x, z] = position.map((at) => at * 16 + 5);
    const stateAt = (atX, y, atZ) =>
      atX !== x || atZ !== z || y > height ? hillAt(atX, y, atZ) : y === height ? 'oak_sign' : 'glowstone';
    const sign = { id: 'minecraft:sign', x, y: height, z, Text1: `"Tower ${this.clock}"` };
    this.save(position, stateAt, {
      status: kind < 0.2 ? 'noise' : 'full',
      tags: kind > 0.5 && { block_entities: [sign] },
    });
  }
}
