import raycast from 'fast-voxel-raycast';
import { checkSame } from '../agreement.js';
import type { Findings } from '../rig.js';
import { groundEye, hills, seeded, toWorld } from '../scenes.js';
import { race } from '../timing.js';

const COUNT = 20_000;
const REACH = 256;

/** Casts rays from eye height in every direction. The peer reads a dense array, the fastest store that it can have. */
export async function rays(): Promise<Findings> {
  const volume = hills(256);
  const world = toWorld(volume);
  const random = seeded(5);
  const list = Array.from({ length: COUNT }, () => ({
    origin: groundEye(random() * 256, random() * 256),
    direction: [random() - 0.5, random() - 0.5, random() - 0.5],
  }));
  const { cells } = volume;
  const getVoxel = (x: number, y: number, z: number): number =>
    (x | z) >>> 8 || y >>> 7 ? 0 : cells[(y << 16) | (z << 8) | x];
  const [point, normal] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  const hits = { ours: 0, peer: 0 };
  const { ours, peer } = await race({
    peer: () =>
      void (hits.peer = list.filter((ray) =>
        raycast(getVoxel, ray.origin, ray.direction, REACH, point, normal),
      ).length),
    ours: () => void (hits.ours = list.filter((ray) => world.raycast(ray.origin, ray.direction, REACH)).length),
  });
  checkSame('hits', hits.ours, hits.peer);
  return {
    ratios: { rays: peer.total / ours.total },
    figures: { oursPerSecond: (COUNT / ours.total) * 1000, peerPerSecond: (COUNT / peer.total) * 1000 },
  };
}
