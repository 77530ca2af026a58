// Foliage is a cutout cube whose texture is mostly opaque.

// import common/noise
// import materials/materials
// import materials/tiles

const MIN_FOLIAGE_COVERAGE = 0.5;

fn isFoliage(voxel: u32) -> bool {
  let texture = lookTexture(materials[materialIndex(voxel)].looks[0].x);
  return (kindOf(voxel) == KIND_CUTOUT) & (tileOf(texture).mean.a >= MIN_FOLIAGE_COVERAGE);
}

// Crowns differ a little from tree to tree, from a cool dark green to a warm light one. `cell` and `point` add up to a
// place in the world.
fn crownColorAt(cell: vec3i, point: vec3f) -> vec3f {
  const CROWN_WIDTH = 8;
  let place = vec2f(cell.xz & vec2i(i32(NOISE_PERIOD) * CROWN_WIDTH - 1)) + point.xz;
  return mix(vec3f(0.72, 0.84, 0.92), vec3f(1.4, 1.2, 0.92), valueNoise(place / CROWN_WIDTH));
}

// Light that has come through a leaf is yellower than what the leaf reflects.
const THROUGH_LEAF = vec3f(1.25, 1.15, 0.45);
// Sunlight gets through this many blocks of leaves.
const LEAF_DEPTH = 1.8;

// The fraction of the sun that shines through from the far side of a block of leaves. It is strongest when looking
// towards the sun.
fn leafTransmittance(sight: vec3f, normal: vec3f, toLight: vec3f) -> vec3f {
  let towardsSun = saturate(dot(sight, toLight));
  return THROUGH_LEAF * ((0.14 + 0.9 * towardsSun * towardsSun * towardsSun) * saturate(0.6 - dot(normal, toLight) * 2.0));
}
