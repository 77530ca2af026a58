import { isIntegerIn, show, VoxelightError } from '../../base/errors.js';
import { CHUNK_SIZE, type Vec3, type Vector } from '../../voxels/space.js';

/** A 2D texture for a volume: its horizontal layers as tiles, or its cells by index (x fastest, then z, then y). */
export interface VolumeTexture {
  width: number;
  height: number;
  layout: 'tiles' | 'linear';
}

export function fitsIn({ width, height, layout }: VolumeTexture, [x, y, z]: Readonly<Vec3>): boolean {
  return layout === 'tiles' ? Math.floor(width / x) * Math.floor(height / z) >= y : x * y * z <= width * height;
}

export function checkVolumeTexture(texture: VolumeTexture): void {
  const isSide = (side: number): boolean => isIntegerIn(side, 1, 2 ** 14);
  if (isSide(texture?.width) && isSide(texture.height) && ['tiles', 'linear'].includes(texture.layout)) return;
  const message = "A volume's texture needs a whole width and height up to 16384, and a layout of 'tiles' or 'linear'.";
  throw new VoxelightError('invalid-argument', message);
}

/** The largest volume that fits a 2D texture: a cube, or with `volumeHeight` a square of that height. */
export function fitVolume(texture: VolumeTexture, volumeHeight?: number): Vec3 {
  checkVolumeTexture(texture);
  const sizeOf = (side: number): Vec3 => [side, volumeHeight ?? side, side];
  let side = 0;
  while (side < 2048 && fitsIn(texture, sizeOf(side + CHUNK_SIZE))) side += CHUNK_SIZE;
  if (side > 0) return sizeOf(side);
  const message = `${texture.width}×${texture.height} holds no volume of ${show(sizeOf(CHUNK_SIZE))}. Use a larger texture.`;
  throw new VoxelightError('invalid-argument', message);
}

/** The twin of `wgsl/volume/flat-layouts.wgsl`. */
export function texelIn({ width, layout }: VolumeTexture, size: Vector, [x, y, z]: Vec3): [number, number] {
  if (layout === 'linear') {
    const index = (y * size[2] + z) * size[0] + x;
    return [index % width, Math.floor(index / width)];
  }
  const across = Math.floor(width / size[0]);
  return [(y % across) * size[0] + x, Math.floor(y / across) * size[2] + z];
}
