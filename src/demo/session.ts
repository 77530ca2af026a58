import { History, Renderer, type RendererOptions, VoxelightError, World } from 'voxelight';
import type { Metadata } from 'voxelight/formats';
import { OPENING_VIEW, RIVERLANDS_VIEW } from 'voxelight/landscape';
import { buildScene, readScene, type Scene, sceneOfWorld } from 'voxelight/scene';
import { WorldStore } from 'voxelight/storage';
import { type Address, aimByAddress, describeCamera, loadAddress, noteInAddress } from '../ui/address.js';
import { ask, tellError, tellErrors } from '../ui/messages.js';
import { restoreMinecraftBlocks } from './minecraft.js';
import { startTerrainWorker } from './start-terrain-worker.js';
import type { Visit } from './visit.js';

const OPENING_TIME = 15.8;
const REMEMBER_MILLISECONDS = 500;

/**
 * One world on screen, and all that belongs to it. Opening another loads the page afresh, except for a visit, whose
 * files would not survive that.
 */
export class Session {
  readonly history: History;
  private hasUnsavedEdits = false;
  private readonly ending = new AbortController();

  static async open(canvas: HTMLCanvasElement, address: Address): Promise<Session> {
    const world = new World();
    if (address.tiles) return Session.openMap(canvas, world, address);
    const saved = await WorldStore.list().catch(() => []);
    const metadata = saved.find(({ name }) => name === address.world)?.metadata ?? {
      terrain: { seed: address.seed, ...(address.land && { land: address.land }) },
    };
    const scene = sceneOfWorld(metadata);
    await buildScene(scene, world, { terrainWorker: startTerrainWorker });
    const renderer = await createRenderer(canvas, world, scene, address);
    const [eye, target] = scene.camera
      ? [scene.camera.eye, scene.camera.target]
      : scene.terrain?.land === 'riverlands'
        ? RIVERLANDS_VIEW
        : OPENING_VIEW;
    if (!aimByAddress(renderer.camera, address)) renderer.camera.lookAt(eye, target);
    noteInAddress({ seed: scene.terrain?.seed ?? null, land: scene.terrain?.land ?? null });
    const store = await openStore(address.world, world);
    await restoreMinecraftBlocks(world).catch(tellError);
    return new Session(address.world, renderer, metadata, store, false);
  }

  /** What is built on a published map is not saved either. */
  private static async openMap(canvas: HTMLCanvasElement, world: World, address: Address): Promise<Session> {
    // People copy the address of the map's page as often as that of its tiles.
    const given = new URL(address.tiles!, location.href);
    const isOfTiles = /\/tiles\/?$|\/map\.json$/.test(given.pathname);
    if (!isOfTiles) given.pathname = given.pathname.replace(/\/([^/]*\.html)?$|$/, '/tiles/');
    const tiles = await (await import('voxelight/tiles')).openTiles(given);
    const { settings, ...camera } = await tiles.attach(world);
    const renderer = await createRenderer(canvas, world, readScene({ camera, options: settings }), address);
    if (!aimByAddress(renderer.camera, address)) renderer.camera.lookAt(camera.eye, camera.target);
    return new Session(tiles.title ?? 'map', renderer, {}, undefined, false);
  }

  /** What is built during a visit is not saved, and the page's address stays that of the world before it. */
  static async visit(canvas: HTMLCanvasElement, { name, world, scene }: Visit, address: Address): Promise<Session> {
    return new Session(name, await createRenderer(canvas, world, scene, address), {}, undefined, true);
  }

  private constructor(
    readonly name: string,
    readonly renderer: Renderer,
    private readonly origin: Metadata,
    readonly store: WorldStore | undefined,
    isVisit: boolean,
  ) {
    this.history = new History(renderer.world);
    renderer.world.on('change', () => (this.hasUnsavedEdits = true));
    if (store && !store.readOnly) keepSavesAfterFirstEdit(renderer.world);
    store?.on('saved', () => (this.hasUnsavedEdits = false));
    store?.on('error', (error) => tellError(error, 'Not saved'));
    addEventListener('beforeunload', (event) => this.hasUnsavedEdits && event.preventDefault(), {
      signal: this.signal,
    });
    if (isVisit) return;
    this.remember();
    const timer = setInterval(() => this.remember(), REMEMBER_MILLISECONDS);
    this.signal.addEventListener('abort', () => clearInterval(timer));
  }

  /** Aborted when the session has been closed. */
  get signal(): AbortSignal {
    return this.ending.signal;
  }

  get world(): World {
    return this.renderer.world;
  }

  /** The scene fields that go with the world's edits. */
  get metadata(): Metadata {
    const { camera, settings } = this.renderer;
    const target = camera.position.map((value, axis) => value + camera.direction[axis]);
    return { ...this.origin, camera: { eye: camera.position, target, fov: camera.fov }, time: settings.timeOfDay };
  }

  /** Loads the page with another address, once nothing would be lost by that, or the user accepts the loss. */
  async leave(changes: Parameters<typeof loadAddress>[0]): Promise<void> {
    if (await this.mayEnd())
      loadAddress('seed' in changes || 'world' in changes ? { tiles: null, ...changes } : changes);
  }

  /** Like `leave`, for another session on this page. Returns whether it has ended. */
  async close(): Promise<boolean> {
    if (!(await this.mayEnd())) return false;
    this.ending.abort();
    await this.store?.close().catch(() => {});
    this.renderer.destroy();
    this.world.setSource(null);
    return true;
  }

  private async mayEnd(): Promise<boolean> {
    await this.store?.flush().catch(() => {});
    const warning = 'What you have built here could not be saved. Export the world first if you want to keep it.';
    if (this.hasUnsavedEdits && !(await ask('Leave without saving?', warning, 'Leave'))) return false;
    this.hasUnsavedEdits = false;
    return true;
  }

  private remember(): void {
    if (this.store) this.store.metadata = this.metadata;
    noteInAddress({ camera: describeCamera(this.renderer.camera) });
  }
}

async function createRenderer(
  canvas: HTMLCanvasElement,
  world: World,
  scene: Scene,
  address: Address,
): Promise<Renderer> {
  const options: Partial<RendererOptions> = scene.options;
  const renderer = await Renderer.create({
    ...options,
    device: undefined,
    canvas,
    world,
    quality: address.quality ?? options.quality,
    viewDistance: address.distance ?? options.viewDistance,
    timeOfDay: address.time ?? scene.time ?? options.timeOfDay ?? OPENING_TIME,
  });
  if (scene.camera?.fov) renderer.camera.fov = scene.camera.fov;
  tellErrors(renderer);
  return renderer;
}

/**
 * Asks the browser not to evict the saved worlds when the disk runs low or the site goes unvisited. Firefox puts that
 * question to the user, so it waits until there is something to lose.
 */
function keepSavesAfterFirstEdit(world: World): void {
  const unsubscribe = world.on('change', () => {
    unsubscribe();
    keepSaves();
  });
}

function keepSaves(): void {
  navigator.storage?.persist?.().catch(() => {});
}

/** Without a store the world still opens, and what was saved is left untouched. */
async function openStore(name: string, world: World): Promise<WorldStore | undefined> {
  try {
    return await WorldStore.open(name, world);
  } catch (error) {
    tellError(error, 'Edits here will not be saved');
    const isLocked = error instanceof VoxelightError && error.code === 'storage-locked';
    return isLocked ? WorldStore.open(name, world, { readOnly: true }).catch(() => undefined) : undefined;
  }
}

/** Saves a world under a name that no other has, and returns that name. */
export async function saveAsNew(wanted: string, world: World, metadata: Metadata): Promise<string> {
  const taken = new Set((await WorldStore.list()).map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
  const store = await WorldStore.open(name, world);
  store.metadata = metadata;
  keepSaves();
  await store.close();
  return name;
}
