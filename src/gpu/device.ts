import { messageOf, VoxelightError } from '../base/errors.js';

export async function requestDevice(): Promise<GPUDevice> {
  return deviceOf(await requestAdapter());
}

/** Asks for an adapter, with a message of its own for each way of lacking WebGPU. */
export async function requestAdapter(): Promise<GPUAdapter> {
  if (globalThis.isSecureContext === false) {
    throw new VoxelightError(
      'insecure-context',
      'WebGPU works only on a secure origin. Open this page over https://, or from localhost.',
    );
  }
  if (!globalThis.navigator?.gpu) {
    throw new VoxelightError(
      'no-webgpu',
      globalThis.process?.versions?.node
        ? "Node does not have WebGPU. Use createRenderer from 'voxelight/node'."
        : 'This browser does not have WebGPU. Use a current Chrome, Edge, Firefox or Safari.',
    );
  }
  const adapter = await navigator.gpu.requestAdapter({ powerPreference: 'high-performance' });
  if (!adapter) {
    throw new VoxelightError(
      'no-adapter',
      'This browser has WebGPU but found no graphics adapter for it. Turn on hardware acceleration in its settings, or update the graphics driver.',
    );
  }
  return adapter;
}

export async function deviceOf(adapter: GPUAdapter): Promise<GPUDevice> {
  // Everything works at the default limits. Higher ones only let the pools grow further.
  const { maxBufferSize, maxStorageBufferBindingSize, maxTextureArrayLayers } = adapter.limits;
  try {
    return await adapter.requestDevice({
      label: 'voxelight',
      requiredLimits: { maxBufferSize, maxStorageBufferBindingSize, maxTextureArrayLayers },
      requiredFeatures: adapter.features.has('timestamp-query') ? ['timestamp-query'] : [],
    });
  } catch (cause) {
    const message = `The graphics adapter gave no device (${messageOf(cause)}). Restart the browser.`;
    throw new VoxelightError('no-adapter', message, { cause });
  }
}

export function isSoftwareAdapter({ adapterInfo }: Pick<GPUDevice, 'adapterInfo'>): boolean {
  const names = `${adapterInfo?.architecture} ${adapterInfo?.description}`;
  return adapterInfo?.isFallbackAdapter || /swiftshader|llvmpipe|lavapipe|warp/i.test(names);
}

export function describeAdapter({ adapterInfo }: Pick<GPUDevice, 'adapterInfo'>): string {
  return (
    [adapterInfo?.vendor, adapterInfo?.architecture, adapterInfo?.description].filter(Boolean).join(' ') || 'unnamed'
  );
}
