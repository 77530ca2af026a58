// The edges and the faces of line and area markers.

import earcut from 'earcut';
import type { Vec3 } from 'voxelight';
import { type Figure, heightsOf } from '../../../maps/live/markers.js';

/** An extrusion has upright edges only at corners that turn by more than this, so a circle has none. */
const CORNER_COSINE = Math.cos(Math.PI / 5);

/** Two points for each edge. */
export function edgesOf(figure: Figure): Vec3[] {
  if (figure.type === 'line') return figure.line.slice(1).flatMap((point, index) => [figure.line[index], point]);
  const [bottom, top] = heightsOf(figure);
  return sidesOf(figure).flatMap(([from, to, next]) => [
    at(from, top),
    at(to, top),
    ...(bottom < top ? [at(from, bottom), at(to, bottom)] : []),
    ...(bottom < top && isCorner(from, to, next) ? [at(to, bottom), at(to, top)] : []),
  ]);
}

/** Three points for each triangle. */
export function facesOf(figure: Figure): Vec3[] {
  if (figure.type === 'line' || figure.fillColor[3] === 0) return [];
  const [bottom, top] = heightsOf(figure);
  const corners = [figure.shape, ...figure.holes].flat();
  let end = figure.shape.length;
  const holeStarts = figure.holes.map(({ length }) => (end += length) - length);
  const lid = earcut(corners.flat(), holeStarts).map((index) => corners[index]);
  const ceiling = lid.map((corner) => at(corner, top));
  if (bottom === top) return ceiling;
  const walls = sidesOf(figure).flatMap(([from, to]) => [
    at(from, bottom),
    at(to, bottom),
    at(to, top),
    at(from, bottom),
    at(to, top),
    at(from, top),
  ]);
  return [...ceiling, ...lid.map((corner) => at(corner, bottom)), ...walls];
}

/** Each side's two corners, and the corner after those. */
function sidesOf({ shape, holes }: Exclude<Figure, { type: 'line' }>): number[][][] {
  return [shape, ...holes].flatMap((ring) =>
    ring.map((_, index) => [0, 1, 2].map((step) => ring[(index + step) % ring.length])),
  );
}

function isCorner(from: number[], corner: number[], to: number[]): boolean {
  const [inX, inZ, outX, outZ] = [corner[0] - from[0], corner[1] - from[1], to[0] - corner[0], to[1] - corner[1]];
  return inX * outX + inZ * outZ < CORNER_COSINE * Math.hypot(inX, inZ) * Math.hypot(outX, outZ);
}

function at([x, z]: number[], y: number): Vec3 {
  return [x, y, z];
}
