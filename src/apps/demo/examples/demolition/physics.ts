// Rapier's side of the game: the level as fixed colliders, and a rigid body for each loose prop.

import RAPIER from '@dimforge/rapier3d-compat';
import { boxesOf, Colliders, type Prop, type Vec3, type World } from 'voxelight';
import { LEVEL, METRE } from './level.js';

export const GRAVITY = 14 * METRE;
const TICK_SECONDS = 1 / 60;
/** On a slow machine, the physics slows down rather than take more ticks in a frame. */
const MAX_TICKS = 6;

const xyz = ([x, y, z]: ArrayLike<number> & Iterable<number>) => ({ x, y, z });
const listOf = ({ x, y, z }: RAPIER.Vector): Vec3 => [x, y, z];

export class Physics {
  private readonly rapier = new RAPIER.World(xyz([0, -GRAVITY, 0]));
  private readonly bodies = new Map<Prop, RAPIER.RigidBody>();
  private readonly ground: Colliders<RAPIER.RigidBody>;
  private spareSeconds = 0;

  static async create(world: World): Promise<Physics> {
    await RAPIER.init();
    return new Physics(world);
  }

  private constructor(private readonly world: World) {
    this.rapier.lengthUnit = METRE;
    this.ground = new Colliders(world, {
      add: (boxes, corner) => this.createBody(RAPIER.RigidBodyDesc.fixed().setTranslation(...corner), boxes),
      remove: (body) => this.rapier.removeRigidBody(body),
    });
    // Whatever lay on the cells that have gone must fall.
    world.on('change', () => this.bodies.forEach((body) => body.wakeUp()));
  }

  /** A prop whose pivot is its model's corner follows a new body. */
  add(prop: Prop, velocity: Vec3, spin: Vec3): void {
    const [x, y, z, w] = prop.rotation;
    const description = RAPIER.RigidBodyDesc.dynamic()
      .setTranslation(...prop.position)
      .setRotation({ x, y, z, w });
    const body = this.createBody(description.setAngularDamping(0.2), boxesOf(prop.model, this.world));
    body.setLinvel(xyz(velocity), true);
    body.setAngvel(xyz(spin), true);
    this.bodies.set(prop, body);
  }

  remove(prop: Prop): void {
    this.rapier.removeRigidBody(this.bodies.get(prop)!);
    this.bodies.delete(prop);
    prop.remove();
  }

  velocityAt(prop: Prop, point: Vec3): Vec3 {
    return listOf(this.bodies.get(prop)!.velocityAtPoint(xyz(point)));
  }

  step(deltaSeconds: number): void {
    this.ground.update(LEVEL);
    this.spareSeconds = Math.min(this.spareSeconds + deltaSeconds, MAX_TICKS * TICK_SECONDS);
    for (; this.spareSeconds >= TICK_SECONDS; this.spareSeconds -= TICK_SECONDS) this.rapier.step();
    for (const [prop, body] of this.bodies) {
      if (body.isSleeping()) continue;
      const { x, y, z, w } = body.rotation();
      prop.position = listOf(body.translation());
      prop.rotation = [x, y, z, w];
    }
  }

  private createBody(description: RAPIER.RigidBodyDesc, boxes: { min: Vec3; max: Vec3 }[]): RAPIER.RigidBody {
    const body = this.rapier.createRigidBody(description);
    for (const { min, max } of boxes) {
      const half = min.map((at, axis) => (max[axis] - at) / 2) as Vec3;
      const center = min.map((at, axis) => at + half[axis]) as Vec3;
      this.rapier.createCollider(
        RAPIER.ColliderDesc.cuboid(...half)
          .setTranslation(...center)
          .setFriction(0.8),
        body,
      );
    }
    return body;
  }
}
