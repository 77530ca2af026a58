import { type Vec3, vec3 } from '../../voxels/space.js';
import type { Attributes } from './palette.js';

export interface VoxCamera {
  eye: Vec3;
  target: Vec3;
  /** The vertical field of view, in degrees. */
  fov: number;
  orthographicHeight: number | null;
}

const RADIANS = Math.PI / 180;

/** The first slot that someone has saved a camera in. `corner` is where the flattened model starts in the file. */
export function savedCamera(slots: Attributes[], corner: Vec3): VoxCamera | null {
  for (const slot of slots) {
    const numbers = (key: string): number[] => (slot.get(key) ?? '').trim().split(/\s+/, 3).map(Number);
    const [[x, y, z], [pitch, yaw], [radius], [fov]] = ['_focus', '_angle', '_radius', '_fov'].map(numbers);
    // An unused slot has a radius of 0 or 1.
    if (
      ![x, y, z, pitch, yaw, radius].every((value) => Math.abs(value) < 2 ** 24) ||
      radius <= 1 ||
      !(fov >= 1 && fov <= 170)
    )
      continue;
    const target = vec3((axis) => [x, z, -y][axis] - corner[axis]);
    const level = Math.cos(pitch * RADIANS);
    const forward = [-Math.sin(yaw * RADIANS) * level, Math.sin(pitch * RADIANS), -Math.cos(yaw * RADIANS) * level];
    const isOrthographic = ['orth', 'iso'].includes(slot.get('_mode') ?? '');
    const height = Math.min(2 ** 20, 2 * radius * Math.tan((fov * RADIANS) / 2));
    return {
      eye: vec3((axis) => target[axis] - forward[axis] * radius),
      target,
      fov,
      orthographicHeight: isOrthographic ? height : null,
    };
  }
  return null;
}
