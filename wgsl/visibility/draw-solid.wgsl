// Writes the visibility buffer: the index of the nearest opaque or cutout quad in each sample. Nothing is shaded here.
// That happens once for each pixel, in shade-solid.

// import common/noise
// import visibility/shading-point
// import visibility/varyings

@fragment
fn opaque(in: Varyings) -> @location(0) vec2u {
  return toVisibility(in.quad);
}

// A hashed alpha test. Up close, a texel is either there or not. Further off, the mips' alpha is the share of texels
// that are there, and comparing it with noise keeps that share of pixels. A fixed threshold would make distant leaves
// vanish or turn solid.
fn alphaThreshold(pixel: vec2f, point: ShadingPoint) -> f32 {
  // Each layer of leaves gets other noise, so that layers add up.
  let layer = dot(floor(point.local), vec3f(normalAxis(point.direction))) + f32(point.direction) * 0.3;
  let noise = fract(pixelNoise(pixel) + layer * 0.618);
  return mix(0.5, 0.01 + 0.98 * noise, smoothstep(1.0, 2.5, point.footprint));
}

@fragment
fn cutout(in: Varyings) -> @location(0) vec2u {
  let point = shadingPointAt(in.quad, in.clip.xy);
  if (traitsCutout(traitsOf(point.voxel)) != 0u && point.albedo.a < alphaThreshold(in.clip.xy, point)) {
    discard;
  }
  return toVisibility(in.quad);
}
