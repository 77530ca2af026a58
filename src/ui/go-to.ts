import type { Renderer } from 'voxelight';
import { byId } from './dom.js';
import { tell } from './messages.js';

/** A camera that is sent to an x and a z hovers this far above the ground. */
const HOVER = 24;
const HEIGHT_LIMIT = 2048;

/**
 * Takes x and z, or x, y and z, as Minecraft's debug screen or a /tp command has them. Returns the y of the ground
 * there, if there is any.
 */
export async function goTo(text: string, { camera, world }: Renderer, hover = HOVER): Promise<number | undefined> {
  const numbers = (text.replaceAll('−', '-').match(/-?\d+(\.\d+)?/g) ?? []).map(Number).slice(0, 3);
  if (numbers.length < 2) throw new Error('Give x and z, or x, y and z, such as "120 -340".');
  const [x, z] = [numbers[0], numbers.at(-1)!];
  const column = {
    min: [Math.floor(x), -HEIGHT_LIMIT, Math.floor(z)],
    max: [Math.floor(x) + 1, HEIGHT_LIMIT, Math.floor(z) + 1],
  };
  await world.load(column);
  const ground = world.boundsIn(column)?.max[1];
  world.unload(column);
  if (ground === undefined) tell('There are no blocks there.');
  const eye = [x, numbers.length === 3 ? numbers[1] : ground === undefined ? camera.position[1] : ground + hover, z];
  camera.lookAt(
    eye,
    eye.map((value, axis) => value + camera.direction[axis]),
  );
  byId('view').focus();
  return ground;
}
