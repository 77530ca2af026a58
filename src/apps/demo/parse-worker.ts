// Reads a file off the main thread. Models and worlds come back packed, and unpack in a moment.

import {
  identifyFile,
  readGltf,
  readGox,
  readSlices,
  readVox,
  readWorld,
  sendModel,
  type SlicesOptions,
} from 'voxelight/formats';
import { serveCalls } from '../../base/worker-calls.js';

interface ParseRequest {
  blob: Blob;
  /** The file's folder within the dropped folder or zip. */
  folder: string;
  slices: SlicesOptions;
}

export type Parse = typeof parse;
export type Parsed = Awaited<ReturnType<Parse>>;

const MAX_FRAMES = 64;

async function parse({ blob, folder, slices }: ParseRequest, readFile: (path: string) => Promise<Uint8Array>) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const warnings: string[] = [];
  const kind = identifyFile(bytes);
  if (kind === 'gltf') {
    const triangles = await readGltf(bytes, { readFile, folder, onWarning: (warning) => warnings.push(warning) });
    return { kind, triangles, warnings } as const;
  }
  if (kind === 'slices') return { kind: 'model', frames: [sendModel(await readSlices(bytes, slices))] } as const;
  if (kind === 'gox') return { kind: 'model', frames: [sendModel(await readGox(bytes))] } as const;
  if (kind === 'world') readWorld(bytes);
  if (kind !== 'vox') return { kind, bytes } as const;
  const scene = readVox(bytes);
  return {
    kind: 'model',
    frames: (scene.frameCount <= MAX_FRAMES ? scene.frames() : [scene.flatten()]).map(sendModel),
  } as const;
}

serveCalls(parse);
