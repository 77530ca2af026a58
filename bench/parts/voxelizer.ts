import { TorusKnotGeometry } from 'three';
import { voxelize } from 'voxelight';
import { type Findings, requestPlainDevice } from '../rig.js';
import { race } from '../timing.js';

/** Tracks the bytes of the device's live buffers. The returned function gives the peak since its last call. */
function watchPeak(device: GPUDevice): () => number {
  const create = device.createBuffer.bind(device);
  let [living, peak] = [0, 0];
  device.createBuffer = (descriptor) => {
    const buffer = create(descriptor);
    const destroy = buffer.destroy.bind(buffer);
    peak = Math.max(peak, (living += buffer.size));
    buffer.destroy = () => ((living -= buffer.size), destroy());
    return buffer;
  };
  return () => {
    const found = peak;
    peak = living;
    return found;
  };
}

/** A torus knot of 16,384 triangles. */
export async function voxelizer(): Promise<Findings> {
  const knot = new TorusKnotGeometry(1, 0.4, 256, 32);
  const triangles = {
    positions: knot.attributes.position.array as Float32Array,
    indices: Uint32Array.from(knot.index!.array),
  };
  const device = await requestPlainDevice();
  const takePeak = watchPeak(device);
  const figures: Record<string, number> = {};
  for (const fill of ['surface', 'solid'] as const) {
    for (const resolution of [128, 512]) {
      const run = (): Promise<void> => voxelize(device, triangles, { resolution, fill }).then(() => {});
      const { ours } = await race({ ours: run }, 3, resolution === 128 ? 1 : 0);
      figures[`${fill}${resolution}.ms`] = ours.total;
      figures[`${fill}${resolution}.gpuMiB`] = takePeak() / 2 ** 20;
    }
  }
  device.destroy();
  return { figures };
}
