// The colour of a point on a quad, with its tint.

// import materials/tint-grids
// import visibility/shading-point

fn tintedAlbedo(point: ShadingPoint) -> vec3f {
  var albedo = point.albedo.rgb;
  if (HAS_TINTS && point.tint != 0u) {
    albedo *= tintAt(point.tint, slots[point.slot].tintGrids, point.local);
  }
  return albedo;
}
