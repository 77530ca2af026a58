import { Model, type Prop, type Renderer, rgb, type Vec3, type Voxel } from 'voxelight';

const [WHITE, GREY, DARK] = [rgb(244, 242, 236), rgb(168, 178, 190), rgb(52, 54, 62)];
const [ORANGE, RED, CREAM] = [rgb(244, 160, 44), rgb(206, 62, 50), rgb(246, 226, 178)];
const [WOOD, DECK] = [rgb(104, 68, 40), rgb(182, 140, 88)];

/**
 * Builds a model from a function of the cell. The models are symmetric, so `x` counts from the middle. They face +z.
 */
function sculpt(size: Vec3, voxelAt: (x: number, y: number, z: number) => Voxel | false): Model {
  const model = new Model(size);
  for (let cell = 0; cell < size[0] * size[1] * size[2]; cell++) {
    const [x, y, z] = [cell % size[0], Math.floor(cell / (size[0] * size[2])), Math.floor(cell / size[0]) % size[2]];
    const voxel = voxelAt(Math.abs(x - (size[0] - 1) / 2), y, z);
    if (voxel) model.set(x, y, z, voxel);
  }
  return model;
}

function gull(flap: number): Model {
  return sculpt([23, 11, 12], (x, y, z) => {
    if (x === 0 && y === 5 && z === 11) return ORANGE;
    if (x <= 1 && z <= 10 && y >= (z < 3 || z > 8 ? 5 : 4) && y <= (z > 7 ? 6 : 5))
      return x === 1 && y === 6 && z === 9 ? DARK : WHITE;
    const isWing = y === Math.round(5 + flap * Math.sin(x / 7) * 4) && z <= 7 - x / 5 && z >= 4 - x / 9;
    return isWing && (x > 8 ? DARK : GREY);
  });
}

function sheep(graze: number): Model {
  return sculpt([9, 11, 16], (x, y, z) => {
    const head = y - 7 + graze;
    if (z >= 12 && x <= 1 && head >= 0 && head <= 2) return x === 1 && head === 2 && z === 14 ? WHITE : DARK;
    if (z === 12 && x <= 3 && head === 2) return DARK;
    if (y < 3) return x === 2 && (z === 3 || z === 9) && DARK;
    return (
      (x / 4.4) ** 3 + Math.abs((y - 6) / 3.9) ** 3 + Math.abs((z - 6) / 6.4) ** 3 < 1 &&
      ((x + y + z) % 5 ? WHITE : CREAM)
    );
  });
}

function balloon(flame: number): Model {
  return sculpt([33, 48, 33], (x, y, z) => {
    const across = Math.abs(z - 16);
    if (y < 4) return Math.max(x, across) <= 3 && (y === 3 ? WOOD : DECK);
    if (y < 12)
      return x === 3 && across === 3
        ? WOOD
        : x + across <= (y < 8 + flame ? 1 : 0) && y > 6 && rgb(255, 190, 70, { glow: 15 });
    const radius =
      y > 30 ? 16.4 * Math.sqrt(1 - ((y - 30) / 18) ** 2) : 4.4 + 12 * Math.sin(((y - 12) / 18) * (Math.PI / 2));
    return (
      Math.hypot(x, across) <= radius && (Math.floor((Math.atan2(x, across) / Math.PI) * 8 + 0.5) % 2 ? CREAM : RED)
    );
  });
}

function sailboat(): Model {
  return sculpt([11, 36, 30], (x, y, z) => {
    const beam = (3 + y * 0.6) * Math.sin(Math.min(1, (30 - z) / 16) * (Math.PI / 2));
    if (y < 5)
      return (
        x <= beam && (y === 3 && x > beam - 1 ? RED : y === 4 ? (x > beam - 1 ? WOOD : false) : y === 3 ? DECK : WHITE)
      );
    if (x > 0) return false;
    if (z === 17) return WOOD;
    return (
      y > 6 && (z < 17 ? 17 - z < (35 - y) * 0.55 : z > 18 && z - 18 < (30 - y) * 0.45) && (y % 9 === 4 ? RED : CREAM)
    );
  });
}

/** Stands a prop with the middle of its base at a point, facing along `heading`. */
function pose(prop: Prop, [x, y, z]: Vec3, heading: number): void {
  const [halfWidth, , halfDepth] = prop.model.size.map((side) => (side * (prop.scale as number)) / 2);
  const [sin, cos] = [Math.sin(heading), Math.cos(heading)];
  prop.position = [x - halfWidth * cos - halfDepth * sin, y, z + halfWidth * sin - halfDepth * cos];
  prop.rotation = [0, Math.sin(heading / 2), 0, Math.cos(heading / 2)];
}

/** Gulls, sheep, a balloon and a boat around the hamlet. They belong to the demo, and are not saved. */
export function addCreatures(renderer: Renderer): void {
  const add = (frames: Model[], scale: number): Prop => renderer.world.addProp(frames, { scale, saved: false });
  const circle = (prop: Prop, [x, y, z]: Vec3, radius: number, angle: number): void =>
    pose(prop, [x + radius * Math.sin(angle), y, z + radius * Math.cos(angle)], angle + Math.PI / 2);
  const [gullFrames, sheepFrames] = [
    [1, 0.5, -0.2, -0.9, -0.4, 0.4].map(gull),
    [0, 0, 0, 2, 5, 6, 5, 6, 5, 2].map(sheep),
  ];
  const gulls = [0, 1, 2, 3, 4].map(() => add(gullFrames, 1 / 8));
  const flock = [0, 1, 2].map(() => add(sheepFrames, 1 / 8));
  const [drifter, boat] = [add([0, 2, 1, 3].map(balloon), 1 / 3), add([sailboat()], 1 / 3)];

  const animate = (seconds: number): void => {
    gulls.forEach((prop, index) => {
      prop.frame = Math.floor(seconds * 9 + index * 2);
      circle(
        prop,
        [12, 21 + index * 1.3 + Math.sin(seconds + index), -12],
        11 + index * 2,
        seconds * (0.42 - index * 0.03) + index * 1.7,
      );
    });
    flock.forEach((prop, index) => {
      prop.frame = Math.floor(seconds * 2 + index * 3);
      pose(prop, [15 + index * 2.6, 3, 2 + (index % 2) * 3.4], index * 2.2 - 1);
    });
    drifter.frame = Math.floor(seconds * 8);
    circle(drifter, [20, 38 + 2 * Math.sin(seconds / 5), -110], 40, 4.6 + seconds / 70);
    circle(boat, [95, -0.5 + 0.1 * Math.sin(seconds * 1.4), -125], 26, 5.2 + seconds / 16);
  };
  let shownTime = renderer.time;
  animate(shownTime);
  renderer.on('frame', () => renderer.time !== shownTime && animate((shownTime = renderer.time)));
}
