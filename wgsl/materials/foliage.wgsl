// Foliage is a cutout cube whose texture is mostly opaque. Where several layers of it lie behind each other, so little
// shows through that a layer can be drawn as opaque. That needs no alpha test, and hides what is behind it from
// culling.

// import common/noise
// import materials/materials
// import materials/tiles
// import meshing/quads

const MIN_FOLIAGE_COVERAGE = 0.5;
// A cell of fewer pixels than this shows no single hole.
const FAR_CELL_PIXELS = 6.0;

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

// For the quad of a cutout cube. `cellPixels` is the width of one of its cells on screen.
fn isSolidFoliage(quad: vec2u, direction: u32, cellPixels: f32) -> bool {
  let texture = lookTexture(materials[materialIndex(quad.y)].looks[direction].x);
  let coverage = tileOf(texture).mean.a * f32(colorOf(quad.y).a) / 255.0;
  let isCovered = select(quadIsDeep(quad.x), quadIsLayered(quad.x), cellPixels < FAR_CELL_PIXELS) != 0u;
  return isCovered & (coverage >= MIN_FOLIAGE_COVERAGE);
}
