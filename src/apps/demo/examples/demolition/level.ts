// A yard with three towers, a hut and a pond. A metre is eight cells.

import { AIR, rgb, type Vec3, type Voxel, type World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';

export const METRE = 8;
export const LEVEL = { min: [-128, -16, -128], max: [128, 96, 128] };
export const START: Vec3 = [6, 0, 46];
/** The x and z of each tower, and its height. */
export const TOWERS = [[0, -30, 64], [-58, -62, 80], [62, -70, 56]]; // prettier-ignore

const shadesOf = (red: number, green: number, blue: number): Voxel[] =>
  [0.84, 0.92, 1, 1.07].map((shade) => rgb(red * shade, green * shade, blue * shade));
const [STONE, BRICK, ROOF] = [shadesOf(196, 186, 168), shadesOf(176, 96, 68), shadesOf(58, 92, 132)];
const [LAWN, PAVING, WOOD] = [shadesOf(96, 142, 62), shadesOf(150, 142, 130), shadesOf(122, 84, 52)];
const [SOIL, BEDROCK] = [rgb(104, 76, 54), rgb(84, 82, 84)];

function pick(shades: Voxel[], ...place: number[]): Voxel {
  const hash = place.reduce((mixed, at) => Math.imul(mixed ^ Math.floor(at), 0x9e3779b1) >>> 3, 7);
  return shades[(hash >> 9) % shades.length];
}

/** Courses of two cells, each shifted by half a stone. */
function masonry(shades: Voxel[], x: number, y: number, z: number): Voxel {
  const shift = y & 2;
  return pick(shades, (x + shift) / 4, y / 2, (z + shift) / 4);
}

function paint(
  world: World,
  min: Vec3,
  max: Vec3,
  voxelAt: (x: number, y: number, z: number) => Voxel | undefined,
): void {
  for (let y = min[1]; y < max[1]; y++) {
    for (let z = min[2]; z < max[2]; z++) {
      for (let x = min[0]; x < max[0]; x++) {
        const voxel = voxelAt(x, y, z);
        if (voxel !== undefined) world.set(x, y, z, voxel);
      }
    }
  }
}

function buildTower(world: World, [centerX, centerZ, height]: number[]): void {
  const top = height - 16;
  paint(world, [centerX - 13, 0, centerZ - 13], [centerX + 13, height, centerZ + 13], (x, y, z) => {
    const [across, deep] = [x + 0.5 - centerX, z + 0.5 - centerZ];
    const radius = Math.hypot(across, deep);
    if (y >= top)
      return Math.abs(radius - (height - y) * 0.75 + 1) < 1.5 ? pick(ROOF, y, across / 5, deep / 5) : undefined;
    if (y >= top - 2) return radius < 11.5 ? pick(WOOD, x / 2) : undefined;
    const isWindow = y % 18 > 11 && y > 18 && Math.min(Math.abs(across), Math.abs(deep)) < 1.6;
    return radius > 5.5 && radius < 8 && !isWindow ? masonry(y < 8 ? STONE : BRICK, x, y, z) : undefined;
  });
}

function buildHut(world: World): void {
  paint(world, [-84, 0, -4], [-40, 42, 36], (x, y, z) => {
    const ridge = 40 - Math.abs(z - 15.5) * 0.85;
    if (y > ridge - 2) return y <= ridge ? pick(ROOF, x / 4, z) : undefined;
    const inset = Math.min(x + 82, -43 - x, z + 1, 32 - z);
    const isDoor = x > -50 && Math.abs(z - 16) < 6 && y < 18;
    const isWindow = Math.abs(x + 62) < 5 && y > 8 && y < 17;
    return inset >= 0 && inset < 2 && !isDoor && !isWindow ? masonry(STONE, x, y, z) : undefined;
  });
  world.fill({ min: [-80, 12, 14], max: [-77, 16, 18] }, rgb(255, 214, 150, { glow: 15 }));
  world.addLight({ position: [-73, 14, 16], color: [255, 190, 120], range: 60 });
}

export function buildLevel(world: World): void {
  const { water, tallGrass, poppy, daisy } = defineStandardBlocks(world);
  world.fill({ min: LEVEL.min, max: [128, -12, 128] }, BEDROCK);
  world.fill({ min: [-128, -12, -128], max: [128, 0, 128] }, SOIL);
  const isPaved = (x: number, z: number): boolean =>
    Math.abs(x - 4) < 11 || (x < 0 && x > -82 && Math.abs(z - 16) < (x < -42 ? 17 : 7)) || Math.hypot(x, z + 30) < 24;
  const pondDepth = (x: number, z: number): number => Math.min(6, (26 - Math.hypot(x - 50, (z - 6) * 1.3)) / 2);
  paint(world, [-128, -1, -128], [128, 0, 128], (x, y, z) =>
    isPaved(x, z) ? masonry(PAVING, x, z >> 1, y) : pick(LAWN.slice(1), x / 3, z / 3),
  );
  paint(world, [20, -6, -20], [80, 0, 30], (x, y, z) => (-y <= pondDepth(x, z) ? (y < -1 ? water : AIR) : undefined));
  const plants = [tallGrass, tallGrass, tallGrass, tallGrass, poppy, daisy, ...Array<Voxel>(90).fill(AIR)];
  paint(world, [-124, 0, -124], [124, 1, 124], (x, _, z) =>
    isPaved(x, z) || pondDepth(x, z) > 0 ? undefined : pick(plants, x, z, x),
  );
  paint(world, [-128, 0, -128], [128, 22, 128], (x, y, z) => {
    const isMerlon = y < 18 || ((x + z) & 8) === 0;
    return Math.max(Math.abs(x + 0.5), Math.abs(z + 0.5)) > 124 && isMerlon ? masonry(STONE, x, y, z) : undefined;
  });
  for (const tower of TOWERS) buildTower(world, tower);
  buildHut(world);
}
