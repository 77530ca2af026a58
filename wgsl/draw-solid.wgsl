// Records which opaque or cutout quad is nearest in each pixel. Shading comes later, once a pixel, in shade-solid.

// import shared/surface
// import shared/varyings

@fragment
fn opaque(in: Varyings) -> @location(0) vec2u {
  return splitIndex(in.quad);
}

// Up close, a texel is there or not. Further off, alpha is the share of texels that are there, and comparing it with
// noise keeps that share of pixels: a fixed threshold would make distant leaves vanish or turn solid.
fn alphaThreshold(pixel: vec2f, surface: Surface) -> f32 {
  // Each layer of leaves gets other noise, so that layers add up.
  let layer = dot(floor(surface.local), vec3f(normalAxis(surface.direction))) + f32(surface.direction) * 0.3;
  let noise = fract(pixelNoise(pixel) + layer * 0.618);
  return mix(0.5, 0.01 + 0.98 * noise, smoothstep(1.0, 2.5, surface.footprint));
}

@fragment
fn cutout(in: Varyings) -> @location(0) vec2u {
  let surface = surfaceAt(in.quad, in.clip.xy);
  if (traitsCutout(traitsOf(surface.voxel)) != 0u && surface.albedo.a < alphaThreshold(in.clip.xy, surface)) {
    discard;
  }
  return splitIndex(in.quad);
}
