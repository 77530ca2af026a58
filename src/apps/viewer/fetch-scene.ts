import type { Model } from 'voxelight';
import { identifyFile, readVox, readWorld } from 'voxelight/formats';
import { readScene, type Scene, sceneOfWorld } from 'voxelight/scene';
import { download, USUAL_TIMEOUT_SECONDS } from '../../base/download.js';

export interface FetchedScene {
  scene: Scene;
  readFile: (path: string) => Promise<Uint8Array>;
  /** Of an animated model, which a scene cannot hold. */
  frames?: Model[];
}

/** The scene's name for the file itself, whose address need not have one. */
const MAIN_FILE = 'src';

/** Any file that Voxelight opens, as a scene. The files that it names are looked for beside it. */
export async function fetchScene(url: URL, resolution: number, signal: AbortSignal): Promise<FetchedScene> {
  const bytes = await fetchBytes(url, signal);
  const readFile = async (path: string): Promise<Uint8Array> =>
    path === MAIN_FILE
      ? bytes
      : fetchBytes(new URL(path.split(/[/\\]/).map(encodeURIComponent).join('/'), url), signal);

  const isZip = String.fromCharCode(...bytes.subarray(0, 2)) === 'PK';
  const kind = isZip ? 'region' : identifyFile(bytes);
  if (kind === 'scene') return { scene: readScene(bytes), readFile };
  if (kind === 'region') return { scene: readScene({ save: { path: MAIN_FILE } }), readFile };
  if (kind === 'world') return { scene: { ...sceneOfWorld(readWorld(bytes).metadata), world: MAIN_FILE }, readFile };
  const vox = kind === 'vox' ? readVox(bytes) : undefined;
  if (vox && vox.frameCount > 1) return { scene: readScene({}), readFile, frames: vox.frames() };
  return { scene: readScene({ models: [{ file: MAIN_FILE, resolution }] }), readFile };
}

async function fetchBytes(url: URL, signal: AbortSignal): Promise<Uint8Array> {
  return (await download(url, USUAL_TIMEOUT_SECONDS, { signal })).bytes;
}
