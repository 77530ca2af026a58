import type { Block, Box } from 'voxelight';
import { element } from '../ui/dom.js';

const SIZE = 96;
const EDGE = SIZE * 0.42;
const WHOLE: Box[] = [{ min: [0, 0, 0], max: [1, 1, 1] }];

/** Each face that is seen: its direction, how bright it is, and the axes along its texture. */
const FACES = [
  { direction: 2, brightness: 1, right: 0, down: 2 },
  { direction: 4, brightness: 0.82, right: 0, down: 1 },
  { direction: 0, brightness: 0.64, right: 2, down: 1 },
];

function toScreen([x, y, z]: number[], zoom: number): [number, number] {
  const [edge, middle] = [EDGE * zoom, zoom > 1 ? SIZE * 0.32 : SIZE / 2];
  return [SIZE / 2 + (x - z) * edge, middle + ((x + z) / 2 - y) * edge * 1.08];
}

/** A small picture of a block, seen from a corner. It fills in when its textures have loaded. */
export function blockIcon(block: Block): HTMLCanvasElement {
  const canvas = element('canvas', { width: SIZE, height: SIZE });
  const context = canvas.getContext('2d')!;
  context.imageSmoothingEnabled = false;
  void Promise.all(FACES.map(({ direction, brightness }) => faceImage(block, direction, brightness))).then((images) => {
    if (block.shape === 'cross') return context.drawImage(images[0], 0, 0, SIZE, SIZE);
    const boxes = block.shape === 'cube' ? WHOLE : block.shape.filter(({ joins }) => !joins?.endsWith('z'));
    // Something as thin as a torch is shown larger.
    const zoom = boxes.every(({ min, max }) => max[0] - min[0] < 0.2) ? 2.2 : 1;
    const depthOf = ({ min }: Box): number => min[0] + min[1] * 0.5 + min[2];
    for (const box of boxes.toSorted((a, b) => depthOf(a) - depthOf(b))) {
      FACES.forEach((face, index) => drawFace(context, images[index], box, face, zoom));
    }
  });
  return canvas;
}

function drawFace(
  context: CanvasRenderingContext2D,
  image: OffscreenCanvas,
  { min, max }: Box,
  face: (typeof FACES)[number],
  zoom: number,
): void {
  const { direction, right, down } = face;
  const isSide = down === 1;
  const at = (u: number, v: number): [number, number] =>
    toScreen(
      [0, 1, 2].map((axis) => (axis === right ? u : axis === down ? (isSide ? 1 - v : v) : max[direction >> 1])),
      zoom,
    );
  const [origin, across, along] = [at(0, 0), at(1, 0), at(0, 1)];
  context.setTransform(
    across[0] - origin[0],
    across[1] - origin[1],
    along[0] - origin[0],
    along[1] - origin[1],
    ...origin,
  );
  const part = [min[right], isSide ? 1 - max[1] : min[down], max[right] - min[right], max[down] - min[down]];
  const [left, top, width, height] = part.map((share) => share * image.width);
  context.drawImage(image, left, top, width, height, part[0], part[1], part[2], part[3]);
}

async function faceImage({ texture, color }: Block, direction: number, brightness: number): Promise<OffscreenCanvas> {
  const context = new OffscreenCanvas(16, 16).getContext('2d')!;
  const image = element('img', texture ? { src: `textures/${encodeURIComponent(texture[direction])}.png` } : {});
  context.fillStyle = 'white';
  await image.decode().then(
    () => context.drawImage(image, 0, 0, 16, 16),
    () => context.fillRect(0, 0, 16, 16),
  );
  const pixels = context.getImageData(0, 0, 16, 16);
  pixels.data.set(pixels.data.map((value, at) => ((value * color[at % 4]) / 255) * (at % 4 < 3 ? brightness : 1)));
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}
