import type { Renderer, Vec3 } from 'voxelight';
import type { Cameras } from './cameras.js';
import { byId } from './dom.js';
import { ceilingOf, distanceAlong, groundAt, pointAlong } from './ground.js';
import { tell } from './messages.js';
import type { Place } from './place.js';

/** The camera looks down at the place from this far away, at this angle. */
const [DISTANCE, PITCH] = [40, (40 * Math.PI) / 180];
const EYE_HEIGHT = 2;

/** Brings a place into the middle of the view, or walks there. */
export async function goTo({ x, y, z }: Place, renderer: Renderer, cameras: Cameras): Promise<void> {
  const { camera, world } = renderer;
  const ground = await groundAt(world, x, z, ceilingOf(renderer));
  if (ground === undefined) tell('There are no blocks there.');
  const hover = camera.position[1] - cameras.groundHeight;
  cameras.groundHeight = ground ?? cameras.groundHeight;
  const place: Vec3 = [x, y ?? cameras.groundHeight, z];
  byId('view').focus();

  if (cameras.mode === 'map' || cameras.mode === 'walk') {
    const eye: Vec3 = [x, cameras.mode === 'map' ? cameras.groundHeight + hover : (y ?? place[1] + EYE_HEIGHT), z];
    camera.lookAt(eye, pointAlong(eye, camera.direction, DISTANCE));
    return cameras.use(cameras.mode);
  }
  camera.lookAt(await eyeFor(place, renderer), place);
  cameras.use(cameras.mode, place);
}

/**
 * The eye position for looking at a place. The eye keeps the camera's heading, and stays in front of a hill or a cave's
 * wall.
 */
async function eyeFor(place: Vec3, { camera, world, settings }: Renderer): Promise<Vec3> {
  const heading = Math.atan2(camera.direction[0], camera.direction[2]);
  const back: Vec3 = [-Math.sin(heading) * Math.cos(PITCH), Math.sin(PITCH), -Math.cos(heading) * Math.cos(PITCH)];
  const free = await distanceAlong(world, pointAlong(place, back, 2), back, { reach: DISTANCE, within: settings.clip });
  // A place inside the ground has no free side, and is looked at from outside.
  return pointAlong(place, back, free ? free + 1 : DISTANCE);
}
