import {
  CRS,
  type LatLngTuple,
  LayerGroup,
  Map as LeafletMap,
  type Path,
  Polygon,
  Polyline,
  Transformation,
} from 'leaflet';
import 'leaflet/dist/leaflet.css';
import type { Box, Vec3 } from 'voxelight';
import type { Manifest } from '../../../maps/format/manifest.js';
import type { Figure } from '../../../maps/live/markers.js';
import type { Host } from '../../../maps/source/host.js';
import { byId } from '../../ui/dom.js';
import type { Place } from '../../ui/place.js';
import { FlatTiles } from './flat-tiles.js';
import type { Focus, MapView, Projector } from './view.js';

/** Latitude is z and longitude is x, and at zoom 0 a block is a pixel. */
const BLOCKS = { ...CRS.Simple, transformation: new Transformation(1, 0, 1, 0) };
const [CLOSE_ZOOM, MAX_ZOOM] = [2, 5];
/** For markers' distances, the eye counts as this many spans above the map, as a camera's would be. */
const EYE_HEIGHT = 0.7;
const RAY_HEIGHT = 4096;

/** The map from straight above, which needs no WebGPU. */
export class FlatView implements MapView {
  readonly element = byId<HTMLElement>('flat');
  readonly northAngle = 0;
  readonly ceiling: number | undefined;
  readonly tiles: FlatTiles;
  /** Whether the visitor has moved the map. */
  isTouched = false;
  private readonly map: LeafletMap;
  private readonly layer = new LayerGroup();
  private figures = new Map<Figure, Path>();
  /** The flat map knows no heights, so this is the last one that it was told. */
  private height: number;

  constructor(host: Host, manifest: Manifest, start: Focus, onMove: () => void) {
    const { topLevel, options } = manifest;
    this.ceiling = (options.clip as Box | undefined)?.max[1];
    this.height = start.center[1];
    // Pins are drawn over the map in each frame, and could not follow a CSS animation.
    const still = { zoomAnimation: false, fadeAnimation: false, zoomControl: false, attributionControl: false };
    const zooms = { minZoom: Math.min(-1, 2 - topLevel), maxZoom: MAX_ZOOM, zoomSnap: 0, wheelPxPerZoomLevel: 90 };
    this.map = new LeafletMap(this.element, {
      crs: BLOCKS,
      preferCanvas: true,
      doubleClickZoom: false,
      ...still,
      ...zooms,
    });
    this.show(start);
    this.tiles = new FlatTiles(host, topLevel).addTo(this.map);
    this.layer.addTo(this.map);
    this.map.on('move zoom resize', onMove);
    this.map.on('dragstart zoomstart keydown', () => (this.isTouched = true));
    this.map.on('moveend', () => this.filterFigures());
    this.map.on('zoom', () => this.sharpen());
    this.sharpen();
    for (const [id, step] of Object.entries({ 'zoom-in': 1, 'zoom-out': -1 }))
      byId(id).onclick = () => this.map.zoomIn(step);
  }

  get focus(): Focus {
    const { lat, lng } = this.map.getCenter();
    return { center: [lng, this.height, lat], span: innerHeight / 2 ** this.map.getZoom() };
  }

  get link(): MapView['link'] {
    const { center, span } = this.focus;
    return { at: `${Math.floor(center[0])},${Math.floor(center[2])}`, span: String(Math.round(span)), camera: null };
  }

  show({ center, span }: Focus): void {
    this.height = center[1];
    this.map
      .invalidateSize({ pan: false })
      .setView([center[2], center[0]], Math.log2(innerHeight / span), { animate: false });
  }

  projector(): Projector {
    const { center, span } = this.focus;
    const [pixels, middleX, middleY] = [innerHeight / span, innerWidth / 2, innerHeight / 2];
    return (point) => {
      const [east, south] = [point[0] - center[0], point[2] - center[2]];
      const distance = Math.sqrt(east * east + south * south + (span * EYE_HEIGHT) ** 2);
      return { x: middleX + east * pixels, y: middleY + south * pixels, distance };
    };
  }

  rayAt(x: number, y: number): ReturnType<MapView['rayAt']> {
    const { lat, lng } = this.map.containerPointToLatLng([x, y]);
    return { origin: [lng, RAY_HEIGHT, lat], direction: [0, -1, 0] };
  }

  async goTo({ x, y = this.height, z }: Place): Promise<void> {
    this.isTouched = true;
    this.show({ center: [x, y, z], span: Math.min(this.focus.span, innerHeight / 2 ** CLOSE_ZOOM) });
  }

  centerOn(point: Vec3): void {
    this.height = point[1];
    this.map.panTo([point[2], point[0]], { animate: false });
  }

  faceNorth(): void {}

  showFigures(figures: Figure[]): void {
    this.layer.clearLayers();
    this.figures = new Map(figures.map((figure) => [figure, this.figures.get(figure) ?? pathOf(figure)]));
    this.filterFigures();
  }

  private filterFigures(): void {
    const project = this.projector();
    for (const [{ position, minDistance, maxDistance }, path] of this.figures) {
      const { distance } = project(position)!;
      const isWanted = distance >= minDistance && distance <= maxDistance;
      if (isWanted !== this.layer.hasLayer(path)) this.layer[isWanted ? 'addLayer' : 'removeLayer'](path);
    }
  }

  /** Blocks get crisp edges once they are larger than pixels. */
  private sharpen(): void {
    this.element.classList.toggle('close', this.map.getZoom() >= 1);
  }
}

function pathOf(figure: Figure): Path {
  const css = ([red, green, blue, alpha]: number[]): string => `rgb(${red} ${green} ${blue} / ${alpha})`;
  const style = {
    color: css(figure.lineColor),
    weight: figure.lineWidth,
    stroke: figure.lineWidth > 0,
    interactive: false,
  };
  if (figure.type === 'line')
    return new Polyline(
      figure.line.map(([x, , z]): LatLngTuple => [z, x]),
      style,
    );
  const rings = [figure.shape, ...figure.holes].map((ring) => ring.map(([x, z]): LatLngTuple => [z, x]));
  return new Polygon(rings, { ...style, fillColor: css(figure.fillColor), fillOpacity: 1 });
}
