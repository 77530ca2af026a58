import type { Commands } from '../gpu/commands.js';
import { roundUp } from '../gpu/struct.js';

const COPY_ROW_ALIGNMENT = 256;

/** Reads back a texture of four bytes a pixel, as it is at this point of a submission, with straight alpha. */
export async function readPicture(
  commands: Commands,
  texture: GPUTexture,
  isPremultiplied: boolean,
): Promise<ImageData> {
  const { width, height, format } = texture;
  const bytesPerRow = roundUp(width * 4, COPY_ROW_ALIGNMENT);
  const { buffer: rows } = await commands.readWith(bytesPerRow * height, (buffer) => {
    commands.encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow }, [width, height]);
  });
  const image = blankImage(width, height);
  const { data } = image;
  for (let y = 0; y < height; y++) data.set(new Uint8Array(rows, y * bytesPerRow, width * 4), y * width * 4);
  if (format === 'bgra8unorm')
    for (let at = 0; at < data.length; at += 4) [data[at], data[at + 2]] = [data[at + 2], data[at]];
  if (isPremultiplied) for (let at = 0; at < data.length; at++) if (at % 4 < 3) data[at] *= 255 / (data[at | 3] || 255);
  return image;
}

/** Node has no `ImageData`, and gets a plain object with the same fields. */
function blankImage(width: number, height: number): ImageData {
  if (globalThis.ImageData) return new ImageData(width, height);
  return { width, height, data: new Uint8ClampedArray(width * height * 4), colorSpace: 'srgb' };
}
