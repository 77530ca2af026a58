// The air between the camera and a surface, with the light that light-shafts has found in it.

// import air/slices
// import shading/atmosphere

@bind var litAir: texture_3d<f32>;
@bind var linearSampler: sampler;

// The scattered light, and the fraction of the way that is in the sun. `t` is in blocks ahead of the camera.
fn litAirAt(pixel: vec2f, t: f32) -> vec4f {
  // Half a slice short, the filter takes in little of the air behind the surface.
  let place = vec3f(pixel / vec2f(view.size), placeAhead(t) / f32(AIR_SLICES));
  return textureSampleLevel(litAir, linearSampler, place, 0.0);
}

fn throughLitAir(color: vec3f, pixel: vec2f, relative: vec3f, openness: f32) -> vec3f {
  if (!HAS_LIGHT_SHAFTS || atmosphere.dustDensity == 0.0) {
    return throughAir(color, relative, openness);
  }
  let air = litAirAt(pixel, length(relative) / length(rayThrough(pixel)));
  return throughHaze(color, relative, openness, air.a) + air.rgb;
}
