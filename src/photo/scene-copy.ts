// Copies a renderer's voxels, props, materials and textures to the CPU, and from there to any device.

import type { Commands } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import { imageBytesOf } from '../gpu/memory.js';
import type { StorageBuffer } from '../gpu/storage-buffer.js';
import { roundUp } from '../gpu/struct.js';
import type { Engine } from '../renderer/engine.js';

export interface TextureCopy extends Pick<GPUTextureDescriptor, 'format' | 'size' | 'mipLevelCount'> {
  parts: TexturePart[];
}

/** Some layers of one mip. */
interface TexturePart {
  place: Omit<GPUTexelCopyTextureInfo, 'texture'>;
  layout: GPUTexelCopyBufferLayout;
  size: number[];
  bytes: ArrayBuffer;
}

const ROW_ALIGNMENT = 256;
/** All of a texture's layers might not fit in one buffer. */
const PART_BYTES = 32 * 2 ** 20;

/** One submission reads everything, so the copy is consistent. */
export async function copyScene({ gpu, gpuWorld, props, materials }: Engine) {
  const [voxels, propRecords, models, table, shapeFaces, blockTextures, tileTable, materialValues] = await gpu.submit(
    'photo',
    (commands) => {
      const read = async ({ buffer }: { buffer: GPUBuffer }) => (await commands.read(buffer, 0, buffer.size)).buffer;
      const { textures } = materials.textures;
      return Promise.all([
        read(gpuWorld.store.voxels),
        read(props.resources.props),
        read(props.resources.models),
        read(materials.table),
        read(materials.shapeFaces),
        readTexture(commands, textures.blockTextures),
        readTexture(commands, textures.tileTable),
        readTexture(commands, materials.user.values.texture.texture),
      ]);
    },
  );
  return {
    buffers: { voxels, props: propRecords, models, materials: table, shapeFaces },
    blockTextures,
    tileTable,
    materialValues,
  };
}

type SceneCopy = Awaited<ReturnType<typeof copyScene>>;

export function uploadScene(gpu: GpuContext, { buffers, blockTextures, tileTable, materialValues }: SceneCopy) {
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
    blockTextures: uploadTexture(gpu, "photo's block textures", blockTextures, '2d-array'),
    tileTable: uploadTexture(gpu, "photo's tile table", tileTable, '2d'),
    materialValues: uploadTexture(gpu, "photo's material values", materialValues, '2d'),
  };
}

async function readTexture(commands: Commands, texture: GPUTexture): Promise<TextureCopy> {
  const { format, width, height, mipLevelCount, depthOrArrayLayers: layerCount } = texture;
  const texelBytes = imageBytesOf(texture) / (width * height);
  const parts: Promise<TexturePart>[] = [];
  for (let mipLevel = 0; mipLevel < mipLevelCount; mipLevel++) {
    const layout = {
      bytesPerRow: roundUp((width >> mipLevel) * texelBytes, ROW_ALIGNMENT),
      rowsPerImage: height >> mipLevel,
    };
    const layerBytes = layout.bytesPerRow * layout.rowsPerImage;
    const layersPerPart = Math.ceil(PART_BYTES / layerBytes);
    for (let layer = 0; layer < layerCount; layer += layersPerPart) {
      const place = { mipLevel, origin: [0, 0, layer] };
      const size = [width >> mipLevel, height >> mipLevel, Math.min(layersPerPart, layerCount - layer)];
      const read = commands.readWith(layerBytes * size[2], (buffer) =>
        commands.encoder.copyTextureToBuffer({ texture, ...place }, { buffer, ...layout }, size),
      );
      parts.push(read.then(({ buffer }) => ({ place, layout, size, bytes: buffer })));
    }
  }
  return { format, size: [width, height, layerCount], mipLevelCount, parts: await Promise.all(parts) };
}

function uploadTexture(
  gpu: GpuContext,
  label: string,
  { parts, ...description }: TextureCopy,
  dimension: GPUTextureViewDimension,
): GPUTextureView {
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
  const texture = gpu.memory.texture('textures', { label, usage, ...description });
  for (const { place, layout, size, bytes } of parts)
    gpu.device.queue.writeTexture({ texture, ...place }, bytes, layout, size);
  return texture.createView({ label, dimension });
}
