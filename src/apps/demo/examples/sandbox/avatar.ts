import { Model, type PointLight, type Prop, type Renderer, rgb, type Vec3, type Voxel } from 'voxelight';
import type { Player, Pose } from './protocol.js';

export const TORCH_LIGHT = { color: [255, 190, 120], range: 11, intensity: 0.8 };

const CELLS_PER_BLOCK = 16;
const SHIRTS = [rgb(200, 60, 50), rgb(50, 120, 210), rgb(230, 170, 40), rgb(140, 80, 190), rgb(40, 160, 140)];
const [SKIN, HAIR, TROUSERS, EYE] = [rgb(226, 172, 134), rgb(80, 52, 32), rgb(52, 56, 78), rgb(30, 30, 40)];
/** The rate, for each second, at which an avatar closes the distance to the position that the server reports. */
const CATCH_UP_RATE = 12;

/** A box of cells, painted in layers from the bottom up. A layer is a voxel and the height at which it starts. */
function layered(size: Vec3, ...layers: [Voxel, number][]): Model {
  const model = new Model(size);
  for (const [voxel, bottom] of layers) model.fill({ min: [0, bottom, 0], max: size }, voxel);
  return model;
}

function about(axis: number, radians: number): number[] {
  return [0, 0, 0, Math.cos(radians / 2)].with(axis, Math.sin(radians / 2));
}

/** Another player: a body with limbs that swing, a torch in its hand, and its name above it. */
export class Avatar {
  private target: Pose;
  private readonly body: Prop;
  private readonly limbs: Prop[];
  private readonly torch: Prop;
  private readonly light: PointLight;
  private readonly tag = document.body.appendChild(document.createElement('span'));
  private stride = 0;

  constructor(
    private readonly renderer: Renderer,
    player: Player,
  ) {
    const { world } = renderer;
    const shirt = SHIRTS[player.id % SHIRTS.length];
    // The body's pivot is between the soles, and every other part hangs from it by its own joint.
    const torso = layered([8, 11, 4], [shirt, 0]);
    this.body = world.addProp(torso, {
      position: player.position,
      pivot: [4, -11, 2],
      scale: 1 / CELLS_PER_BLOCK,
      saved: false,
    });
    const attach = (model: Model, position: Vec3, pivot: Vec3, parent = this.body): Prop =>
      world.addProp(model, { parent, position, pivot, saved: false });
    const head = layered([7, 7, 7], [SKIN, 0], [HAIR, 5]);
    head.fill({ min: [0, 1, 0], max: [7, 7, 3] }, HAIR);
    for (const x of [1, 5]) head.set(x, 3, 6, EYE);
    attach(head, [0, 22, 0], [3.5, 0, 3.5]);
    const [leg, arm] = [layered([4, 11, 4], [HAIR, 0], [TROUSERS, 2]), layered([3, 11, 3], [SKIN, 0], [shirt, 6])];
    this.limbs = [
      attach(leg, [2, 11, 0], [2, 11, 2]),
      attach(leg, [-2, 11, 0], [2, 11, 2]),
      attach(arm, [5.5, 21, 0], [1.5, 10, 1.5]),
    ];
    const torchArm = attach(arm, [-5.5, 21, 0], [1.5, 10, 1.5]);
    torchArm.rotation = about(0, -1.2);
    this.torch = attach(
      layered([2, 10, 2], [HAIR, 0], [rgb(255, 200, 90, { glow: 15 }), 7]),
      [0, -9, 0],
      [1, 2, 1],
      torchArm,
    );
    this.torch.rotation = about(0, 1.3);
    this.light = world.addLight(TORCH_LIGHT);
    this.target = player;
    this.tag.className = 'name';
    this.tag.textContent = player.name;
  }

  moveTo(pose: Pose): void {
    this.target = pose;
  }

  animate(deltaSeconds: number): void {
    const { body, target } = this;
    const share = Math.min(1, deltaSeconds * CATCH_UP_RATE);
    const step = target.position.map((value, axis) => (value - body.position[axis]) * share);
    const walked = Math.hypot(step[0], step[2]);
    body.position =
      Math.hypot(...step) < 1e-3 ? target.position : body.position.map((value, axis) => value + step[axis]);
    body.rotation = about(1, target.heading);
    this.stride += walked * 2.4;
    const swing = walked < 1e-3 ? 0 : Math.sin(this.stride) * Math.min(0.8, (walked / deltaSeconds) * 0.2);
    this.limbs.forEach((limb, index) => (limb.rotation = about(0, index === 0 ? swing : -swing)));
    this.light.position = this.torch.toWorld([1, 12, 1]);

    const { camera, canvas } = this.renderer;
    const point = camera.project(body.toWorld([4, 22, 2]), canvas!.width / canvas!.height);
    this.tag.hidden = !point;
    if (point) this.tag.style.translate = `calc(${point[0] * 100}vw - 50%) calc(${point[1] * 100}vh - 100%)`;
  }

  remove(): void {
    for (const part of [this.body, this.light, this.tag]) part.remove();
  }
}
