import type { TargetFormat } from '../../gpu/draw-stage.js';
import { HDR_FORMAT } from './layouts.js';

/** The formats that a frame goes through. */
export interface Formats {
  /** The format of the canvas's or the caller's texture. */
  picture: GPUTextureFormat;
  /** The target that the voxels are shaded into. */
  scene: TargetFormat;
  /** The target of outlines and the caller's passes: after tone mapping, or with `isHdr` before it. */
  overlay: TargetFormat;
  toneMapped: TargetFormat;
  isHdr: boolean;
}

export function formatsFor(picture: GPUTextureFormat, sampleCount: number, isHdr: boolean): Formats {
  const scene: TargetFormat = { color: HDR_FORMAT, sampleCount };
  const toneMapped = { color: picture, sampleCount: isHdr ? 1 : sampleCount };
  return { picture, scene, overlay: isHdr ? scene : toneMapped, toneMapped, isHdr };
}
