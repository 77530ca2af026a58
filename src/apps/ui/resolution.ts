import type { Renderer } from 'voxelight';

const MOVING_PIXELS = 480 * 270;
const SHARPEN_AFTER_MILLISECONDS = 700;

/**
 * For a software adapter, where each pixel counts: draws small while the camera moves, the world loads or anything is
 * animated, and at full size once all has been still for a moment.
 */
export function adaptResolution(renderer: Renderer, canvas: HTMLCanvasElement, signal: AbortSignal): void {
  let lastChange = -Infinity;
  let lastPose: string | undefined;
  let isLoading = false;
  const noteChange = (): number => (lastChange = performance.now());
  renderer.on('progress', ({ pending }) => (isLoading = pending > 0));
  signal.addEventListener('abort', renderer.world.on('change', noteChange));
  canvas.addEventListener('pointermove', noteChange, { signal });
  renderer.on('frame', () => {
    const { camera, settings } = renderer;
    const pose = [camera.position, camera.direction, settings.timeOfDay].join();
    if (lastPose !== undefined && pose !== lastPose) noteChange();
    lastPose = pose;
    const small = Math.min(1, Math.sqrt(MOVING_PIXELS / (innerWidth * innerHeight)));
    const isBusy = isLoading || settings.animate || performance.now() - lastChange < SHARPEN_AFTER_MILLISECONDS;
    const pixelRatio = isBusy ? small : 1;
    if (pixelRatio !== settings.pixelRatio) renderer.configure({ pixelRatio });
  });
}
