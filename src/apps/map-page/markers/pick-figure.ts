import { isInPolygon } from '../../../base/polygon.js';
import { type Figure, heightsOf } from '../../../maps/live/markers.js';
import { edgesOf } from '../views/figure-geometry.js';
import type { MapView, Projected } from '../views/view.js';

/** A click counts this many pixels beside a line. */
const REACH = 6;

/** The line or area at a point of the page. Lines go first, as they often lie within areas. */
export function figureAt(figures: Figure[], view: MapView, x: number, y: number): Figure | undefined {
  const [project, { origin, direction }] = [view.projector(), view.rayAt(x, y)];
  const shown = figures.filter(({ position, minDistance, maxDistance }) => {
    const distance = project(position)?.distance ?? minDistance;
    return distance >= minDistance && distance <= maxDistance;
  });
  const isOnEdge = (figure: Figure): boolean => {
    const ends = edgesOf(figure).map(project);
    return ends.some(
      (start, at) =>
        at % 2 === 0 && start && ends[at + 1] && gapTo(start, ends[at + 1]!, x, y) <= REACH + figure.lineWidth / 2,
    );
  };
  const isInside = (figure: Figure): boolean =>
    figure.type !== 'line' &&
    figure.fillColor[3] > 0 &&
    heightsOf(figure).some((height) => {
      const distance = (height - origin[1]) / direction[1];
      const has = (ring: number[][]): boolean =>
        isInPolygon(ring, origin[0] + direction[0] * distance, origin[2] + direction[2] * distance);
      return distance > 0 && has(figure.shape) && !figure.holes.some(has);
    });
  return shown.findLast(isOnEdge) ?? shown.findLast(isInside);
}

function gapTo(start: Projected, end: Projected, x: number, y: number): number {
  const [alongX, alongY] = [end.x - start.x, end.y - start.y];
  const share = Math.max(
    0,
    Math.min(1, ((x - start.x) * alongX + (y - start.y) * alongY) / (alongX ** 2 + alongY ** 2 || 1)),
  );
  return Math.hypot(start.x + alongX * share - x, start.y + alongY * share - y);
}
