import { createNoise2D, createNoise3D } from 'simplex-noise';
import { AIR, rgb, type Vec3, type Voxel, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { DenseVoxels } from './dense-voxels.js';

export const [STONE, DIRT, GRASS, FIRST_LAMP, FIRST_COLOR] = [1, 2, 3, 4, 8];
export const COLORS = Array.from({ length: 216 }, (_, n): Vec3 => [
  (n % 6) * 51,
  (Math.floor(n / 6) % 6) * 51,
  Math.floor(n / 36) * 51,
]);
/** The first layers of a peer's texture array. Those from `FIRST_COLOR` on are the plain colours. */
export const TILES = ['grass-side', 'stone', 'dirt', 'grass-top', 'lamp'];
export const LAMP_LIGHTS: Vec3[] = [
  [15, 11, 6],
  [4, 9, 15],
  [13, 4, 14],
  [5, 14, 7],
];

export function textureLayerOf(value: number, direction: number): number {
  if (value === GRASS) return direction === 2 ? GRASS : direction === 3 ? DIRT : 0;
  return value >= FIRST_LAMP && value < FIRST_COLOR ? FIRST_LAMP : value;
}

/** Numbers from 0 to 1 that are the same on every run. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const flatNoise = createNoise2D(seeded(1));
const caveNoise = createNoise3D(seeded(2));

export function hillsHeight(x: number, z: number): number {
  return Math.floor(
    64 + 28 * flatNoise(x / 160, z / 160) + 10 * flatNoise(x / 50, z / 50) + 2 * flatNoise(x / 14, z / 14),
  );
}

/** The eye position of a player who stands on the hills. */
export function groundEye(x: number, z: number): Vec3 {
  return [x, hillsHeight(x, z) + 1.7, z];
}

/** 128 high: a layer of grass on two of dirt on stone, with caves. */
export function hills(width: number): DenseVoxels {
  const volume = new DenseVoxels([width, 128, width]);
  for (let z = 0; z < width; z++) {
    for (let x = 0; x < width; x++) {
      const height = hillsHeight(x, z);
      for (let y = 0; y < height; y++) {
        if (caveNoise(x / 40, y / 24, z / 40) > 0.62) continue;
        volume.cells[volume.index(x, y, z)] = y === height - 1 ? GRASS : y >= height - 3 ? DIRT : STONE;
      }
    }
  }
  return volume;
}

function volumeOf(size: Vec3, valueAt: (x: number, y: number, z: number) => number): DenseVoxels {
  const volume = new DenseVoxels(size);
  volume.forEach((x, y, z, index) => (volume.cells[index] = valueAt(x, y, z)));
  return volume;
}

/** Storeys of small rooms, with a window or a door in every wall. */
export function building(size: Vec3): DenseVoxels {
  return volumeOf(size, (x, y, z) => {
    const isOpening = (along: number): boolean => y % 4 < 3 && along % 7 >= 3 && along % 7 <= 4;
    if (y % 4 === 0) return DIRT;
    return (x % 7 === 0 && !isOpening(z)) || (z % 7 === 0 && !isOpening(x)) ? STONE : 0;
  });
}

/** Fills half the cells with random colours, so that almost no faces merge. */
export function colorNoise(size: Vec3): DenseVoxels {
  const random = seeded(4);
  return volumeOf(size, () => (random() < 0.5 ? FIRST_COLOR + Math.floor(random() * COLORS.length) : 0));
}

/** A small model: a ball in bands of colour. */
export function ball(): DenseVoxels {
  return volumeOf([32, 32, 32], (x, y, z) =>
    Math.hypot(x - 15.5, y - 15.5, z - 15.5) < 14 ? FIRST_COLOR + 100 + y * 3 : 0,
  );
}

/** Blocks of many heights and muted colours, along streets. */
export function village(): DenseVoxels {
  const random = seeded(6);
  const lots = Array.from({ length: 64 }, () => ({
    height: 4 + random() * 20,
    color: FIRST_COLOR + [1, 6, 36].reduce((sum, step) => sum + step * (2 + Math.floor(random() * 3)), 0),
  }));
  return volumeOf([128, 48, 128], (x, y, z) => {
    const { height, color } = lots[(z >> 4) * 8 + (x >> 4)];
    return y === 0 || (y < height && x % 16 > 4 && z % 16 > 4) ? color : 0;
  });
}

/** The most faces that a volume can have. */
export function checkerboard(size: Vec3): DenseVoxels {
  return volumeOf(size, (x, y, z) => ((x + y + z) % 2) * STONE);
}

/** Puts lamps in empty cells picked at random: any, or only those on a floor. */
export function addLamps(volume: DenseVoxels, count: number, onFloors = false): DenseVoxels {
  const random = seeded(3);
  for (let placed = 0; placed < count;) {
    const [x, y, z] = volume.size.map((side) => Math.floor(random() * side));
    if (volume.get(x, y, z) !== 0 || (onFloors && volume.get(x, y - 1, z) === 0)) continue;
    volume.cells[volume.index(x, y, z)] = FIRST_LAMP + (placed++ % LAMP_LIGHTS.length);
  }
  return volume;
}

/** An empty world, and the voxel in it for each of a volume's numbers. */
export function newWorld(): { world: World; voxels: Voxel[] } {
  const world = new World();
  const { stone, dirt, grass } = defineStandardBlocks(world);
  const lamps = LAMP_LIGHTS.map((light, index) => world.defineBlock({ name: `lamp ${index}`, texture: 'lamp', light }));
  return { world, voxels: [AIR, stone, dirt, grass, ...lamps, ...COLORS.map((color) => rgb(...color))] };
}

/** The volume in textured blocks. */
export function toWorld(volume: DenseVoxels): World {
  const { world, voxels } = newWorld();
  world.paste(volume.toModel(voxels), [0, 0, 0]);
  return world;
}

/** A camera pose that looks down on the whole volume. */
export function fromAboveCorner({ size: [width, height, depth] }: DenseVoxels): [eye: Vec3, target: Vec3] {
  return [
    [-width / 4, height + width / 4, -depth / 4],
    [width / 2, height / 2, depth / 2],
  ];
}
