// Reads a file off the main thread. Models and worlds come back packed, and unpack in a moment.

import { type ErrorCode, VoxelightError } from 'voxelight';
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

export interface ParseRequest {
  blob: Blob;
  /** Its folder within the folder or zip that it came in. */
  folder: string;
  slices: SlicesOptions;
}

export type Parsed = Awaited<ReturnType<typeof parse>>;

/** The page answers `sideFile` on the message's port, with bytes or an Error. */
export type WorkerMessage =
  | { parsed: Parsed }
  | { warning: string }
  | { sideFile: string }
  | { message: string; code: ErrorCode };

const MAX_FRAMES = 64;

function send(message: WorkerMessage, ...transfer: MessagePort[]): void {
  postMessage(message, { transfer });
}

function readFile(sideFile: string): Promise<Uint8Array> {
  const { port1, port2 } = new MessageChannel();
  send({ sideFile }, port2);
  return new Promise(
    (resolve, reject) => (port1.onmessage = ({ data }) => (data instanceof Error ? reject(data) : resolve(data))),
  );
}

async function parse({ blob, folder, slices }: ParseRequest) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const kind = identifyFile(bytes);
  if (kind === 'gltf') {
    return {
      kind,
      triangles: await readGltf(bytes, { readFile, folder, onWarning: (warning) => send({ warning }) }),
    } as const;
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

addEventListener('message', ({ data }: MessageEvent<ParseRequest>) => {
  parse(data).then(
    (parsed) => send({ parsed }),
    (error: Error) =>
      send({ message: error.message, code: error instanceof VoxelightError ? error.code : 'corrupt-file' }),
  );
});
