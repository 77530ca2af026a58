// The colour of a point on a quad, with its tint and its material.

// import materials/tint-grids
// import visibility/shading-point

fn tintedAlbedo(point: ShadingPoint) -> vec3f {
  var albedo = point.albedo.rgb;
  if (HAS_TINTS && point.tint != 0u) {
    albedo *= tintAt(point.tint, slots[point.slot].tintGrids, point.local);
  }
  return albedo;
}

// A material is given the tinted colour, so the result has no tint left.
fn withMaterial(point: ShadingPoint) -> ShadingPoint {
  var result = point;
  let traits = traitsOf(point.voxel);
  if (hasUserSurface(traits)) {
    let albedo = vec4f(tintedAlbedo(point), point.albedo.a);
    let surface = surfaceOfMaterial(traits, 0u, positionInWorld(point.slot, point.local), point.normal, point.uv, albedo);
    result.albedo = surface.albedo;
    result.emission = surface.emission;
    result.tint = 0u;
  }
  return result;
}
