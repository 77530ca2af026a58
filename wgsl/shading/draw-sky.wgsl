// Fills the pixels that nothing else covered with the sky: its gradient, the sun and moon, stars and clouds.

// import frame/view
// import shading/atmosphere
// import shading/tone-mapping

fn hash(cell: vec3i) -> f32 {
  var mixed = dot(vec3u(cell), vec3u(0x9e3779b1u, 0x85ebca6bu, 0xc2b2ae35u));
  mixed = (mixed ^ (mixed >> 15u)) * 0x2c1b3c6du;
  return f32((mixed ^ (mixed >> 13u)) & 0xffffu) / 65536.0;
}

fn valueNoise(point: vec2f) -> f32 {
  let cell = vec3i(vec2i(floor(point)), 0);
  let t = smoothstep(vec2f(0.0), vec2f(1.0), fract(point));
  let near = mix(hash(cell), hash(cell + vec3i(1, 0, 0)), t.x);
  let far = mix(hash(cell + vec3i(0, 1, 0)), hash(cell + vec3i(1, 1, 0)), t.x);
  return mix(near, far, t.y);
}

fn disc(direction: vec3f, center: vec3f, radius: f32) -> f32 {
  return saturate((radius - distance(direction, center)) / view.pixelAngle);
}

fn stars(direction: vec3f) -> f32 {
  let point = direction * 110.0;
  let brightness = saturate((hash(vec3i(floor(point))) - 0.975) * 40.0);
  return brightness * brightness * saturate(1.0 - 2.2 * length(fract(point) - 0.5));
}

fn lightsInSky(direction: vec3f) -> vec3f {
  let sun = atmosphere.sunDirection;
  let halo = exp2((dot(direction, sun) - 1.0) * 260.0);
  let sunlight = (atmosphere.glow + vec3f(0.5, 0.36, 0.2)) * (disc(direction, sun, 0.03) * 9.0 + halo * 0.55);
  // A second disc, a little to one side, darkens the moon to a crescent.
  let darkSide = disc(direction, normalize(vec3f(0.016, 0.008, 0.01) - sun), 0.026);
  let moon = disc(direction, -sun, 0.028) * (1.0 - 0.93 * darkSide);
  let nightLights = vec3f(0.8, 0.86, 1.0) * (moon + stars(direction)) * atmosphere.night;
  return (sunlight + nightLights) * smoothstep(-0.005, 0.02, direction.y);
}

// A high, flat layer, too far away to move with the camera.
fn withClouds(sky: vec3f, direction: vec3f) -> vec3f {
  let point = direction.xz / (abs(direction.y) + 0.12) * vec2f(1.1, 1.7) + vec2f(7.3, 2.1);
  let broad = valueNoise(point);
  let density = broad * 0.56 + valueNoise(point * 2.7 + broad) * 0.29 + valueNoise(point * 7.3) * 0.15;
  let thickness = density - 1.0 + atmosphere.cloudCover;
  let towardsSun = dot(direction, atmosphere.sunDirection) * 0.5 + 0.5;
  let glow = atmosphere.glow * towardsSun * towardsSun * 0.6;
  let lit = atmosphere.ambientLight * 0.7 + atmosphere.directLight * 0.7 + glow;
  let color = mix(lit, atmosphere.horizon * 0.9, smoothstep(0.08, 0.4, thickness) * 0.7);
  return mix(sky, color, smoothstep(0.0, 0.2, thickness) * smoothstep(0.02, 0.25, direction.y) * 0.88);
}

@fragment
fn main(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let direction = normalize(rayThrough(pixel.xy));
  let sky = withClouds(skyColor(direction) + lightsInSky(direction), direction);
  // Under a liquid, the way out is longer the flatter the view.
  return vec4f(toDisplay(throughLiquid(sky, 4.0 / max(direction.y, 0.01)), pixel.xy), 1.0);
}
