import type { Vec3 } from '../../voxels/space.js';

/** Textures of the caller's to draw to, in place of a canvas. They have one sample, and the same size. */
export interface RenderTarget {
  /** With `RENDER_ATTACHMENT` usage. It is in the renderer's `format`, or has that among its `viewFormats`. */
  color: GPUTexture;
  /**
   * With this, what is already in both textures stays, and hides or is hidden by the voxels, whose depth is added.
   * It is 'depth32float' with `TEXTURE_BINDING`, in the convention of the projection given to `camera.setMatrices`.
   */
  depth?: GPUTexture;
}

/** What the caller's own pass gets, after everything else in a frame is drawn. */
export interface PassContext {
  /** For compute passes and copies. The renderer finishes and submits it. */
  encoder: GPUCommandEncoder;
  /** Begins a pass on the frame's colour and depth. End it before returning. */
  beginRenderPass(): GPURenderPassEncoder;
  /** From positions relative to `eye`, with the world's axes. Depth is reversed: compare with 'greater'. */
  clipFromRelative: Float32Array<ArrayBuffer>;
  eye: Readonly<Vec3>;
  width: number;
  height: number;
}

/** What a pipeline needs in order to draw in such a pass. */
export interface PassFormat {
  color: GPUTextureFormat;
  depth: GPUTextureFormat;
  sampleCount: number;
}

export type PassHook = (context: PassContext) => void;
