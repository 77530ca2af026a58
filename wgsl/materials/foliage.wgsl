// Where several layers of foliage lie behind each other, so little shows through that a layer can be drawn as opaque.
// That needs no alpha test, and hides what is behind it from culling.

// import materials/crowns
// import meshing/quads

// A cell of fewer pixels than this shows no single hole.
const FAR_CELL_PIXELS = 6.0;

// For the quad of a cutout cube. `cellPixels` is the width of one of its cells on screen.
fn isSolidFoliage(quad: vec2u, direction: u32, cellPixels: f32) -> bool {
  let texture = lookTexture(materials[materialIndex(quad.y)].looks[direction].x);
  let coverage = tileOf(texture).mean.a * f32(colorOf(quad.y).a) / 255.0;
  let isCovered = select(quadIsDeep(quad.x), quadIsLayered(quad.x), cellPixels < FAR_CELL_PIXELS) != 0u;
  return isCovered & (coverage >= MIN_FOLIAGE_COVERAGE) & (traitsHasSurface(traitsOf(quad.y)) == 0u);
}
