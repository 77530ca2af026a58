// Reads a file off the main thread. Models and worlds come back packed, and unpack in a moment.

import { openFile, sendModel, type SlicesOptions } from 'voxelight/formats';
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
  const opened = await openFile(bytes, { ...slices, readFile, folder, onWarning: (warning) => warnings.push(warning) });
  if (opened.kind === 'triangles') return { ...opened, warnings };
  if (opened.kind !== 'voxels') return { kind: opened.kind, bytes, warnings };
  const { kind, voxels } = opened;
  const frames = voxels.frameCount <= MAX_FRAMES ? voxels.frames() : [voxels.flatten()];
  return { kind, frames: frames.map(sendModel), warnings };
}

serveCalls(parse);
