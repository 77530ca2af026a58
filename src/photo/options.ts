import { checkNumber, isIntegerIn, show, VoxelightError } from '../base/errors.js';
import { checkBoolean } from '../renderer/settings.js';

export interface PhotoOptions {
  /** Paths for each pixel. Default: 64. */
  samples?: number;
  /** The most times that light bounces from one surface to another. Default: 4. */
  bounces?: number;
  /** Default: true. */
  denoise?: boolean;
  /** In pixels, up to 8,192. Default: the canvas's. */
  width?: number;
  height?: number;
  /** The width of the lens in blocks, which blurs what is out of focus. Default: 0. */
  aperture?: number;
  /** In blocks. Default: the distance to the surface in the middle of the picture. */
  focusDistance?: number;
  signal?: AbortSignal;
  /** Gets the fraction that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Gets the picture so far, each time that the samples have doubled. */
  onPreview?: (image: ImageData) => void;
}

const MAX_SIDE = 8192;

export function checkPhotoOptions(options: PhotoOptions, canvas: { width: number; height: number } | undefined) {
  const { samples = 64, bounces = 4, denoise = true, aperture = 0, focusDistance } = options ?? {};
  const { width = canvas?.width, height = canvas?.height } = options ?? {};
  const whole = (name: string, value: unknown, min: number, max: number): number => {
    if (isIntegerIn(value, min, max)) return value;
    throw new VoxelightError(
      'invalid-argument',
      `A photo's ${name} must be a whole number from ${min} to ${max}, not ${show(value)}.`,
    );
  };
  return {
    ...options,
    samples: whole('samples', samples, 1, 2 ** 16),
    bounces: whole('bounces', bounces, 0, 64),
    size: { width: whole('width', width, 1, MAX_SIDE), height: whole('height', height, 1, MAX_SIDE) },
    denoise: checkBoolean('denoise', denoise),
    aperture: checkNumber('aperture', aperture, 0, 1024),
    focusDistance: focusDistance === undefined ? undefined : checkNumber('focusDistance', focusDistance, 0.01, 2 ** 20),
  };
}

export type CheckedPhotoOptions = ReturnType<typeof checkPhotoOptions>;
