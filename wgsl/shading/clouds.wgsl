// One flat layer of clouds, as the sky shows it and as it shades the ground.

// import common/noise
// import shading/atmosphere

const_assert CLOUD_PERIOD == NOISE_PERIOD;

// Where a ray from a point meets the layer, in cells of the noise. The layer curves down to the horizon.
fn cloudPlace(relative: vec3f, direction: vec3f) -> vec2f {
  let along = direction.xz * ((f32(CLOUD_HEIGHT) - relative.y) / (abs(direction.y) + CLOUD_CURVE));
  return (relative.xz + along) / f32(CLOUD_SIZE) + atmosphere.cloudOffset;
}

// Above 0 inside a cloud. `detail` is the finest noise, from 0 to 1.
fn cloudThickness(place: vec2f, detail: f32) -> f32 {
  let broad = valueNoise(place);
  return broad * 0.56 + valueNoise(place * 3.0 + broad) * 0.27 + detail * 0.17 - 1.0 + atmosphere.cloudCover;
}

// The transmittance of a cloud to sunlight.
fn sunThrough(thickness: f32) -> f32 {
  return 1.0 - atmosphere.cloudShade * smoothstep(0.02, 0.16, thickness);
}

fn withClouds(sky: vec3f, direction: vec3f, detail: f32) -> vec3f {
  let place = cloudPlace(vec3f(0.0), direction);
  let thickness = cloudThickness(place, detail);
  let towardsLight = cloudThickness(place + atmosphere.lightDirection.xz * 0.13, 0.5);
  let towardsSun = dot(direction, atmosphere.sunDirection) * 0.5 + 0.5;
  let glow = atmosphere.glow * towardsSun * towardsSun * 0.7;
  let sunHeight = atmosphere.lightDirection.y;
  let lit = atmosphere.ambientLight * 0.9 + atmosphere.directLight * (0.25 + 0.65 * sunHeight * sunHeight) + glow;
  // The rims towards the light are bright, and the rest is in the cloud's own shade.
  let shaded = atmosphere.ambientLight * 0.8 + atmosphere.horizon * 0.32;
  let color = mix(lit, shaded, smoothstep(0.02, 0.3, towardsLight * 0.7 + thickness * 0.3) * 0.9);
  return mix(sky, color, smoothstep(0.0, 0.14, thickness) * smoothstep(0.02, 0.22, direction.y) * 0.94);
}
