import { VoxelightError } from 'voxelight';

let shared: Promise<GPUDevice> | undefined;
const lost = new WeakSet<GPUDevice>();

/**
 * The device that all viewers on the page share, along with its pipelines. Pass a lost device as `isLost` to replace
 * it.
 */
export async function sharedDevice(isLost?: GPUDevice): Promise<GPUDevice> {
  if (isLost) lost.add(isLost);
  const known = (shared ??= request());
  const device = await known.catch(() => undefined);
  if ((!device || lost.has(device)) && shared === known) shared = request();
  return shared;
}

async function request(): Promise<GPUDevice> {
  if (!isSecureContext)
    throw new VoxelightError('insecure-context', 'It cannot be shown over plain HTTP, as WebGPU needs https://.');
  if (!navigator.gpu) throw new VoxelightError('no-webgpu', 'This browser cannot show it: it lacks WebGPU.');
  const adapter = await navigator.gpu.requestAdapter();
  if (!adapter)
    throw new VoxelightError('no-adapter', 'This browser cannot show it: its WebGPU found no graphics adapter.');
  const device = await adapter.requestDevice({ label: 'voxelight-viewer' });
  void device.lost.then(() => lost.add(device));
  return device;
}
