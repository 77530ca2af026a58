// Gives the top of a coarse cell the mean colour of the blocks that it covers: see src/columns/mixtures.ts.

// import materials/tint-grids
// import visibility/shading-point

// Water among the land shows mostly its dark depths, and the ground among trees is in their shade.
const SHADED_BRIGHTNESS = 0.45;

fn withMixture(albedo: vec3f, point: ShadingPoint) -> vec3f {
  let column = vec2u(point.local.xz) & vec2u(CHUNK_MASK);
  let mixture = voxels[slots[point.slot].mixtures + column.y * CHUNK_SIZE + column.x];
  let other = mixture & ((1u << QUARTERS_SHIFT) - 1u);
  let look = materials[materialIndex(other)].looks[POSITIVE_Y];
  let isInShade = isTranslucent(kindOf(other)) | ((kindOf(point.voxel) == KIND_CUTOUT) & (kindOf(other) != KIND_CUTOUT));
  var color = meanAlbedoOf(other, look).rgb * select(1.0, SHADED_BRIGHTNESS, isInShade);
  if (HAS_TINTS && look.y != 0u) {
    color *= tintAt(look.y, slots[point.slot].tintGrids, point.local);
  }
  return mix(albedo, color, f32(mixture >> QUARTERS_SHIFT) * 0.25);
}
