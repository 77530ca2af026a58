// Copies a renderer's voxels, props, materials and textures to the CPU, and from there to any device.

import type { Commands } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import { byteSizeOf } from '../gpu/memory.js';
import type { StorageBuffer } from '../gpu/storage-buffer.js';
import type { Engine } from '../renderer/engine.js';

export interface TextureCopy {
  format: GPUTextureFormat;
  width: number;
  height: number;
  layers: ArrayBuffer[];
}

/** One submission reads everything, so the copy is consistent. */
export async function copyScene({ gpu, gpuWorld, props, materials }: Engine) {
  const [voxels, propRecords, models, table, shapeFaces, atlas, tileTable] = await gpu.submit('photo', (commands) => {
    const read = async ({ buffer }: { buffer: GPUBuffer }) => (await commands.read(buffer, 0, buffer.size)).buffer;
    const { textures } = materials.textures;
    return Promise.all([
      read(gpuWorld.store.voxels),
      read(props.resources.props),
      read(props.resources.models),
      read(materials.table),
      read(materials.shapeFaces),
      readTexture(commands, textures.atlas),
      readTexture(commands, textures.tileTable),
    ]);
  });
  return { buffers: { voxels, props: propRecords, models, materials: table, shapeFaces }, atlas, tileTable };
}

type SceneCopy = Awaited<ReturnType<typeof copyScene>>;

export function uploadScene(gpu: GpuContext, { buffers, atlas, tileTable }: SceneCopy) {
  const upload = (name: keyof SceneCopy['buffers']): StorageBuffer => {
    const buffer = gpu.storage('scratch', `photo's ${name}`, buffers[name].byteLength);
    buffer.write(0, buffers[name]);
    return buffer;
  };
  return {
    voxels: upload('voxels'),
    props: upload('props'),
    models: upload('models'),
    materials: upload('materials'),
    shapeFaces: upload('shapeFaces'),
    atlas: uploadTexture(gpu, "photo's atlas", atlas, '2d-array'),
    tileTable: uploadTexture(gpu, "photo's tile table", tileTable, '2d'),
  };
}

/** A layer at a time, as all of them might not fit in a buffer. The rows of both textures are aligned as copies need. */
async function readTexture(commands: Commands, texture: GPUTexture): Promise<TextureCopy> {
  const { format, width, height, depthOrArrayLayers: layerCount } = texture;
  const layerBytes = byteSizeOf(texture) / layerCount;
  const layers = Array.from({ length: layerCount }, (_, z) =>
    commands.readWith(layerBytes, (buffer) =>
      commands.encoder.copyTextureToBuffer(
        { texture, origin: [0, 0, z] },
        { buffer, bytesPerRow: layerBytes / height },
        [width, height],
      ),
    ),
  );
  return { format, width, height, layers: (await Promise.all(layers)).map(({ buffer }) => buffer) };
}

function uploadTexture(
  gpu: GpuContext,
  label: string,
  { format, width, height, layers }: TextureCopy,
  dimension: GPUTextureViewDimension,
): GPUTextureView {
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
  const texture = gpu.memory.texture('textures', { label, size: [width, height, layers.length], format, usage });
  for (const [z, layer] of layers.entries())
    gpu.device.queue.writeTexture({ texture, origin: [0, 0, z] }, layer, { bytesPerRow: layer.byteLength / height }, [
      width,
      height,
    ]);
  return texture.createView({ label, dimension });
}
