import { messageOf, show, VoxelightError, warnOnConsole } from '../base/errors.js';
import { defineStandardBlocks } from '../blocks/index.js';
import { openFile, readWorld, type VoxScene } from '../formats/index.js';
import type { SaveView } from '../minecraft/index.js';
import type { RendererOptions } from '../renderer/options.js';
import { Renderer } from '../renderer/renderer.js';
import { voxelize } from '../voxelize/voxelize.js';
import { CHUNK_SIZE, type Vec3, vec3 } from '../voxels/space.js';
import { AIR, rgb, type Voxel } from '../voxels/voxel.js';
import type { BlockDefinition } from '../world/block-types/definition.js';
import type { Model } from '../world/model.js';
import { placedBounds } from '../world/placed-bounds.js';
import type { Prop } from '../world/prop.js';
import { World } from '../world/world.js';
import { frameWorld } from './framing.js';
import { attachSave, loadSchematic, type OpenPath, restoreStates, usePacks } from './minecraft.js';
import { type Scene, sceneError } from './schema.js';
import { createTerrain, openingViewOf, type SceneTerrain } from './terrain.js';

export interface SceneFiles {
  /** Gives the bytes of a file that the scene names, or of a side file in the folder of a glTF file that it names. */
  readFile?: (path: string) => Promise<Uint8Array>;
  /**
   * Gives a Minecraft save or a resource pack, which may be a folder, or too large to read whole. Default: `readFile`.
   */
  openPath?: OpenPath;
  /**
   * Starts a worker that serves `createLandscape` for a seed, or `createRiverlands` if `land` says so. Without it,
   * terrain is generated on this thread.
   */
  terrainWorker?: (seed: string, land?: SceneTerrain['land']) => Worker;
  /**
   * Receives messages about anything left out of a model, a save or a pack, and about a block's unknown fields.
   * Default: `console.warn`.
   */
  onWarning?: (message: string) => void;
}

/** Without workers, a scene is usually loaded for one picture, and has no frames to keep smooth. */
const SLICE_MILLISECONDS = 50;

/** Runs one step of building, and adds the path within the scene to any error. */
async function at<Result>(path: string, step: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (cause) {
    if (cause instanceof VoxelightError && cause.code === 'device-lost') throw cause;
    throw sceneError(path, `failed: ${messageOf(cause)}`, cause);
  }
}

/** Builds a scene in a new world, which also gets the standard blocks. `device` is needed for glTF files. */
export async function buildScene(
  scene: Scene,
  world: World,
  files: SceneFiles & { device?: GPUDevice } = {},
): Promise<void> {
  await build(scene, world, files);
}

/** The views that a scene's files suggest: a save's, or the camera of a scene's only model. */
interface Views {
  save?: SaveView;
  model?: Scene['camera'];
}

async function build(scene: Scene, world: World, files: SceneFiles & { device?: GPUDevice }): Promise<Views> {
  const {
    onWarning = warnOnConsole,
    readFile = (path) => Promise.reject(new Error(`${show(path)} was not given`)),
    openPath = readFile,
  } = files;
  if (scene.save && scene.terrain) throw sceneError('save', 'takes the place of terrain. Leave one of them out.');
  const unsubscribe = world.on('warning', ({ message }) => onWarning(message));
  try {
    return await addContent(scene, world, { ...files, onWarning, readFile, openPath });
  } finally {
    unsubscribe();
  }
}

type CompleteFiles = SceneFiles & Required<Omit<SceneFiles, 'terrainWorker'>> & { device?: GPUDevice };

async function addContent(scene: Scene, world: World, files: CompleteFiles): Promise<Views> {
  const { terrainWorker, readFile, openPath } = files;
  const standard = defineStandardBlocks(world);
  const terrain = scene.terrain && createTerrain(scene.terrain, standard, world);
  await addTextures(scene, world, readFile);
  for (const [index, block] of scene.blocks.entries()) {
    await at(`blocks[${index}]`, () => world.defineBlock(block as unknown as BlockDefinition));
  }
  if (scene.packs) await at('packs', () => usePacks(scene.packs!, world, openPath));
  const view = scene.save && (await at('save', () => attachSave(scene.save!, world, openPath)));
  if (scene.terrain) {
    const { seed, land } = scene.terrain;
    world.setTerrain(terrainWorker ? () => terrainWorker(seed, land) : terrain!, {
      sliceMilliseconds: SLICE_MILLISECONDS,
    });
  }
  if (scene.world) {
    await at('world', async () => readWorld(await readFile(scene.world!)).restore(world));
    await at('world', () => restoreStates(world));
  }

  for (const [index, { voxel, at: cell, min, max, liquid, ...options }] of scene.fills.entries()) {
    const value = await at(`fills[${index}].voxel`, () =>
      world.variant(voxelOf(world, voxel), { ...options, liquid: liquid ? voxelOf(world, liquid) : null }),
    );
    await at(`fills[${index}]`, () =>
      cell ? world.set(cell[0], cell[1], cell[2], value) : world.fill({ min: min!, max: max! }, value),
    );
  }
  let savedCamera: Scene['camera'];
  for (const [index, entry] of scene.models.entries()) {
    await at(`models[${index}] (${entry.file})`, async () => {
      const { model, camera } = await loadModel(entry, world, files);
      world.paste(model, entry.at ?? [0, 0, 0], entry);
      savedCamera = camera ?? undefined;
    });
  }
  // Props of one file share their model, on the GPU too.
  const models = new Map<string, Model>();
  const props: Prop[] = [];
  for (const [index, entry] of scene.props.entries()) {
    const { position, pivot, parent, rotation, scale, ...source } = entry;
    const key = JSON.stringify(source);
    await at(`props[${index}] (${entry.file})`, async () => {
      models.set(key, models.get(key) ?? (await loadModel(entry, world, files)).model);
      if (parent !== undefined && !props[parent]) throw new Error('Its parent must be the index of an earlier prop.');
      props.push(world.addProp(models.get(key)!, { position, pivot, parent: props[parent ?? -1], rotation, scale }));
    });
  }
  for (const [index, light] of scene.lights?.entries() ?? []) await at(`lights[${index}]`, () => world.addLight(light));
  return { save: view, model: isOneUnmovedModel(scene) ? savedCamera : undefined };
}

/** Only then does the camera in a model's file still point at the whole scene. */
function isOneUnmovedModel({ models, fills, props, world }: Scene): boolean {
  if (models.length !== 1 || fills.length + props.length > 0 || world) return false;
  return !models[0].at && !models[0].quarterTurns && !models[0].frame;
}

/** A texture with the name of a standard one replaces that. */
async function addTextures(scene: Scene, world: World, readFile: (path: string) => Promise<Uint8Array>): Promise<void> {
  const { textures, animations = {}, atlases = [] } = scene;
  const stray = Object.keys(animations).find((name) => !Object.hasOwn(textures, name));
  if (stray !== undefined) throw sceneError(`animations.${stray}`, 'names none of the textures.');
  for (const [index, { file, ...atlas }] of atlases.entries()) {
    await at(`atlases[${index}]`, async () => world.defineAtlas({ ...atlas, image: await readFile(file) }));
  }
  for (const [name, path] of Object.entries(textures)) {
    const method = world.textures.sheetOf.has(name) ? 'replaceTexture' : 'defineTexture';
    await at(`textures.${name}`, async () => world[method](name, await readFile(path), animations[name]));
  }
}

/**
 * Creates a renderer that shows a scene. `options` override the scene's own. If the scene has no camera, the renderer
 * frames the placed models, or else looks over the save or the terrain.
 */
export async function openScene(scene: Scene, options: SceneFiles & Omit<RendererOptions, 'world'>): Promise<Renderer> {
  const { readFile, openPath, terrainWorker, onWarning, ...given } = options;
  const world = new World();
  const { canvas } = given;
  const [width, height] = canvas ? [canvas.width, canvas.height] : (scene.size ?? [16, 9]);
  const renderer = await Renderer.create({ timeOfDay: scene.time, ...scene.options, ...given, world }).catch(
    (error: unknown) => {
      throw error instanceof VoxelightError && error.code === 'invalid-argument'
        ? sceneError('options', `failed: ${error.message}`, error)
        : error;
    },
  );
  try {
    // The scene's warnings go to `onWarning`, and need not also reach the console through the renderer.
    const unsubscribe = renderer.on('warning', () => {});
    const view = await build(scene, world, {
      readFile,
      openPath,
      terrainWorker,
      onWarning,
      device: renderer.device,
    }).finally(unsubscribe);
    await at('camera', () => aim(renderer, scene, width / height, view));
    return renderer;
  } catch (error) {
    renderer.destroy();
    throw error;
  }
}

/** A model looks best through a longer lens than a player's. */
export const MODEL_FOV = 35;
export const MODEL_SKY_LIGHT = 11;

function aim(renderer: Renderer, scene: Scene, aspect: number, { save, model }: Views): void {
  const { camera, world } = renderer;
  const lookWith = ({ eye, target, fov = camera.fov, orthographicHeight }: NonNullable<Scene['camera']>): void => {
    const heightAtTarget =
      2 * Math.hypot(...vec3((axis) => eye[axis] - target[axis])) * Math.tan((fov * Math.PI) / 360);
    camera.fov = fov;
    camera.orthographicHeight = orthographicHeight ?? (scene.orthographic ? heightAtTarget : null);
    camera.lookAt(eye, target);
  };
  const [bounds, from] = [placedBounds(world), scene.view && directionOfView(scene.view)];
  if (scene.camera) return lookWith(scene.camera);
  if (!bounds) {
    const [eye, target] = openingViewOf(scene.terrain);
    const view = save?.framed ?? { eye, target };
    const distance = Math.hypot(...vec3((axis) => view.eye[axis] - view.target[axis]));
    return lookWith(from ? { ...view, eye: vec3((axis) => view.target[axis] + from[axis] * distance) } : view);
  }
  camera.fov = MODEL_FOV;
  if (scene.orthographic) camera.orthographicHeight = 1;
  if (model && !from) lookWith(model);
  else frameWorld(camera, world, aspect, from);
  if (world.terrain) return;
  // However large the model, it is all at full detail, and none of it is black.
  const reach = 2 * Math.hypot(...vec3((axis) => camera.position[axis] - (bounds.min[axis] + bounds.max[axis]) / 2));
  const { detailDistance, viewDistance } = renderer.settings;
  const minSkyLight = 'minSkyLight' in scene.options ? undefined : MODEL_SKY_LIGHT;
  renderer.configure({ detailDistance: detailDistance ?? Math.max(reach, viewDistance, CHUNK_SIZE), minSkyLight });
}

/** The way to a camera that is some degrees to the right of the front, which is +z, and some degrees up. */
function directionOfView([around, up]: number[]): Vec3 {
  // Straight above, the picture's top would be undefined.
  const [azimuth, elevation] = [around, Math.max(-89.99, Math.min(89.99, up))].map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  return [Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation), Math.cos(azimuth) * Math.cos(elevation)];
}

function voxelOf(world: World, voxel: Scene['fills'][number]['voxel']): Voxel {
  if (typeof voxel !== 'string')
    return rgb(voxel.color[0], voxel.color[1], voxel.color[2], { alpha: voxel.color[3], glow: voxel.glow });
  if (/^#([\da-f]{2}){3,4}$/i.test(voxel)) {
    const [red, green, blue, alpha] = voxel.match(/\w\w/g)!.map((byte) => parseInt(byte, 16));
    return rgb(red, green, blue, { alpha });
  }
  const block = world.findBlock(voxel) ?? (voxel === 'air' ? AIR : null);
  if (block === null) throw new Error(`${show(voxel)} is no block, and no colour like "#ff8800".`);
  return block;
}

/** A model, and the camera that its file holds, if any. */
async function loadModel(
  { file, width, height, frame, resolution, fill }: Scene['models' | 'props'][number],
  world: World,
  files: CompleteFiles,
): Promise<{ model: Model; camera?: VoxScene['camera'] }> {
  const bytes = await files.readFile(file);
  const folder = file.replace(/[^/\\]*$/, '');
  const onWarning = (message: string): void => files.onWarning(`${file}: ${message}`);
  const opened = await openFile(bytes, { width, height, onWarning, readFile: (path) => files.readFile(folder + path) });
  switch (opened.kind) {
    case 'voxels':
      return { model: opened.voxels.flatten(frame), camera: opened.voxels.camera };
    case 'triangles':
      return { model: await voxelize(files.device!, opened.triangles, { resolution, fill, onWarning }) };
    case 'schematic':
      return { model: await loadSchematic(bytes, world) };
    default:
      throw new Error(`It is a ${opened.kind} file, not a model.`);
  }
}
