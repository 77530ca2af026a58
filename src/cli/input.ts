import { basename, dirname, resolve } from 'node:path';
import { identifyFile, readWorld } from 'voxelight/formats';
import { readScene, type Scene, sceneOfWorld } from 'voxelight/scene';
import type { Arguments } from './arguments.js';
import { readBytes } from './files.js';

const USUAL_SIZE = [640, 360];

/** A scene, and the bytes of each file that it names, by that name. */
export interface Input {
  scene: Scene & { size: number[] };
  files: Map<string, Uint8Array>;
}

/** Any input as a scene. A model or a saved world is a scene of that one file. */
export async function readInput(
  path: string,
  { size, resolution, sliceWidth, sliceHeight }: Arguments,
): Promise<Input> {
  const bytes = await readBytes(path);
  const kind = identifyFile(bytes);
  const file = basename(path);
  const files = new Map<string, Uint8Array>();
  let scene: Scene;
  if (kind === 'scene') {
    scene = readScene(bytes);
    const placed = [...scene.models, ...scene.props].map((entry) => entry.file);
    for (const name of new Set([...placed, ...Object.values(scene.textures), ...(scene.world ? [scene.world] : [])])) {
      // A scene written on Windows may separate folders with backslashes.
      files.set(name, await readBytes(resolve(dirname(path), name.replaceAll('\\', '/'))));
    }
  } else {
    files.set(file, bytes);
    scene =
      kind === 'world'
        ? { ...sceneOfWorld(readWorld(bytes).metadata), world: file }
        : readScene({ models: [{ file, resolution, width: sliceWidth, height: sliceHeight }] });
  }
  return { scene: { ...scene, size: size ?? scene.size ?? USUAL_SIZE }, files };
}
