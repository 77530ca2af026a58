import { ChangeLog } from '../world/change-log.js';
import { ChunkMap } from '../world/chunk-map.js';
import { CHUNK_SIZE, NORMALS, type Vec3 } from '../world/space.js';
import type { World } from '../world/world.js';
import type { Scene } from './scene/scene.js';

/** Brings a world's chunks into a scene: those that were there at first a few at a time, and every edit at once. */
export class Residency {
  private readonly log = new ChangeLog();
  private readonly waiting = new ChunkMap<Vec3>();

  constructor(
    private readonly world: World,
    private readonly scene: Scene,
  ) {
    world.grid.logs.add(this.log);
    for (const [x, y, z] of world.grid.chunks) this.waiting.set(x, y, z, [x, y, z]);
  }

  get hasWork(): boolean {
    return !this.log.isEmpty || this.waiting.size > 0;
  }

  update(eye: Readonly<Vec3>, chunkBudget: number): void {
    for (const [x, y, z, changed] of this.log.take()) {
      // An edit may open a view into the next chunk.
      for (const [dx, dy, dz] of [[0, 0, 0], ...NORMALS]) this.admit(x + dx, y + dy, z + dz);
      this.scene.put({ level: 0, x, y, z }, this.world.grid.chunks.get(x, y, z), changed);
    }
    const distance = (chunk: Vec3): number => Math.hypot(...chunk.map((value, axis) => value * CHUNK_SIZE - eye[axis]));
    const nearest = [...this.waiting.values()].sort((a, b) => distance(a) - distance(b));
    for (const chunk of nearest.slice(0, chunkBudget)) this.admit(...chunk);
  }

  destroy(): void {
    this.world.grid.logs.delete(this.log);
  }

  private admit(x: number, y: number, z: number): void {
    if (!this.waiting.get(x, y, z)) return;
    this.waiting.delete(x, y, z);
    this.scene.put({ level: 0, x, y, z }, this.world.grid.chunks.get(x, y, z));
  }
}
