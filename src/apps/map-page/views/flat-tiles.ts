import { type Coords, type DoneCallback, GridLayer } from 'leaflet';
import { parseJson } from '../../../base/text.js';
import { type Address, flatPath, keyOf, listPath, PACK_BLOCKS } from '../../../maps/format/address.js';
import type { Manifest } from '../../../maps/format/manifest.js';
import type { Host } from '../../../maps/source/host.js';
import { element } from '../../ui/dom.js';

/** The flat map's pictures. Leaflet's zoom −n is level n. */
export class FlatTiles extends GridLayer {
  private list: { hash?: string; pictures: Record<string, string | undefined> } = { pictures: {} };
  private readonly shown = new Map<HTMLElement, Address>();

  constructor(
    private readonly host: Host,
    topLevel: number,
  ) {
    super({
      tileSize: PACK_BLOCKS,
      minZoom: -Infinity,
      minNativeZoom: -topLevel,
      maxNativeZoom: 0,
      updateWhenIdle: false,
    });
    this.on('tileunload', ({ tile }) => this.shown.delete(tile));
  }

  /** Takes up a version of the map. Each picture stays until its successor has loaded, and one that failed is tried again. */
  async follow({ flat: hash }: Manifest): Promise<void> {
    if (hash && hash !== this.list.hash) {
      const pictures = await this.host.read(listPath('flat', hash), ({ bytes }) =>
        parseJson(bytes, 'The list of the flat map'),
      );
      this.list = { hash, pictures: Object(pictures) as Record<string, string> };
    }
    for (const [tile, address] of this.shown) void this.fill(tile, address);
  }

  protected override createTile({ x, y, z }: Coords, done: DoneCallback): HTMLElement {
    const [tile, address] = [element('div'), { level: 0 - z, x, z: y }];
    this.shown.set(tile, address);
    void this.fill(tile, address).then(() => done(undefined, tile));
    return tile;
  }

  private async fill(tile: HTMLElement, address: Address): Promise<void> {
    const hash = this.list.pictures[keyOf(address)];
    if (hash === tile.dataset.hash) return;
    if (hash === undefined) {
      delete tile.dataset.hash;
      return tile.replaceChildren();
    }
    tile.dataset.hash = hash;
    const image = element('img', { alt: '', src: new URL(flatPath(address, hash), this.host.folder).href });
    const hasLoaded = await image.decode().then(
      () => true,
      () => false,
    );
    if (tile.dataset.hash !== hash) return;
    if (hasLoaded) tile.replaceChildren(image);
    else delete tile.dataset.hash;
  }
}
