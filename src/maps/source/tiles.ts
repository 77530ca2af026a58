import { crc32 } from '../../base/checksum.js';
import { HostError, USUAL_TIMEOUT_SECONDS } from '../../base/download.js';
import { checkNumber, show, VoxelightError } from '../../base/errors.js';
import type { Settings } from '../../renderer/frame/settings.js';
import type { Vec3 } from '../../voxels/space.js';
import { checkWorld, type World } from '../../world/world.js';
import { looksPath } from '../format/address.js';
import { damaged } from '../format/errors.js';
import { type Looks, readLooks } from '../format/looks.js';
import { type Manifest, MANIFEST_PATH, readManifest } from '../format/manifest.js';
import { Host } from './host.js';
import { MapBlocks } from './map-blocks.js';
import { TileReader } from './tile-reader.js';
import { TileSource } from './tile-source.js';

export interface TilesOptions {
  /** A download that receives no bytes for this long fails, and is tried again. Default: 15. */
  timeoutSeconds?: number;
}

/** The camera and the settings that the map's author chose. */
export interface TilesView {
  /** For `camera.lookAt`. */
  eye: Vec3;
  target: Vec3;
  fov?: number;
  /** For `renderer.configure`. */
  settings: Partial<Settings>;
}

/** One published version of a map. */
interface Version {
  manifest: Manifest;
  looks: Looks;
}

const RETRY_MILLISECONDS = [200, 600, 1800];
/** While tiles fail, the host is asked this often whether the map has been baked again. */
const RECHECK_MILLISECONDS = 1000;

/** Opens what `voxelight bake` has made. `url` is the address of its folder `tiles`. */
export async function openTiles(
  url: string | URL,
  { timeoutSeconds = USUAL_TIMEOUT_SECONDS }: TilesOptions = {},
): Promise<Tiles> {
  const host = new Host(folderAt(url), checkNumber('timeoutSeconds', timeoutSeconds, 0.01, 3600));
  for (let attempt = 0; ; attempt++) {
    try {
      return new Tiles(host, await withLooks(host, await fetchManifest(host)));
    } catch (error) {
      const { code, cause } = error as VoxelightError;
      // A web page in place of the manifest may come from a proxy, and be temporary.
      const isPage = cause instanceof HostError && cause.status === 200;
      const isFinal = ['newer-file', 'unknown-format'].includes(code) && !isPage;
      if (isFinal || attempt === RETRY_MILLISECONDS.length) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS[attempt]));
    }
  }
}

function folderAt(url: string | URL): URL {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  if ((typeof url !== 'string' && !(url instanceof URL)) || !URL.canParse(url, base))
    throw new VoxelightError('invalid-argument', `openTiles takes the address of a folder, not ${show(url)}.`);
  const folder = new URL(url, base);
  if (folder.protocol === 'file:')
    throw new VoxelightError(
      'invalid-argument',
      'A map cannot be read from the disk. Run "voxelight serve" on its folder.',
    );
  if (!folder.pathname.endsWith(`/${MANIFEST_PATH}`)) folder.pathname = folder.pathname.replace(/\/?$/, '/');
  return folder;
}

function fetchManifest(host: Host): Promise<Manifest> {
  return host
    .read(MANIFEST_PATH, ({ bytes }) => readManifest(bytes), { mayChange: true })
    .catch((cause: unknown) => {
      if (!(cause instanceof HostError && cause.isMissing)) throw cause;
      const message = `There is no map at ${host.folder.href}. Give the address of the folder "tiles" that "voxelight bake" has made.`;
      throw new VoxelightError('unknown-format', message, { cause });
    });
}

function withLooks(host: Host, manifest: Manifest): Promise<Version> {
  return host.read(looksPath(manifest.looks.hash), ({ bytes }) => {
    if (crc32(bytes) !== manifest.looks.checksum) throw damaged('the checksum of its looks does not match');
    return { manifest, looks: readLooks(bytes) };
  });
}

/** A published map. */
export class Tiles {
  private recheck = { notBefore: 0, done: Promise.resolve() };

  /** @internal */
  constructor(
    private readonly host: Host,
    private version: Version,
  ) {}

  get title(): string | null {
    return this.version.manifest.title ?? null;
  }

  /** The box around all of the map's cells. */
  get bounds(): { min: Vec3; max: Vec3 } {
    return structuredClone(this.version.manifest.bounds);
  }

  /**
   * Makes the map the world's source, and adds its blocks, textures, props and lights. Tiles that do not load are
   * `error` events of the world, and are asked for again. If the map has been baked again in the meantime, the world
   * changes over to the new one as a whole.
   */
  async attach(world: World): Promise<TilesView> {
    checkWorld(world);
    const { version } = this;
    const { manifest, looks } = version;
    const blocks = MapBlocks.of(world);
    await blocks.use(looks);
    let changeOver: Promise<unknown> | undefined;
    const source = new TileSource(manifest, new TileReader(this.host, manifest), blocks, async () => {
      await this.lookForNewVersion();
      if (this.version !== version && world.terrain?.source === source) await (changeOver ??= this.attach(world));
    });
    world.useSource(source);
    return structuredClone({ ...manifest.camera, settings: { timeOfDay: manifest.time, ...manifest.options } });
  }

  private lookForNewVersion(): Promise<void> {
    const look = async (): Promise<void> => {
      const manifest = await fetchManifest(this.host);
      if (JSON.stringify(manifest) !== JSON.stringify(this.version.manifest))
        this.version = await withLooks(this.host, manifest);
    };
    if (performance.now() < this.recheck.notBefore) return this.recheck.done;
    // The tile's own failure is the one to report.
    const done = look()
      .catch(() => {})
      .finally(() => (this.recheck.notBefore = performance.now() + RECHECK_MILLISECONDS));
    this.recheck = { notBefore: Infinity, done };
    return done;
  }
}
