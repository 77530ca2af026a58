import type { Vec3 } from 'voxelight';
import type { Figure } from '../../../maps/live/markers.js';
import type { Place } from '../../ui/place.js';

/** What a view shows: its middle, and how many blocks its height spans there. */
export interface Focus {
  center: Vec3;
  span: number;
}

/** In CSS pixels of the page, and in blocks from the eye. */
export interface Projected {
  x: number;
  y: number;
  distance: number;
}

/** Undefined for a point behind the eye. */
export type Projector = (point: Readonly<Vec3>) => Projected | undefined;

/** The flat map or the 3D scene. Markers, players, the search and links work through this alone. */
export interface MapView {
  readonly element: HTMLElement;
  readonly focus: Focus;
  /** How far north is turned from the top of the screen, clockwise in radians. */
  readonly northAngle: number;
  /** The height below which blocks are shown. */
  readonly ceiling: number | undefined;
  /** The parameters of a link to this view. */
  readonly link: Record<string, string | null>;
  /** Holds until the view moves. */
  projector(): Projector;
  rayAt(x: number, y: number): { origin: Vec3; direction: Vec3 };
  /** Shows a place from close by. */
  goTo(place: Place): Promise<void>;
  /** Keeps the angle and the zoom. */
  centerOn(point: Vec3): void;
  faceNorth(): void;
  showFigures(figures: Figure[]): void;
}
