import { Renderer, type RendererOptions, World } from 'voxelight';
import type { Metadata } from 'voxelight/formats';
import { OPENING_VIEW, RIVERLANDS_VIEW } from 'voxelight/landscape';
import { buildScene, readScene, type Scene, sceneOfWorld } from 'voxelight/scene';
import { WorldStore } from 'voxelight/storage';
import { type Address, loadAddress, noteInAddress, readAddress } from '../ui/address.js';
import type { View } from '../ui/cameras.js';
import { ask, tell, tellError, tellErrors } from '../ui/messages.js';
import { Edits } from './edits.js';
import { restoreMinecraftBlocks } from './minecraft.js';
import { openPublishedMap } from './published-map.js';
import { openStore, watchSaving } from './saving.js';
import { startTerrainWorker } from './start-terrain-worker.js';
import type { Visit } from './visit.js';

const OPENING_TIME = 15.8;
/** The key, in the tab's storage, of a message for the page that is loaded next. */
const GREETING_KEY = 'voxelight greeting';

interface Content {
  name: string;
  renderer: Renderer;
  /**
   * `last` is where the camera starts, unless the address says otherwise. `opening` is the view that Home returns to.
   */
  views: { last: View; opening: View };
  /** The scene fields that go with the world's edits. */
  metadata?: Metadata;
  store?: WorldStore | Error;
  visit?: Visit;
}

/**
 * One world on screen, with its renderer, edits and store. Opening another world reloads the page, except for a visit
 * to a Minecraft save, whose files would not survive a reload.
 */
export class Session {
  readonly name: string;
  readonly renderer: Renderer;
  readonly edits: Edits;
  readonly views: Content['views'];
  readonly store: WorldStore | undefined;
  readonly visit: Visit | undefined;
  hasUnsavedEdits = false;
  private readonly origin: Metadata;
  private readonly ending = new AbortController();

  /** If the address names a map that does not open, this says why, and opens the user's own world. */
  static async open(canvas: HTMLCanvasElement): Promise<Session> {
    const { href } = location;
    const address = readAddress();
    if (!address.tiles) return Session.openWorld(canvas, address);
    const tiles = await openPublishedMap(address.tiles).catch((error: Error) => {
      tell(`The map did not open: ${error.message}`, { 'Try again': () => location.assign(href) }, true);
      noteInAddress({ tiles: null, camera: null, mode: null });
    });
    if (!tiles) return Session.openWorld(canvas, readAddress());
    // What is built on a published map is not saved.
    const world = new World();
    const { settings, ...view } = await tiles.attach(world);
    const renderer = await createRenderer(canvas, world, readScene({ camera: view, options: settings }), address);
    return new Session({ name: tiles.title ?? 'map', renderer, views: { last: view, opening: view } });
  }

  private static async openWorld(canvas: HTMLCanvasElement, address: Address): Promise<Session> {
    const world = new World();
    const saved = await WorldStore.list().catch(() => []);
    const metadata = saved.find(({ name }) => name === address.world)?.metadata ?? {
      terrain: { seed: address.seed, ...(address.land && { land: address.land }) },
    };
    const scene = sceneOfWorld(metadata);
    await buildScene(scene, world, { terrainWorker: startTerrainWorker });
    const renderer = await createRenderer(canvas, world, scene, address);
    noteInAddress({ seed: scene.terrain?.seed ?? null, land: scene.terrain?.land ?? null });
    const store = await openStore(address.world, world);
    await restoreMinecraftBlocks(world).catch(tellError);
    const opening = openingViewOf(scene, metadata);
    return new Session({
      name: address.world,
      renderer,
      views: { last: scene.camera ?? opening, opening },
      metadata,
      store,
    });
  }

  /** What is built during a visit is not saved, and the page's address stays that of the world before it. */
  static async visit(canvas: HTMLCanvasElement, visit: Visit): Promise<Session> {
    const renderer = await createRenderer(canvas, visit.world, visit.scene, readAddress());
    return new Session({ name: visit.name, renderer, views: { last: visit.view, opening: visit.view }, visit });
  }

  private constructor({ name, renderer, views, metadata = {}, store, visit }: Content) {
    [this.name, this.renderer, this.views, this.origin, this.visit] = [name, renderer, views, metadata, visit];
    this.store = store instanceof Error ? undefined : store;
    this.edits = visit?.edits ?? new Edits(renderer.world);
    this.hasUnsavedEdits = this.edits.count > 0;
    const { signal } = this;
    signal.addEventListener(
      'abort',
      this.edits.onEdit(() => (this.hasUnsavedEdits = true)),
    );
    this.store?.on('saved', () => (this.hasUnsavedEdits = false));
    addEventListener('beforeunload', (event) => this.hasUnsavedEdits && event.preventDefault(), { signal });
    if (store) watchSaving(this, store);
    const greeting = useTabStorage((storage) => [storage.getItem(GREETING_KEY), storage.removeItem(GREETING_KEY)][0]);
    if (greeting) tell(greeting, { OK() {} });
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
    const { eye, target: aim } = this.views.opening;
    return {
      ...this.origin,
      camera: { eye: camera.position, target, fov: camera.fov },
      openingView: { eye: Array.from(eye), target: Array.from(aim) },
      time: settings.timeOfDay,
    };
  }

  /**
   * Loads the page with another address, once nothing would be lost by that, or the user accepts the loss. That page
   * shows the `greeting`.
   */
  async leave(changes: Parameters<typeof loadAddress>[0], greeting?: string): Promise<void> {
    if (!(await this.mayEnd())) return;
    if (greeting) useTabStorage((storage) => storage.setItem(GREETING_KEY, greeting));
    const isOtherWorld = 'seed' in changes || 'world' in changes;
    loadAddress({ ...(isOtherWorld && { tiles: null }), ...(changes.camera === null && { mode: null }), ...changes });
  }

  /** Like `leave`, but for another session on the same page. Returns whether this session has ended. */
  async close(): Promise<boolean> {
    if (!(await this.mayEnd())) return false;
    this.closeRenderer();
    await this.store?.close().catch(() => {});
    this.world.setSource(null);
    return true;
  }

  /** Ends the session, and leaves its world as it is for another. */
  closeRenderer(): void {
    this.ending.abort();
    this.renderer.destroy();
  }

  private async mayEnd(): Promise<boolean> {
    await this.store?.flush().catch(() => {});
    const warning = 'What you have built here could not be saved. Export the world first if you want to keep it.';
    if (this.hasUnsavedEdits && !(await ask('Leave without saving?', warning, 'Leave'))) return false;
    this.hasUnsavedEdits = false;
    return true;
  }
}

/** A saved world's `camera` follows the user, so it stands in only where there is neither an opening view nor terrain. */
function openingViewOf({ camera, terrain }: Scene, { openingView }: Metadata): View {
  const [eye, target] = terrain?.land === 'riverlands' ? RIVERLANDS_VIEW : OPENING_VIEW;
  try {
    return readScene({ camera: openingView }).camera ?? (terrain ? undefined : camera) ?? { eye, target };
  } catch {
    // A world from another program may use the name `opening` for something else.
    return camera ?? { eye, target };
  }
}

/** Browsers that block storage throw at any use of it. */
function useTabStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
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
