// What an explosion does: a hole, pieces that fall and break, and debris.

import { AIR, Model, type Prop, type RayHit, type Vec3, type Voxel, type World } from 'voxelight';
import { Dust, randomVector } from './dust.js';
import { LEVEL } from './level.js';
import type { Physics } from './physics.js';

const BLAST_RADIUS = 12;
/** A piece is loose if it is joined to nothing further from the blast than this. */
const SEARCH_RADIUS = 48;
/** A piece breaks into parts of this side when its far corners lose this much speed in a frame, in cells a second. */
const [PART_SIDE, BREAKING_SPEED] = [9, 45];
const [DEBRIS_PER_BLAST, MAX_DEBRIS] = [40, 400];

export class Wreckage {
  /** The props that are large enough to stand on, each with the speeds of its corners in the last frame. */
  readonly pieces = new Map<Prop, number[]>();
  /** The oldest comes first. */
  readonly debris: Prop[] = [];
  private readonly dust: Dust;
  private readonly chips = new Map<Voxel, Model>();

  constructor(
    private readonly world: World,
    private readonly physics: Physics,
  ) {
    this.dust = new Dust(world);
  }

  /** `push` is the direction in which the shot flew. */
  explode({ point, voxel, prop }: RayHit, push: Readonly<Vec3>): void {
    const { world } = this;
    if (prop && this.pieces.has(prop)) this.shatter(prop, 40);
    const center = point.map((at, axis) => Math.floor(at + (push[axis] * BLAST_RADIUS) / 2));
    // The lowest layers stay, so that nothing falls out of the level.
    center[1] = Math.max(center[1], LEVEL.min[1] + BLAST_RADIUS + 4);
    world.fillSphere(center, BLAST_RADIUS, AIR);
    const min = center.map((at) => at - SEARCH_RADIUS).with(1, LEVEL.min[1] + 2);
    const max = center.map((at) => at + SEARCH_RADIUS).with(1, LEVEL.max[1]);
    for (const { model, corner } of world.detachLoose({ min, max })) {
      const piece = world.addProp(model, { position: corner, saved: false });
      // The blast kicks the piece's foot away, so its top falls to one side.
      this.addPiece(piece, [push[2] * 12, 0, -push[0] * 12], [-push[0] * 1.1, 0, -push[2] * 1.1]);
    }
    for (let chip = 0; chip < DEBRIS_PER_BLAST; chip++) this.addDebris(point, voxel);
    this.dust.raise(point, 10, 1);
  }

  step(deltaSeconds: number): void {
    this.dust.step(deltaSeconds);
    for (const [prop, before] of this.pieces) {
      const { size } = prop.model;
      if (Math.max(...size) <= PART_SIDE) continue;
      const ends = [0, size[1]].map((y) => prop.toWorld([size[0] / 2, y, size[2] / 2]));
      const speeds = ends.map((end) => Math.hypot(...this.physics.velocityAt(prop, end)));
      this.pieces.set(prop, speeds);
      // A tower lands on its stump first, and breaks only when its top comes down.
      if (before[1] - speeds[1] > BREAKING_SPEED && ends[1][1] < 24) this.shatter(prop, 12);
    }
  }

  private addPiece(prop: Prop, velocity: Vec3, spin: Vec3): void {
    this.physics.add(prop, velocity, spin);
    this.pieces.set(prop, [0, 0]);
  }

  private shatter(prop: Prop, scatter: number): void {
    const parts = new Map<string, { model: Model; corner: Vec3 }>();
    for (const [x, y, z, voxel] of prop.model.cells()) {
      const corner = [x, y, z].map((at) => at - (at % PART_SIDE)) as Vec3;
      if (!parts.has(corner.join()))
        parts.set(corner.join(), { model: new Model([PART_SIDE, PART_SIDE, PART_SIDE]), corner });
      parts.get(corner.join())!.model.set(x % PART_SIDE, y % PART_SIDE, z % PART_SIDE, voxel);
    }
    for (const { model, corner } of parts.values()) {
      const position = prop.toWorld(corner);
      const velocity = this.physics
        .velocityAt(prop, position)
        .map((part) => part + (Math.random() * 2 - 1) * scatter) as Vec3;
      this.addPiece(
        this.world.addProp(model, { position, rotation: prop.rotation, saved: false }),
        velocity,
        randomVector(2),
      );
      if (Math.random() < 0.4) this.dust.raise(position, 1, 0);
    }
    this.pieces.delete(prop);
    this.physics.remove(prop);
  }

  private addDebris(point: Vec3, voxel: Voxel): void {
    if (!this.chips.has(voxel)) this.chips.set(voxel, new Model([2, 1, 1]));
    const model = this.chips.get(voxel)!;
    model.fill({ min: [0, 0, 0], max: [2, 1, 1] }, voxel);
    const [x, y, z] = randomVector(1);
    const prop = this.world.addProp(model, {
      position: [point[0] + x * 5, point[1] + y * 3 + 3, point[2] + z * 5],
      saved: false,
    });
    this.physics.add(prop, [x * 55, y * 25 + 45, z * 55], randomVector(12));
    if (this.debris.push(prop) > MAX_DEBRIS) this.physics.remove(this.debris.shift()!);
  }
}
