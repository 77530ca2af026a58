import type { Model } from 'voxelight';
import { readVox } from 'voxelight/formats';
import { readScene, type Scene, sceneOfFile } from 'voxelight/scene';
import { download, USUAL_TIMEOUT_SECONDS } from '../../base/download.js';

export interface FetchedScene {
  scene: Scene;
  readFile: (path: string) => Promise<Uint8Array>;
  /** The frames of an animated model, which a scene cannot hold. */
  frames?: Model[];
}

/** The scene's name for the file itself, whose address need not have one. */
const MAIN_FILE = 'src';

/** Fetches any file that Voxelight opens, as a scene. Side files are fetched from the same folder. */
export async function fetchScene(
  url: URL,
  packUrls: URL[],
  resolution: number,
  signal: AbortSignal,
): Promise<FetchedScene> {
  const bytes = await fetchBytes(url, signal);
  const packs = new Map(packUrls.map((pack, index) => [`pack ${index + 1}`, pack]));
  const readFile = async (path: string): Promise<Uint8Array> =>
    path === MAIN_FILE
      ? bytes
      : fetchBytes(packs.get(path) ?? new URL(path.split(/[/\\]/).map(encodeURIComponent).join('/'), url), signal);

  const scene = sceneOfFile(bytes, MAIN_FILE, { resolution });
  if (packs.size > 0) scene.packs = [...(scene.packs ?? []), ...packs.keys()];
  const vox = String.fromCharCode(...bytes.subarray(0, 4)) === 'VOX ' ? readVox(bytes) : undefined;
  return vox && vox.frameCount > 1 ? { scene: readScene({}), readFile, frames: vox.frames() } : { scene, readFile };
}

async function fetchBytes(url: URL, signal: AbortSignal): Promise<Uint8Array> {
  return (await download(url, USUAL_TIMEOUT_SECONDS, { signal })).bytes;
}
