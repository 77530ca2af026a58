import type { Pixels } from '../../world/textures.js';
import { toLinear, toSrgb } from '../../world/voxel.js';

const LINEAR = Array.from({ length: 256 }, (_, channel) => toLinear(channel));

/**
 * A tile's mips, from `side` (a power of two) down to 1, as sRGB bytes with premultiplied alpha.
 * They are averaged as linear light, so a distant face is as bright as a near one.
 */
export function buildMipmaps(tile: Pixels, side: number): Uint8Array<ArrayBuffer>[] {
  let mip = enlarge(tile, side);
  const mips = [mip];
  for (let half = side / 2; half >= 1; half /= 2) mips.push((mip = halve(mip, half)));
  return mips.map((texels) =>
    Uint8Array.from(texels, (value, index) => (index % 4 === 3 ? Math.round(value * 255) : toSrgb(value))),
  );
}

function enlarge({ width, data }: Pixels, side: number): Float32Array {
  const nearest = (position: number): number => Math.floor(((position + 0.5) * width) / side);
  return new Float32Array(side * side * 4).map((_, index) => {
    const texel = index >> 2;
    const source = (nearest(Math.floor(texel / side)) * width + nearest(texel % side)) * 4;
    const alpha = data[source + 3] / 255;
    return index % 4 === 3 ? alpha : LINEAR[data[source + (index % 4)]] * alpha;
  });
}

function halve(texels: Float32Array, side: number): Float32Array {
  const stride = side * 8;
  return new Float32Array(side * side * 4).map((_, index) => {
    const texel = index >> 2;
    const first = Math.floor(texel / side) * 2 * stride + (texel % side) * 8 + (index % 4);
    return (texels[first] + texels[first + 4] + texels[first + stride] + texels[first + stride + 4]) / 4;
  });
}
