import { readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { identifyFile, openFile } from 'voxelight/formats';
import { readScene, type Scene, type SceneFiles, sceneOfFile } from 'voxelight/scene';
import { leadsOutOf, readBytes } from '../../maps/disk/files.js';
import { asFileInput, isFolderOrZip, type LazyFile, listFiles } from '../../maps/disk/lazy-files.js';
import type { Arguments } from './arguments.js';
import type { KeptFiles } from './kept-files.js';
import { optionsOf } from './set-option.js';
import { styled } from './styling.js';

const USUAL_SIZE = [640, 360];

/** A scene, and the path of each file that it needs, keyed by the name that the scene uses. */
export interface Input {
  scene: Scene & { size: number[] };
  paths: Map<string, string>;
  /** The files of the scene's save and resource packs, which are read in ranges. */
  lazyFiles: Map<string, LazyFile[]>;
  /** Whether any model or prop is triangles, which only a GPU makes into voxels. */
  hasTriangles: boolean;
}

/**
 * Reads any input as a scene. A model, a world file or a Minecraft save becomes a scene of that one item. Every file
 * that is read is added to `kept`.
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
  let hasTriangles = false;
  for (const name of new Set([...scene.models, ...scene.props].map((entry) => entry.file))) {
    const folder = name.replace(/[^/\\]*$/, '');
    if (await inspectModel(paths.get(name)!, (side, place) => need(folder + side, place))) hasTriangles = true;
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
  const overrides = optionsOf(args);
  // No page lays this canvas out, so a ratio from `--set` is applied here.
  const ratio = Number(overrides.pixelRatio ?? 1);
  const pixels = (size ?? scene.size ?? USUAL_SIZE).map((side) => Math.max(1, Math.round(side * ratio)));
  return { scene: { ...styled(scene, args, overrides), save, packs, size: pixels }, paths, lazyFiles, hasTriangles };
}

/** For a task that runs in this process. */
export function filesOnDisk({ paths, lazyFiles }: Input): Required<Pick<SceneFiles, 'readFile' | 'openPath'>> {
  return {
    readFile: async (name) =>
      paths.has(name) ? readBytes(paths.get(name)!) : Promise.reject(new Error(`${name} was not found.`)),
    openPath: async (name) => asFileInput(lazyFiles.get(name)!),
  };
}

/**
 * Says whether a model is triangles, and finds its side files. Only reading a glTF or OBJ file tells which of those it
 * uses. The page reads it again, and gives the warnings.
 */
async function inspectModel(modelPath: string, need: (side: string, place: string) => string): Promise<boolean> {
  const bytes = await readBytes(modelPath);
  const kind = kindOf(bytes);
  if (kind && kind !== 'gltf') return false;
  const isGlb = bytes.toString('latin1', 0, 4) === 'glTF';
  if (isGlb && !bytes.includes('"uri"')) return kind === 'gltf';
  const readFile = async (side: string): Promise<Uint8Array> => {
    const place = await findInside(dirname(modelPath), side);
    const sideBytes = await readBytes(place);
    need(side, place);
    return sideBytes;
  };
  // A file that is no model at all is refused by the page, with its place in the scene.
  const opened = await openFile(bytes, { readFile, onWarning: () => {} }).catch((error: unknown) =>
    isGlb || kind === 'gltf' ? Promise.reject(error) : undefined,
  );
  return opened?.kind === 'triangles';
}

/** Undefined for OBJ and STL, and for a file that is of no known kind. */
function kindOf(bytes: Uint8Array): string | undefined {
  try {
    return identifyFile(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Finds a file inside a folder, ignoring case if no name matches exactly, as files from Windows need. Links must stay
 * inside.
 */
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
