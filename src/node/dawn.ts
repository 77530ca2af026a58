// Finds a WebGPU adapter in Node. Dawn, which is Chrome's WebGPU, comes from the optional package `webgpu`.

import { messageOf, VoxelightError } from '../base/errors.js';
import { isSoftwareAdapter } from '../gpu/device.js';
import { findSwiftShader, mayHaveGpu, withVulkanDriver } from './vulkan.js';

type CreateInstance = (options: string[]) => GPU;

/** Dawn rounds timestamps so that web pages cannot spy, which a program of one's own has no need of. */
const DAWN_OPTIONS = ['disable-dawn-features=timestamp_quantization'];
/** Dawn crashes if an instance is collected while its devices are in use, so each is kept for good. */
const instances = new Map<string, GPU>();

async function loadDawn(): Promise<CreateInstance> {
  try {
    const { create, globals } = await import('webgpu');
    Object.assign(globalThis, globals);
    return create;
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND';
    const message = isMissing
      ? 'Rendering without a browser needs the package "webgpu". Install it with: npm install webgpu'
      : `The package "webgpu" did not load: ${messageOf(cause)}`;
    throw new VoxelightError('no-webgpu', message, { cause });
  }
}

/** Prefers a real GPU. Of software drivers it prefers Chromium's, so that pictures match those from a browser. */
export async function findAdapter(choice: 'auto' | 'software'): Promise<GPUAdapter> {
  const create = await loadDawn();
  const request = (driver: string): Promise<GPUAdapter | null> => {
    if (!instances.has(driver)) instances.set(driver, create(DAWN_OPTIONS));
    return instances.get(driver)!.requestAdapter({ powerPreference: 'high-performance' });
  };
  const isSoftware = ({ info }: GPUAdapter): boolean => isSoftwareAdapter({ adapterInfo: info });
  const isDriverNamed = Boolean(process.env.VK_DRIVER_FILES || process.env.VK_ICD_FILENAMES);

  // The system's drivers print warnings when they find no card, so they are asked first only where there may be one.
  const first = isDriverNamed || (choice === 'auto' && mayHaveGpu()) ? await request('system') : null;
  if (first && (isSoftware(first) ? isDriverNamed : choice === 'auto')) return first;
  const manifest = await findSwiftShader();
  const swiftShader = manifest && (await withVulkanDriver(manifest, () => request(manifest)));
  const adapter = swiftShader || first || (await request('system'));
  if (adapter && (choice === 'auto' || isSoftware(adapter))) return adapter;
  throw new VoxelightError(
    'no-adapter',
    `Dawn found no ${choice === 'auto' ? 'GPU and no ' : ''}software driver. Install Chromium, which has one, or name a Vulkan driver's manifest in VK_DRIVER_FILES.`,
  );
}
