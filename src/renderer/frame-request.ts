import type { Camera } from './camera.js';
import type { PassHooks, RenderTarget } from './frame/hooks.js';
import type { Settings } from './frame/settings.js';
import type { MeshSets } from './meshes/meshes.js';
import type { Novelty } from './post/history.js';

/** The inputs of a frame, apart from the world. */
export interface FrameRequest {
  target: RenderTarget;
  camera: Camera;
  settings: Settings;
  /** The time of the animations. */
  seconds: number;
  /** The time since the frame before, if `start()` draws this one. */
  deltaSeconds: number | undefined;
  hooks: PassHooks;
  meshes: MeshSets;
  /** The distance at which the far rings start. */
  detailDistance: number;
  isOnCanvas: boolean;
  /** Whether newly streamed chunks must cast their shadows in this frame already. */
  hasExactShadows: boolean;
  novelty: Novelty;
  /** The index of this sample, in a still picture that must not depend on earlier frames. */
  stillSample: number | undefined;
}
