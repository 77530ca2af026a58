const NUDGE_MILLISECONDS = 4;
const NEEDS_NUDGES = /Firefox/.test(globalThis.navigator?.userAgent ?? '');

const nudges = new WeakMap<GPUDevice, { waitCount: number; timer: ReturnType<typeof setInterval> }>();

/**
 * Wraps a wait for the GPU so that it settles sooner in Firefox. Firefox polls for finished work only every 100 ms, or
 * on a submission. So in Firefox, this submits an empty list every few milliseconds while any wait is pending.
 */
export function promptly<Result>(device: GPUDevice, wait: Promise<Result>): Promise<Result> {
  if (!NEEDS_NUDGES) return wait;
  const nudge = nudges.get(device) ?? {
    waitCount: 0,
    timer: setInterval(() => device.queue.submit([]), NUDGE_MILLISECONDS),
  };
  nudges.set(device, nudge);
  nudge.waitCount++;
  return wait.finally(() => {
    if (--nudge.waitCount > 0) return;
    clearInterval(nudge.timer);
    nudges.delete(device);
  });
}

/** Resolves when the GPU has finished all that was submitted so far. */
export function workDone(device: GPUDevice): Promise<unknown> {
  return promptly(device, device.queue.onSubmittedWorkDone());
}

/** If a device is destroyed while a frame is on its way to a canvas, Firefox waits for that frame, and paints no more. */
export function destroyWhenDone(device: GPUDevice): void {
  const destroy = (): void => device.destroy();
  workDone(device).then(destroy, destroy);
}
