import type { Camera } from './camera.js';
import type { PassHook, RenderTarget } from './frame/hooks.js';
import type { Settings } from './frame/settings.js';
import type { Novelty } from './post/history.js';

/** All that a frame depends on, apart from the world. */
export interface FrameRequest {
  target: RenderTarget;
  camera: Camera;
  settings: Settings;
  /** The time of the animations. */
  seconds: number;
  /** The time since the frame before, if `start()` draws this one. */
  deltaSeconds: number | undefined;
  hooks: ReadonlySet<PassHook>;
  /** Where the far rings start. */
  detailDistance: number;
  isOnCanvas: boolean;
  /** Whether the shadows of chunks that have streamed in may not wait for a later frame. */
  hasExactShadows: boolean;
  novelty: Novelty;
  /** For a picture that must not depend on the frames before it: which of its samples this is. */
  stillSample: number | undefined;
}
