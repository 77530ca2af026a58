import type { Renderer } from 'voxelight';

const MOVING_PIXELS = 480 * 270;
const SHARPEN_AFTER_MILLISECONDS = 700;

/**
 * For a software adapter, where each pixel counts: draws small while the camera moves, the world loads or anything is
 * animated, and at full size once all has been still for a moment.
 */
export function adaptResolution(renderer: Renderer, canvas: HTMLCanvasElement, signal: AbortSignal): void {
  let lastChange = performance.now();
  let lastPose = '';
  const noteChange = (): number => (lastChange = performance.now());
  renderer.on('progress', noteChange);
  signal.addEventListener('abort', renderer.world.on('change', noteChange));
  canvas.addEventListener('pointermove', noteChange, { signal });
  renderer.on('frame', () => {
    const { camera, settings } = renderer;
    const pose = [camera.position, camera.direction, settings.timeOfDay].join();
    if (pose !== lastPose || settings.animate) noteChange();
    lastPose = pose;
    const small = Math.min(1, Math.sqrt(MOVING_PIXELS / (innerWidth * innerHeight)));
    const pixelRatio = performance.now() - lastChange < SHARPEN_AFTER_MILLISECONDS ? small : 1;
    if (pixelRatio !== settings.pixelRatio) renderer.configure({ pixelRatio });
  });
}
