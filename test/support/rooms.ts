import { AIR, rgb, World } from 'voxelight';
import { box } from './worlds.js';

export const PLASTER = rgb(225, 220, 210);

/**
 * A room of 8 × 4 × 8 m with a red floor and a pillar, in voxels of which `perMetre` make a metre. Its walls are one voxel
 * thick. It is lit by the 'sun' or the 'sky' through a window at +x, by a 'lamp', or is 'sealed'.
 */
export function room(light, perMetre = 1) {
  const world = new World();
  const metres = (...corners) => box(...corners.map((corner) => corner.map((at) => at * perMetre)));
  const inside = metres([-4, 0, -4], [4, 4, 4]);
  const walls = box(
    inside.min.map((at) => at - 1),
    inside.max.map((at) => at + 1),
  );
  world.fill(box([-12 * perMetre, -2, -12 * perMetre], [12 * perMetre, 0, 12 * perMetre]), rgb(150, 150, 150));
  world.fill(walls, PLASTER);
  world.fill(box([inside.min[0], -1, inside.min[2]], [inside.max[0], 0, inside.max[2]]), rgb(200, 110, 80));
  world.fill(inside, AIR);
  world.fill(metres([0, 0, -1], [1, 4, 0]), PLASTER);
  const window = box([inside.max[0], perMetre, -2 * perMetre], [walls.max[0], 3 * perMetre, 2 * perMetre]);
  if (light === 'sun' || light === 'sky') world.fill(window, AIR);
  if (light === 'lamp') world.fill(metres([2, 1, -1], [3, 2, 0]), rgb(255, 220, 170, { glow: 15 }));
  const pose = [[-3.2, 2, 3.6], [0.5, 1.3, -4]].map((point) => point.map((at) => at * perMetre)); // prettier-ignore
  const settings = {
    shadows: true,
    bounceLight: true,
    fog: false,
    sunDirection: [light === 'sky' ? -0.7 : 0.7, 0.6, 0.2],
    exposure: { sun: 5, sky: 14, lamp: 2, sealed: 32 }[light],
  };
  return { world, window, pose, settings };
}
