import { VoxelightError } from 'voxelight';

let shared: Promise<GPUDevice> | undefined;
const lost = new WeakSet<GPUDevice>();

/** The one device of all viewers on the page, which so share their pipelines too. It replaces one that `isLost`. */
export async function sharedDevice(isLost?: GPUDevice): Promise<GPUDevice> {
  if (isLost) lost.add(isLost);
  const known = (shared ??= request());
  const device = await known.catch(() => undefined);
  if ((!device || lost.has(device)) && shared === known) shared = request();
  return shared;
}

async function request(): Promise<GPUDevice> {
  const adapter = await navigator.gpu?.requestAdapter();
  if (!adapter) {
    throw new VoxelightError(
      navigator.gpu ? 'no-adapter' : 'no-webgpu',
      'This browser cannot show it: it lacks WebGPU.',
    );
  }
  const device = await adapter.requestDevice({ label: 'voxelight-viewer' });
  void device.lost.then(() => lost.add(device));
  return device;
}
