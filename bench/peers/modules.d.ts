declare module 'fast-voxel-raycast' {
  /** Returns the voxel that was hit, or 0. */
  export default function raycast(
    getVoxel: (x: number, y: number, z: number) => number,
    origin: number[],
    direction: number[],
    reach: number,
    point: number[],
    normal: number[],
  ): number;
}
