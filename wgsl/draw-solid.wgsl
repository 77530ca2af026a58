// Shades opaque and cutout quads.

// import shared/atmosphere
// import shared/smooth-light

fn shadeSolid(in: Varyings, surface: Surface) -> vec4f {
  let light = smoothLight(surface);
  let color = shade(surface.albedo.rgb, surface.voxel, light, shadingNormal(surface));
  return vec4f(toDisplay(throughAir(color, relativeAt(in.clip.xy, in.clip.z), light.sky), in.clip.xy), 1.0);
}

@fragment
fn opaque(in: Varyings) -> @location(0) vec4f {
  return shadeSolid(in, surfaceAt(in));
}

// Up close, a texel is there or not. Further off, alpha is the share of texels that are there, and comparing it with
// noise keeps that share of pixels: a fixed threshold would make distant leaves vanish or turn solid.
fn alphaThreshold(in: Varyings, surface: Surface) -> f32 {
  // Each layer of leaves gets other noise, so that layers add up.
  let layer = dot(floor(surface.local), vec3f(normalAxis(surface.direction))) + f32(surface.direction) * 0.3;
  let noise = fract(pixelNoise(in.clip.xy) + layer * 0.618);
  return mix(0.5, 0.01 + 0.98 * noise, smoothstep(1.0, 2.5, surface.footprint));
}

@fragment
fn cutout(in: Varyings) -> @location(0) vec4f {
  let surface = surfaceAt(in);
  if (traitsCutout(traitsOf(surface.voxel)) != 0u && surface.albedo.a < alphaThreshold(in, surface)) {
    discard;
  }
  return shadeSolid(in, surface);
}
