import { crc32 } from '../../base/checksum.js';
import { HostError, USUAL_TIMEOUT_SECONDS } from '../../base/download.js';
import { checkNumber, show, VoxelightError } from '../../base/errors.js';
import { BIOME_SIDE, BIOME_SPACING } from '../../columns/tile.js';
import type { Settings } from '../../renderer/frame/settings.js';
import { CHUNK_MASK, CHUNK_SHIFT, type Vec3 } from '../../voxels/space.js';
import { checkWorld, type World } from '../../world/world.js';
import { looksPath } from '../format/address.js';
import { damaged } from '../format/errors.js';
import { type Looks, readLooks } from '../format/looks.js';
import { type Manifest, MANIFEST_PATH, readManifest } from '../format/manifest.js';
import { openTile } from '../format/tile.js';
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

/** @internal */
export function fetchManifest(host: Host): Promise<Manifest> {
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
  private refreshing: Promise<boolean> | undefined;
  private reader: TileReader;
  /** The sources that `attach` has made, which may still be their worlds'. */
  private readonly attached = new Map<TileSource, World>();

  /** @internal */
  constructor(
    private readonly host: Host,
    private version: Version,
  ) {
    this.reader = new TileReader(host, version.manifest);
  }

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
   * changes over to the new one, as by `refresh`.
   */
  async attach(world: World): Promise<TilesView> {
    checkWorld(world);
    const [{ manifest, looks }, { reader }] = [this.version, this];
    const blocks = MapBlocks.of(world);
    await blocks.use(looks);
    const source = new TileSource(reader, blocks, () => this.lookForNewVersion());
    world.useSource(source);
    this.attached.set(source, world);
    return structuredClone({ ...manifest.camera, settings: { timeOfDay: manifest.time, ...manifest.options } });
  }

  /**
   * Asks the host whether the map has been baked again, and resolves to whether it has. Attached worlds then load only the
   * tiles that differ, and show the old ones until those have come.
   */
  refresh(): Promise<boolean> {
    return (this.refreshing ??= this.followHost().finally(() => (this.refreshing = undefined)));
  }

  /** @internal The biome at the surface, if the map has one there. */
  async biomeAt(x: number, z: number): Promise<string | undefined> {
    const bytes = await this.reader.bytesOf({ level: 0, x: x >> CHUNK_SHIFT, z: z >> CHUNK_SHIFT });
    const [across, down] = [x, z].map((at) => Math.floor((at & CHUNK_MASK) / BIOME_SPACING));
    return bytes && openTile(bytes).biomes[down * BIOME_SIDE + across]?.split(' ')[0];
  }

  /** @internal */
  get manifest(): Manifest {
    return this.version.manifest;
  }

  private async followHost(): Promise<boolean> {
    const manifest = await fetchManifest(this.host);
    const isNew = JSON.stringify(manifest) !== JSON.stringify(this.manifest);
    if (isNew) {
      this.version =
        manifest.looks.hash === this.manifest.looks.hash
          ? { ...this.version, manifest }
          : await withLooks(this.host, manifest);
      this.reader = new TileReader(this.host, manifest, this.reader);
    }
    for (const [source, world] of this.attached) {
      if (world.terrain?.source !== source) this.attached.delete(source);
      else if (!looksAlike(source.reader.manifest, manifest)) await this.attach(world);
      else if (source.reader !== this.reader) await source.changeTo(this.reader, world.terrain);
    }
    return isNew;
  }

  private lookForNewVersion(): Promise<void> {
    if (performance.now() < this.recheck.notBefore) return this.recheck.done;
    // The tile's own failure is the one to report.
    const rest = (): void => void (this.recheck.notBefore = performance.now() + RECHECK_MILLISECONDS);
    this.recheck = { notBefore: Infinity, done: this.refresh().then(rest, rest) };
    return this.recheck.done;
  }
}

/** Whether the chunks of two versions can be shown side by side. */
function looksAlike(a: Manifest, b: Manifest): boolean {
  const [first, second] = [a, b].map(({ looks, hasGround, surroundings }) =>
    [looks.hash, hasGround, surroundings?.sky, surroundings?.seaLevel === undefined].join(),
  );
  return first === second;
}
