// A player's page: it walks, builds, and shows the others.

import { AIR, type RayHit, Renderer, type Voxel, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { WalkControls } from 'voxelight/controls';
import { Avatar, TORCH_LIGHT } from './avatar.js';
import { Connection } from './connection.js';
import { BOUNDS, MAX_NAME_LENGTH, type Player } from './protocol.js';

const REACH = 8;
const MOVE_MILLISECONDS = 80;

const canvas = document.querySelector('canvas')!;
const [chosenLabel, status] = document.querySelectorAll('output');
const world = new World();
const { planks, bricks, log, glass, lamp, stairsNorth, fence } = defineStandardBlocks(world);
const hotbar = [planks, bricks, log, glass, lamp, stairsNorth, fence];
const renderer = await Renderer.create({ canvas, world, timeOfDay: 18.1, detailDistance: 192 });
// The connection says why chunks fail, and they are asked for again by themselves.
renderer.on('error', (error) => error.code === 'source-failed' || console.error(error));
const { camera } = renderer;
const controls = new WalkControls(renderer);
const outline = renderer.addOutline();
const torch = world.addLight(TORCH_LIGHT);
const avatars = new Map<number, Avatar>();
let chosen: Voxel = planks;

function respawn(): void {
  const angle = Math.random() * 2 * Math.PI;
  camera.lookAt([4 * Math.cos(angle), 22, 4 * Math.sin(angle)], [0, 21, 0]);
}

function showPlayers(others: Player[]): void {
  for (const [id, avatar] of avatars) {
    if (others.some((player) => player.id === id)) continue;
    avatar.remove();
    avatars.delete(id);
  }
  for (const player of others) {
    if (!avatars.has(player.id)) avatars.set(player.id, new Avatar(renderer, player));
    avatars.get(player.id)!.moveTo(player);
  }
}

function choose(voxel: Voxel): void {
  chosen = voxel;
  chosenLabel.textContent = world.blockOf(voxel)!.name;
}

function aim(): RayHit | null {
  return world.raycast(camera.position, camera.direction, REACH, {
    props: false,
    filter: (voxel) => !world.blockOf(voxel)?.liquid,
  });
}

function build(isErasing: boolean): void {
  const hit = aim();
  if (!hit) return;
  const [x, y, z] = hit.cell.map((value, axis) => value + (isErasing ? 0 : hit.normal[axis]));
  const lies = (box: { min: number[]; max: number[] }): boolean =>
    [x, y, z].every((value, axis) => value + 1 > box.min[axis] && value < box.max[axis]);
  if (lies(BOUNDS) && (isErasing || !lies(controls.walker.box))) world.set(x, y, z, isErasing ? AIR : chosen);
}

const name = new URLSearchParams(location.search).get('name') ?? `Guest ${Math.floor(Math.random() * 900 + 100)}`;
const connection = new Connection(world, name.slice(0, MAX_NAME_LENGTH), {
  players: showPlayers,
  status: (text) => (status.textContent = text),
});

canvas.onmousedown = ({ button }) => {
  if (document.pointerLockElement === canvas) build(button === 0);
  else controls.lockPointer().catch(() => {});
};
onkeydown = ({ code, key, shiftKey }) => {
  if (hotbar[Number(key) - 1]) choose(hotbar[Number(key) - 1]);
  if (code === 'KeyR') choose(world.turn(chosen, 'y'));
  if (code === 'KeyT') choose(world.turn(chosen, 'x'));
  if (code === 'Enter') build(shiftKey);
};
renderer.on('frame', ({ deltaSeconds }) => {
  if (camera.position[1] < BOUNDS.min[1] - 32) respawn();
  torch.position = camera.position;
  outline.show(aim()?.cell);
  for (const avatar of avatars.values()) avatar.animate(deltaSeconds);
});
setInterval(() => {
  const [x, , z] = camera.direction;
  connection.move({ position: controls.walker.position, heading: Math.atan2(x, z) });
}, MOVE_MILLISECONDS);

choose(planks);
respawn();
renderer.start();
Object.assign(globalThis, { renderer, world, connection });
