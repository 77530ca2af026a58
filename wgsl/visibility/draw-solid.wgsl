// Writes the visibility buffer: the index of the nearest opaque or cutout quad in each sample. Nothing is shaded here.
// That happens once for each pixel, in shade-solid.

// import materials/alpha-test
// import visibility/shading-point
// import visibility/varyings

@fragment
fn opaque(in: Varyings) -> @location(0) vec2u {
  return toVisibility(in.quad);
}

@fragment
fn cutout(in: Varyings) -> @location(0) vec2u {
  let point = shadingPointAt(in.quad, in.clip.xy);
  let threshold = alphaThreshold(in.clip.xy, floor(point.local), point.direction, point.footprint);
  if (isAlphaTested(point.voxel, point.rules) && point.albedo.a < threshold) {
    discard;
  }
  return toVisibility(in.quad);
}
