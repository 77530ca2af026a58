import type { Box, Voxel } from 'voxelight';

/**
 * Falling sand and flowing water, as a rule for `editOnGpu` over a box. Each step cuts the box into upright squares of 2 × 2
 * cells (a Margolus neighbourhood), and moves voxels only within a square. So no two ever want the same cell, and none is
 * lost. The uniform `first` is the number of steps before this call.
 */
export function sandRule(sand: Voxel, water: Voxel, { min, max }: Box): string {
  return `
    const SAND = ${sand}u;
    const WATER = ${water}u;
    const FIXED = 0xffffffffu;

    fn read(at: vec3i) -> u32 {
      let voxel = voxelAt(at);
      let isInBox = all(at >= vec3i(${Array.from(min).join()})) && all(at < vec3i(${Array.from(max).join()}));
      return select(FIXED, voxel, isInBox && (voxel == 0u || voxel == WATER || voxel == SAND));
    }

    fn sinksInto(upper: u32, lower: u32) -> bool {
      return (upper == SAND && (lower == 0u || lower == WATER)) || (upper == WATER && lower == 0u);
    }

    // The square's cells are the lower two, and then the upper two.
    fn settle(start: vec4u, mayFlow: bool) -> vec4u {
      var square = start;
      square = select(square, square.zyxw, sinksInto(square.z, square.x));
      square = select(square, square.xwzy, sinksInto(square.w, square.y));
      if (any(square != start)) { return square; }
      if (sinksInto(square.z, square.y) && sinksInto(square.z, square.w)) { return square.xzyw; }
      if (sinksInto(square.w, square.x) && sinksInto(square.w, square.z)) { return square.wyzx; }
      let isSpreading = min(square.z, square.w) == 0u && max(square.z, square.w) == WATER;
      return select(square, square.xywz, isSpreading && mayFlow);
    }

    fn cell(at: vec3i) -> u32 {
      let step = i32(stepNumber) + i32(uniforms.first);
      let side = select(vec3i(1, 0, 0), vec3i(0, 0, 1), (step & 2) != 0);
      let within = vec2i(dot(at, side) + step + (step >> 2), at.y + step) & vec2i(1);
      let corner = at - side * within.x - vec3i(0, within.y, 0);
      let above = corner + vec3i(0, 1, 0);
      let square = vec4u(read(corner), read(corner + side), read(above), read(above + side));
      let luck = (dot(corner, vec3i(73, 19, 151)) + step * 37) * 40503;
      let voxel = settle(square, (luck & 0x3000) != 0)[within.y * 2 + within.x];
      return select(voxel, voxelAt(at), voxel == FIXED);
    }`;
}
