// The whole sky: its gradient, the sun and moon, stars and clouds.

// import frame/view
// import shading/clouds

fn hash(cell: vec3i) -> f32 {
  var mixed = dot(vec3u(cell), vec3u(0x9e3779b1u, 0x85ebca6bu, 0xc2b2ae35u));
  mixed = (mixed ^ (mixed >> 15u)) * 0x2c1b3c6du;
  return f32((mixed ^ (mixed >> 13u)) & 0xffffu) / 65536.0;
}

fn disc(direction: vec3f, center: vec3f, radius: f32) -> f32 {
  return saturate((radius - distance(direction, center)) / max(view.pixelAngle, 1e-4));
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
  let nightLights = vec3f(0.8, 0.86, 1.0) * dot(vec2f(moon, stars(direction)), atmosphere.heavens.yz);
  // Under a sky without a sun there is no horizon either, but only the void.
  let aboveHorizon = max(smoothstep(-0.005, 0.02, direction.y), 1.0 - atmosphere.heavens.x);
  return (sunlight * atmosphere.heavens.x + nightLights) * aboveHorizon;
}

fn skyAlong(direction: vec3f) -> vec3f {
  let place = cloudPlace(vec3f(0.0), direction);
  let detail = valueNoise(place * 8.0) * 0.65 + valueNoise(place * 21.0) * 0.35;
  return withClouds(skyColor(direction) + lightsInSky(direction), direction, detail);
}
