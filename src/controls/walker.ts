import { checkNumber } from '../base/errors.js';
import { type Bounds, checkVector, grow, type Vec3, type Vector, vec3, WORLD_LIMIT } from '../voxels/space.js';
import { type Obstacle, obstaclesOf, sweepObstacles } from '../world/prop-sweep.js';
import { placePoint, pointInModel, type Prop, transformOf } from '../world/prop.js';
import type { SweepHit, SweepOptions } from '../world/sweep.js';
import type { World } from '../world/world.js';
import { combine, UP } from './heading.js';

/** Lengths are in blocks, and speeds in blocks a second. */
export interface WalkerOptions {
  /** Default: 0.6. */
  width?: number;
  /** Default: 1.8. */
  height?: number;
  /** Default: 5. */
  speed?: number;
  /** The highest ledge that the walker steps up. Default: 1, a whole block. */
  stepHeight?: number;
  /** Default: 1.25. */
  jumpHeight?: number;
  /** In blocks a second squared. Default: 30. */
  gravity?: number;
  /** Whether props stop the walker, carry it and push it, or which do. Default: false. */
  props?: SweepOptions['props'];
}

export interface WalkerInput {
  /** The direction to walk in. A vector longer than 1 is normalised. */
  x?: number;
  z?: number;
  /** Above 0 jumps or swims up, and below 0 dives. */
  up?: number;
  run?: boolean;
}

/** The simulation has a fixed time step, so the path does not depend on the frame rate. */
const TICK_SECONDS = 1 / 120;
/** A fall gets no faster after this long. */
const FALL_SECONDS = 7 / 3;
/** A prop's surface whose normal has less y than this is too steep to step up. */
const STEEPEST = 0.5;
const WAYS_OUT = [[1, 1], [0, 1], [0, -1], [2, 1], [2, -1]]; // prettier-ignore
const RUN_FACTOR = 1.7;
const SWIM_SPEED = 3.2;
const SINK_SPEED = 0.7;
/** The fraction of the difference to the wanted speed that one tick removes. */
const GRIP = { ground: 0.14, air: 0.035, water: 0.05 };
/** After a step up, the eye covers this fraction of the remaining height in each tick. */
const EYE_EASING = 0.13;

/** An upright body with gravity, which walks, jumps, steps up and swims. It needs no DOM. */
export class Walker {
  /** The position of the walker's feet. */
  position: Vec3 = [0, 0, 0];
  velocity: Vec3 = [0, 0, 0];
  isOnGround = false;
  isSwimming = false;
  /** True while the walker stands still because the terrain around it is not loaded. */
  isWaiting = false;
  readonly eyeHeight: number;
  /** The prop that the walker stands on. */
  ground: Prop | null = null;
  private readonly options: Required<WalkerOptions>;
  /** The walker's feet, in the model of `ground`. */
  private foothold: Vec3 = [0, 0, 0];
  /** The props within reach of the current step. */
  private obstacles: Obstacle[] = [];
  /** What stopped the last `slide`. */
  private lastHit: SweepHit | null = null;
  private spareSeconds = 0;
  private eyeLag = 0;
  private eyeBefore: Vec3 = [0, 0, 0];

  constructor(
    private readonly world: World,
    {
      width = 0.6,
      height = 1.8,
      speed = 5,
      stepHeight = 1,
      jumpHeight = 1.25,
      gravity = 30,
      props = false,
      ...unknown
    }: WalkerOptions = {},
  ) {
    world.warnOfOptions('A Walker', unknown);
    const lengths = { width, height, speed, stepHeight, jumpHeight };
    for (const [name, value] of Object.entries(lengths)) checkNumber(name, value, 0, 100);
    this.options = { ...lengths, gravity: checkNumber('gravity', gravity, 0, 10_000), props };
    this.eyeHeight = height * 0.9;
    this.place(this.position);
  }

  get box(): Bounds {
    const { width, height } = this.options;
    const [x, y, z] = this.position;
    return { min: [x - width / 2, y, z - width / 2], max: [x + width / 2, y + height, z + width / 2] };
  }

  /** The camera's position, smoothed between ticks and over steps. */
  get eye(): Vec3 {
    const share = Math.max(0, this.spareSeconds / TICK_SECONDS);
    return combine([this.eyeBefore, 1 - share], [this.eyeNow, share]);
  }

  /** Puts the walker's feet at a point, at rest. */
  place(position: Vector): void {
    this.position = checkVector('The position', position);
    this.velocity = [0, 0, 0];
    this.ground = null;
    this.eyeLag = 0;
    this.eyeBefore = this.eyeNow;
  }

  step(deltaSeconds: number, input: WalkerInput = {}): void {
    this.spareSeconds += checkNumber('deltaSeconds', deltaSeconds, 0, 60);
    if (this.options.props) this.followProps();
    for (; this.spareSeconds > TICK_SECONDS - 1e-9; this.spareSeconds -= TICK_SECONDS) this.tick(input);
    if (this.ground) this.foothold = pointInModel(transformOf(this.ground), this.position);
  }

  /** Props move between steps. The one underfoot takes the walker along, and any that has run into it pushes it away. */
  private followProps(): void {
    const { world, options, ground, position } = this;
    const start: Vec3 = [...position];
    const goal = ground && world.props.has(ground) ? placePoint(transformOf(ground), this.foothold) : start;
    const carry = goal.every(Number.isFinite) ? combine([goal, 1], [start, -1]) : [0, 0, 0];
    const seconds = this.spareSeconds + TICK_SECONDS;
    const speed =
      Math.hypot(...this.velocity) + options.speed * RUN_FACTOR + this.jumpSpeed + options.gravity * seconds;
    const reach = grow(this.box, Math.hypot(...carry) + speed * seconds + options.stepHeight + options.height);
    const near = obstaclesOf(world, options.props).filter((obstacle) => obstacle.mayReach(reach));
    this.obstacles = near.filter(({ prop }) => prop !== ground);
    for (const axis of [1, 0, 2]) this.slide(axis, carry[axis]);
    this.obstacles = near;
    this.getOutOfProps();
    this.eyeBefore = combine([this.eyeBefore, 1], [this.position, 1], [start, -1]);
  }

  /** Goes out as far as it may along each axis, and back until it touches. The nearest of those places is taken. */
  private getOutOfProps(): void {
    const { obstacles, options, position: start } = this;
    const overlapping = obstacles.filter((obstacle) => obstacle.overlaps(this.box));
    let nearest = { position: start, distance: Infinity };
    for (const [axis, sign] of overlapping.length > 0 ? WAYS_OUT : []) {
      this.position = [...start];
      this.obstacles = obstacles.filter((obstacle) => !overlapping.includes(obstacle));
      const out = this.slide(axis, sign * Math.max(options.width, options.stepHeight));
      this.obstacles = obstacles;
      if (overlapping.some((obstacle) => obstacle.overlaps(this.box))) continue;
      const distance = Math.abs(out + this.slide(axis, -out));
      if (distance < nearest.distance) nearest = { position: this.position, distance };
    }
    this.position = nearest.position;
  }

  private get jumpSpeed(): number {
    return Math.sqrt(2 * this.options.gravity * this.options.jumpHeight);
  }

  private get eyeNow(): Vec3 {
    return combine([this.position, 1], [UP, this.eyeHeight - this.eyeLag]);
  }

  private tick(input: WalkerInput): void {
    const { min, max } = this.box;
    const within = (value: number): number => Math.min(WORLD_LIMIT, Math.max(-WORLD_LIMIT, Math.floor(value)));
    this.eyeBefore = this.eyeNow;
    this.isWaiting = !this.world.isLoaded({
      min: min.map((value) => within(value - 2)),
      max: max.map((value) => within(value + 3)),
    });
    if (this.isWaiting) return;
    this.eyeLag *= 1 - EYE_EASING;
    if (this.climbOutOfGround()) return;
    this.accelerate(input);

    const wasOnGround = this.isOnGround;
    const rise = this.velocity[1] * TICK_SECONDS;
    const isStopped = this.slide(1, rise) !== rise;
    this.isOnGround = isStopped && rise < 0;
    this.ground = (this.isOnGround && this.lastHit?.prop) || null;
    if (isStopped) this.velocity[1] = 0;
    for (const axis of [0, 2]) this.walk(axis, wasOnGround || this.isSwimming);
  }

  private blockAt(heightShare: number) {
    const [x, y, z] = combine([this.position, 1], [UP, this.options.height * heightShare]).map(Math.floor);
    const voxel = this.world.voxelAt(x, y, z);
    return { voxel, block: this.world.blockOf(voxel) };
  }

  /** Lifts a body that is inside solid ground out of it. Returns whether the body moved. */
  private climbOutOfGround(): boolean {
    const isBuried = [0.05, 0.9].some((heightShare) => {
      const { voxel, block } = this.blockAt(heightShare);
      return block ? block.solid && block.shape === 'cube' : voxel !== 0;
    });
    if (isBuried) this.place([this.position[0], Math.floor(this.position[1]) + 1, this.position[2]]);
    return isBuried;
  }

  private accelerate({ x = 0, z = 0, up = 0, run = false }: WalkerInput): void {
    const { velocity, options } = this;
    this.isSwimming = this.world.liquidAt(combine([this.position, 1], [UP, options.height * 0.3])) !== null;
    const grip = this.isSwimming ? GRIP.water : this.isOnGround ? GRIP.ground : GRIP.air;
    const speed =
      ((this.isSwimming ? SWIM_SPEED : options.speed) * (run ? RUN_FACTOR : 1)) / Math.max(1, Math.hypot(x, z));
    velocity[0] += (x * speed - velocity[0]) * grip;
    velocity[2] += (z * speed - velocity[2]) * grip;
    if (this.isSwimming) velocity[1] += ((up ? up * SWIM_SPEED : -SINK_SPEED) - velocity[1]) * grip;
    else if (this.isOnGround && up > 0) velocity[1] = this.jumpSpeed;
    else velocity[1] = Math.max(-options.gravity * FALL_SECONDS, velocity[1] - options.gravity * TICK_SECONDS);
  }

  /**
   * Moves along a horizontal axis. A blocked move is tried again from one step higher, and then lowered to the ground.
   */
  private walk(axis: number, mayStep: boolean): void {
    const wanted = this.velocity[axis] * TICK_SECONDS;
    const left = wanted - this.slide(axis, wanted);
    if (left === 0) return;
    const start: Vec3 = [...this.position];
    // A swimmer's feet hang well below the bank, so they may step higher to climb out.
    const reach = this.options.stepHeight + (this.isSwimming ? this.options.height * 0.3 : 0);
    const raised = this.slide(1, mayStep ? reach : 0);
    const hasPassed = this.slide(axis, left) === left;
    const risen = hasPassed ? raised + this.slide(1, -raised) : 0;
    if (hasPassed && (this.lastHit?.normal[1] ?? 1) >= STEEPEST) {
      this.eyeLag += risen;
    } else {
      this.position = start;
      this.velocity[axis] = 0;
    }
  }

  /** Moves along one axis until something is in the way, and returns the distance moved. */
  private slide(axis: number, distance: number): number {
    const [{ box }, motion] = [this, vec3((other) => (other === axis ? distance : 0))];
    const hit = (this.lastHit = sweepObstacles(this.obstacles, box, motion, this.world.sweep(box, motion)));
    const moved = hit ? distance * hit.fraction : distance;
    this.position[axis] += moved;
    return moved;
  }
}
