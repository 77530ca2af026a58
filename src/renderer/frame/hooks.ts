import type { Vec3 } from '../../voxels/space.js';

/** Textures of the caller's to draw to, in place of a canvas. They have one sample, and the same size. */
export interface RenderTarget {
  /** With `RENDER_ATTACHMENT` usage. It is in the renderer's `format`, or has that among its `viewFormats`. */
  color: GPUTexture;
  /**
   * With a depth texture, the contents of both textures are kept and depth-tested against the voxels, whose depth is
   * added. The texture is 'depth32float' with `TEXTURE_BINDING`, in the convention of the projection given to
   * `camera.setMatrices`.
   */
  depth?: GPUTexture;
}

/** The context of the caller's own pass, which runs after everything else in a frame. */
export interface PassContext {
  /** For copies, and for passes on your own targets. The renderer finishes and submits it. */
  encoder: GPUCommandEncoder;
  /** Begins a compute pass. End it before returning. */
  beginComputePass(): GPUComputePassEncoder;
  /** Begins a pass on the frame's colour and depth. End it before returning. */
  beginRenderPass(): GPURenderPassEncoder;
  /**
   * The matrix to clip space from positions relative to `eye`, with the world's axes. Depth is reversed: compare with
   * 'greater'.
   */
  clipFromRelative: Float32Array<ArrayBuffer>;
  eye: Readonly<Vec3>;
  width: number;
  height: number;
}

/** The formats that a pipeline needs in order to draw in such a pass. */
export interface PassFormat {
  color: GPUTextureFormat;
  depth: GPUTextureFormat;
  sampleCount: number;
}

export type PassHook = (context: PassContext) => void;

/** Each hook, with its name in a profile. */
export type PassHooks = ReadonlyMap<PassHook, string>;
