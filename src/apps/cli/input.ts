import { readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { identifyFile, readGltf } from 'voxelight/formats';
import { readScene, type Scene, sceneOfFile } from 'voxelight/scene';
import { leadsOutOf, readBytes } from '../../maps/disk/files.js';
import { isFolderOrZip, type LazyFile, listFiles } from '../../maps/disk/lazy-files.js';
import type { Arguments } from './arguments.js';
import type { KeptFiles } from './kept-files.js';
import { styled } from './styling.js';

const USUAL_SIZE = [640, 360];

/** A scene, and where on the disk each file that it needs is, by the name under which it will ask for it. */
export interface Input {
  scene: Scene & { size: number[] };
  paths: Map<string, string>;
  /** The same for its save and its packs, which are not read whole. */
  lazyFiles: Map<string, LazyFile[]>;
}

/**
 * Any input as a scene. A model, a saved world or a Minecraft save is a scene of just that. All that it reads is added
 * to `kept`.
 */
export async function readInput(path: string, args: Arguments, kept: KeptFiles): Promise<Input> {
  const { size, resolution, sliceWidth: width, sliceHeight: height, dimension, cut, unfinished } = args;
  const paths = new Map<string, string>();
  const need = (name: string, place: string): string => {
    kept.add(place);
    paths.set(name, place);
    return place;
  };
  kept.add(path);
  const bytes = (await isFolderOrZip(path)) ? undefined : await readBytes(path);
  const file = basename(resolve(path));
  const scene = bytes ? sceneOfFile(bytes, file, { resolution, width, height }) : readScene({ save: { path: file } });
  // A scene written on Windows may separate folders with backslashes.
  const placeOf = (name: string): string =>
    name === file ? path : resolve(dirname(resolve(path)), name.replaceAll('\\', '/'));
  const placed = [...scene.models, ...scene.props, ...(scene.atlases ?? [])].map((entry) => entry.file);
  for (const name of [...placed, ...Object.values(scene.textures), ...(scene.world ? [scene.world] : [])]) {
    need(name, placeOf(name));
  }
  for (const name of new Set([...scene.models, ...scene.props].map((entry) => entry.file))) {
    const folder = name.replace(/[^/\\]*$/, '');
    await findSideFiles(paths.get(name)!, (side, place) => need(folder + side, place));
  }
  const save = scene.save && {
    path: scene.save.path,
    dimension: dimension ?? scene.save.dimension,
    cut: cut ?? scene.save.cut,
    unfinished: unfinished ?? scene.save.unfinished,
  };
  const packs = args.pack ? [...(scene.packs ?? []), ...args.pack.map((pack) => resolve(pack))] : scene.packs;
  const lazyFiles = new Map<string, LazyFile[]>();
  for (const name of [...(save ? [save.path] : []), ...(packs ?? [])]) {
    lazyFiles.set(name, await listFiles(placeOf(name)));
    for (const { place } of lazyFiles.get(name)!) kept.add(place);
  }
  return { scene: { ...styled(scene, args), save, packs, size: size ?? scene.size ?? USUAL_SIZE }, paths, lazyFiles };
}

/** Only reading a glTF file tells which of its side files it uses. The page reads it again, and gives the warnings. */
async function findSideFiles(modelPath: string, need: (side: string, place: string) => string): Promise<void> {
  const bytes = await readBytes(modelPath);
  const isGlb = bytes.toString('latin1', 0, 4) === 'glTF';
  if (isGlb ? !bytes.includes('"uri"') : !isGltf(bytes)) return;
  const readFile = async (side: string): Promise<Uint8Array> =>
    readBytes(need(side, await findInside(dirname(modelPath), side)));
  await readGltf(bytes, { readFile, onWarning: () => {} });
}

export function isGltf(bytes: Uint8Array): boolean {
  try {
    return identifyFile(bytes) === 'gltf';
  } catch {
    // The page refuses it, and says where in the scene it is.
    return false;
  }
}

/** Where names do not match exactly they may differ in case, as in files from Windows. A link must not lead outside. */
async function findInside(folder: string, path: string): Promise<string> {
  let place = folder;
  for (const name of path.split('/')) {
    const names = await readdir(place).catch((): string[] => []);
    const fold = (text: string): string => text.normalize().toLowerCase();
    place = join(place, names.includes(name) ? name : (names.find((other) => fold(other) === fold(name)) ?? name));
  }
  if (await leadsOutOf(folder, place)) throw new Error(`${place} is a link that leads out of the model's folder.`);
  return place;
}
