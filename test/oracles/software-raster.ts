import { colorOf, rgb, World } from 'voxelight';
import { pixelAt } from '../support/pixels.js';
import { box, cellsIn, seeded } from '../support/worlds.js';

/** Loose cells in red, green and blue, across eight chunks. They glow, so that no shadow hides their colour. */
export function confetti() {
  const world = new World();
  const random = seeded(11);
  const colors = [rgb(255, 0, 0, { glow: 9 }), rgb(0, 255, 0, { glow: 9 }), rgb(0, 0, 255, { glow: 9 })];
  for (const cell of cellsIn(box([-20, -20, -20], [20, 20, 20]))) {
    if (random() < 0.12) world.set(...cell, colors[Math.floor(random() * 3)]);
  }
  return world;
}

const nameOf = (color) => (Math.max(...color) < 30 ? 'black' : 'rgb'[color.indexOf(Math.max(...color))]);

/**
 * Casts a ray through each pixel of a picture of confetti on black. Counts the hits, and the pixels that disagree.
 * Within `slack` pixels of an edge, either side is right: the software rasteriser's quads overlap by far less.
 */
export function compareWithRays({ world, camera }, image, slack = 0.001) {
  const nearCenter = [0, -slack, slack].flatMap((x) => [0, -slack, slack].map((y) => [0.5 + x, 0.5 + y]));
  const counts = { hits: 0, wrong: 0 };
  const { width, height } = image;
  const nameAt = (x, y) => {
    const { origin, direction } = camera.rayAt(x / width, y / height, width / height);
    const hit = world.raycast(origin, direction, 1000);
    return hit ? nameOf(colorOf(hit.voxel).slice(0, 3)) : 'black';
  };
  for (const [x, y] of cellsIn(box([0, 0, 0], [width, height, 1]))) {
    const shown = nameOf(pixelAt(image, x, y));
    if (shown !== 'black') counts.hits++;
    if (!nearCenter.some(([across, down]) => nameAt(x + across, y + down) === shown)) counts.wrong++;
  }
  return counts;
}
