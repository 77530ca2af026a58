import { messageOf, show, VoxelightError } from '../../errors.js';
import { type ImageSource, MAX_TEXTURE_SIZE, type Pixels, type TextureSheet } from '../../world/textures.js';

/** Loads a sheet's image and cuts it into its named tiles. */
export async function loadTiles({ image, names, tileSize }: TextureSheet): Promise<[name: string, tile: Pixels][]> {
  const what = tileSize ? `The atlas of ${show(names)}` : `Texture ${show(names[0])}`;
  const refuse = (problem: string, cause?: unknown): never => {
    throw new VoxelightError('invalid-texture', `${what} ${problem}.`, { cause });
  };
  const pixels = await decode(image).catch((cause: unknown) => {
    const from = typeof image === 'string' || image instanceof URL ? ` from ${show(String(image))}` : '';
    return refuse(`could not be loaded${from}: ${messageOf(cause)}. Check that it is an image`, cause);
  });
  const { width, height } = pixels;
  if (!tileSize) {
    if (width !== height) refuse(`is ${width}×${height}. Make it square, or use defineAtlas`);
    if (width > MAX_TEXTURE_SIZE) refuse(`is ${width} pixels wide. Scale it down to ${MAX_TEXTURE_SIZE} or less`);
    return [[names[0]!, pixels]];
  }
  const columns = Math.floor(width / tileSize);
  const tileCount = columns * Math.floor(height / tileSize);
  if (names.length > tileCount) {
    refuse(`has ${names.length} names, but its ${width}×${height} image holds ${tileCount} tiles. Check tileSize`);
  }
  return names.flatMap((name, index) => {
    const [left, top] = [(index % columns) * tileSize, Math.floor(index / columns) * tileSize];
    return name === null ? [] : [[name, crop(pixels, left, top, tileSize)]];
  });
}

async function decode(image: ImageSource): Promise<Pixels> {
  if (typeof image === 'string' || image instanceof URL) {
    const response = await fetch(image);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return decode(await response.blob());
  }
  if (image instanceof Uint8Array) return decode(new Blob([image.slice()]));
  if ('data' in image) {
    const { width, height, data } = image;
    if (!(width > 0) || data.length !== width * height * 4) throw new Error('its data is not four bytes a pixel');
    return image;
  }
  if ('decode' in image) await image.decode();
  const bitmap = await createImageBitmap(image, { colorSpaceConversion: 'none' });
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

function crop(source: Pixels, left: number, top: number, side: number): Pixels {
  const data = new Uint8Array(side * side * 4);
  for (let y = 0; y < side; y++) {
    const start = ((top + y) * source.width + left) * 4;
    data.set(source.data.subarray(start, start + side * 4), y * side * 4);
  }
  return { width: side, height: side, data };
}
