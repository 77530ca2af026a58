// Reads a file off the main thread. Models and worlds come back packed, and unpack in a moment.
import { VoxelightError } from 'voxelight';
import { identifyFile, readGltf, readSlices, readVox, readWorld, sendModel } from 'voxelight/formats';

export interface ParseRequest {
  file: File;
  sliceWidth?: number;
}

export type Parsed = Awaited<ReturnType<typeof parse>>;

const MAX_FRAMES = 64;

async function parse({ file, sliceWidth }: ParseRequest) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const kind = identifyFile(bytes);
  if (kind === 'gltf') return { kind, triangles: await readGltf(bytes) } as const;
  if (kind === 'slices')
    return { kind: 'model', frames: [sendModel(await readSlices(bytes, { width: sliceWidth }))] } as const;
  if (kind === 'world') readWorld(bytes);
  if (kind !== 'vox') return { kind, bytes } as const;
  const scene = readVox(bytes);
  return {
    kind: 'model',
    frames: (scene.frameCount <= MAX_FRAMES ? scene.frames() : [scene.flatten()]).map(sendModel),
  } as const;
}

addEventListener('message', ({ data }: MessageEvent<ParseRequest>) => {
  parse(data).then(
    (parsed) => postMessage({ parsed }),
    (error: Error) =>
      postMessage({ message: error.message, code: error instanceof VoxelightError ? error.code : 'corrupt-file' }),
  );
});
