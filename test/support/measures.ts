import { AIR, colorOf } from 'voxelight';
import { NORMALS } from '../oracles/voxels.js';

/** A model's figures in the form and the Z-up axes of the samples' expected.json. */
export function measure(model) {
  const [width, height, depth] = model.size;
  const figures = { occupiedCells: 0, exposedFaces: 0, sumX: 0, sumY: 0, sumZ: 0, sumRGB: [0, 0, 0] };
  for (const [x, y, z, voxel] of model.cells()) {
    figures.occupiedCells++;
    figures.sumX += x;
    figures.sumY += depth - 1 - z;
    figures.sumZ += y;
    for (let channel = 0; channel < 3; channel++) figures.sumRGB[channel] += colorOf(voxel)[channel];
    for (const [dx, dy, dz] of NORMALS) if (model.get(x + dx, y + dy, z + dz) === AIR) figures.exposedFaces++;
  }
  return { ...figures, bboxSize: figures.occupiedCells ? [width, depth, height] : null };
}

export function expectedFigures(expected, version = expected.version) {
  const { occupiedCells, exposedFaces, sumX, sumY, sumZ, bboxSize } = expected;
  const winner = version === 200 ? expected.firstWins : expected.lastWins;
  return { occupiedCells, exposedFaces, sumX, sumY, sumZ, bboxSize, sumRGB: expected.sumRGB ?? winner.sumRGB };
}

export const sortedCells = (model) => Array.from(model.cells(), String).sort();
