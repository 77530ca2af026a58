import type { TargetFormat } from '../../gpu/draw-stage.js';
import { HDR_FORMAT } from './layouts.js';

/** The formats that a frame goes through. */
export interface Formats {
  /** Of the canvas's or the caller's texture. */
  picture: GPUTextureFormat;
  /** The voxels are shaded into this. */
  scene: TargetFormat;
  /** Outlines and the caller's passes draw in this: after tone mapping, or with `isHdr` before it. */
  overlay: TargetFormat;
  toneMapped: TargetFormat;
  isHdr: boolean;
}

export function formatsFor(picture: GPUTextureFormat, sampleCount: number, isHdr: boolean): Formats {
  const scene: TargetFormat = { color: HDR_FORMAT, sampleCount };
  const toneMapped = { color: picture, sampleCount: isHdr ? 1 : sampleCount };
  return { picture, scene, overlay: isHdr ? scene : toneMapped, toneMapped, isHdr };
}
