// A skinned figure of capsules, posed by code. It is modelled in metres, and looks along +z.

import * as THREE from 'three/webgpu';
import { METRE } from './level.js';

/** An upper bone, a lower bone, and the height of the joint between them. */
type Limb = [upper: THREE.Bone, lower: THREE.Bone, joint: number];

const COLORS = {
  overalls: 0x2457a8,
  vest: 0xff7a1a,
  skin: 0xe8b48c,
  helmet: 0xffd21f,
  boots: 0x3a2c24,
  eyes: 0x181818,
};
/** The metres of one whole stride. */
const STRIDE = 2.3;

export class Character {
  readonly root = new THREE.Group();
  private readonly bones: THREE.Bone[] = [];
  private readonly hips = this.addBone(this.root, [0, 0.88, 0]);
  private readonly chest = this.addBone(this.hips, [0, 0.25, 0]);
  private readonly legs = [-0.11, 0.11].map((x) => this.addLimb(this.hips, [x, 0, 0], 0.42, 0.46));
  private readonly arms = [-0.27, 0.27].map((x) => this.addLimb(this.chest, [x, 0.22, 0], 0.28, 1.07));
  private phase = 0;
  private recoil = 0;

  constructor() {
    this.root.updateMatrixWorld();
    const skeleton = new THREE.Skeleton(this.bones);
    const add = (geometry: THREE.BufferGeometry, at: number[], color: number, [upper, lower, joint]: Limb): void => {
      weigh(geometry.translate(at[0], at[1], at[2]), this.bones.indexOf(upper), this.bones.indexOf(lower), joint);
      const mesh = new THREE.SkinnedMesh(geometry, new THREE.MeshStandardMaterial({ color }));
      mesh.frustumCulled = false;
      this.root.add(mesh);
      mesh.bind(skeleton);
    };
    const capsule = (radius: number, length: number) => new THREE.CapsuleGeometry(radius, length, 6, 14, 8);
    const torso: Limb = [this.chest, this.hips, 1.05];
    add(capsule(0.2, 0.08).scale(1, 1, 0.8), [0, 0.95, 0], COLORS.overalls, torso);
    add(capsule(0.22, 0.12).scale(1, 1, 0.8), [0, 1.2, 0], COLORS.vest, torso);
    add(capsule(0.15, 0.02), [0, 1.6, 0.01], COLORS.skin, torso);
    add(new THREE.SphereGeometry(0.17, 16, 8, 0, 2 * Math.PI, 0, Math.PI / 2), [0, 1.64, 0], COLORS.helmet, torso);
    add(new THREE.CylinderGeometry(0.2, 0.2, 0.025, 16), [0, 1.645, 0.03], COLORS.helmet, torso);
    [-1, 1].forEach((side, at) => {
      add(capsule(0.02, 0.015), [side * 0.06, 1.59, 0.145], COLORS.eyes, torso);
      add(capsule(0.095, 0.66), [side * 0.11, 0.5, 0], COLORS.overalls, this.legs[at]);
      add(capsule(0.085, 0.12).rotateX(Math.PI / 2), [side * 0.11, 0.085, 0.05], COLORS.boots, this.legs[at]);
      add(capsule(0.07, 0.44), [side * 0.27, 1.11, 0], COLORS.overalls, this.arms[at]);
      add(capsule(0.07, 0), [side * 0.27, 0.8, 0], COLORS.skin, this.arms[at]);
    });
    this.root.scale.setScalar(METRE);
  }

  /** Swings the right arm up. */
  throw(): void {
    this.recoil = 1;
  }

  /** `speed` is in cells a second. */
  animate(deltaSeconds: number, speed: number, isInAir: boolean): void {
    const swing = isInAir ? 0.7 : Math.min(1, speed / METRE / 4);
    if (!isInAir) this.phase += (2 * Math.PI * speed * deltaSeconds) / METRE / STRIDE;
    this.recoil = Math.max(0, this.recoil - deltaSeconds * 2.5);
    this.hips.position.y = 0.88 - 0.05 * swing * Math.abs(Math.sin(this.phase));
    this.chest.rotation.set(0.15 * swing, 0.15 * swing * Math.sin(this.phase), 0);
    [this.phase, this.phase + Math.PI].forEach((phase, side) => {
      const [[thigh, shin], [arm, forearm]] = [this.legs[side], this.arms[side]];
      thigh.rotation.x = -0.75 * swing * Math.sin(phase);
      shin.rotation.x = swing * (0.65 + 0.6 * Math.cos(phase + 0.5));
      arm.rotation.set(0.7 * swing * Math.sin(phase) - (side === 0 ? 2.4 * this.recoil : 0), 0, side ? 0.12 : -0.12);
      forearm.rotation.x = -0.2 - 0.8 * swing;
    });
  }

  private addBone(parent: THREE.Object3D, offset: number[]): THREE.Bone {
    const bone = new THREE.Bone();
    bone.position.fromArray(offset);
    parent.add(bone);
    this.bones.push(bone);
    return bone;
  }

  private addLimb(parent: THREE.Bone, offset: number[], length: number, joint: number): Limb {
    const upper = this.addBone(parent, offset);
    return [upper, this.addBone(upper, [0, -length, 0]), joint];
  }
}

/** Each vertex follows the upper bone above the joint and the lower one below it, with a blend in between. */
function weigh(geometry: THREE.BufferGeometry, upper: number, lower: number, joint: number): void {
  const { position } = geometry.attributes;
  const shares = Array.from({ length: position.count }, (_, at) =>
    THREE.MathUtils.smoothstep(position.getY(at), joint - 0.1, joint + 0.1),
  );
  geometry.setAttribute(
    'skinIndex',
    new THREE.Uint16BufferAttribute(
      shares.flatMap(() => [upper, lower, 0, 0]),
      4,
    ),
  );
  geometry.setAttribute(
    'skinWeight',
    new THREE.Float32BufferAttribute(
      shares.flatMap((share) => [share, 1 - share, 0, 0]),
      4,
    ),
  );
}
