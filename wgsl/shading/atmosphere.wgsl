// The sky's gradient, and the fog or the liquid between the camera and a surface.

// import frame/view
// import shading/layouts

@bind var<uniform> atmosphere: Atmosphere;

// The clear sky along a unit direction. Fog takes the same colour, so that far land melts into the sky behind it.
fn skyColor(direction: vec3f) -> vec3f {
  let lowness = 1.0 - saturate(direction.y);
  let horizon = lowness * lowness * lowness * lowness;
  let towardsSun = dot(direction, atmosphere.sunDirection) * 0.5 + 0.5;
  let wide = towardsSun * towardsSun * towardsSun;
  let narrow = wide * wide * wide * wide;
  let glow = wide * horizon * horizon * 0.7 + narrow * (0.1 + horizon * 0.5);
  return mix(atmosphere.zenith, atmosphere.horizon, horizon) + atmosphere.glow * glow;
}

// The sky as matt surfaces get it from a direction. It is paler than it looks, and averages `ambientLight` on level
// ground.
fn skyLight(direction: vec3f) -> vec3f {
  let towardsSun = saturate(dot(direction, atmosphere.sunDirection));
  let graded = 1.0 + atmosphere.skyGradient * (direction.y - 2.0 / 3.0) + dot(atmosphere.skyLean, direction.xz);
  return atmosphere.ambientLight * max(graded, 0.1) + atmosphere.glow * (0.3 * towardsSun * towardsSun);
}

// The light of the liquid around the camera. It is brighter towards the surface.
fn liquidColorAlong(direction: vec3f) -> vec3f {
  return atmosphere.liquidColor * exp2(direction.y * 1.3);
}

// A liquid absorbs each colour at its own rate, up to where the ray leaves it.
fn throughLiquid(color: vec3f, direction: vec3f, distance: f32) -> vec3f {
  let blocks = min(distance, atmosphere.liquidDepth / max(direction.y, 1e-4)) + 1.0;
  return mix(liquidColorAlong(direction), color, exp2(-blocks * atmosphere.liquidAbsorption));
}

// Air scatters blue the most, so far land turns blue before it fades.
const SCATTERING = vec3f(0.72, 1.0, 1.5);

// Aerial perspective. `openness` is the sky light at the surface, from 0 to 1: there is no haze to see in a cave. `sunlit`
// is the fraction of the way that is in the sun.
fn throughHaze(color: vec3f, relative: vec3f, openness: f32, sunlit: f32) -> vec3f {
  let distance = length(relative);
  let direction = normalize(rayTo(relative));
  // Haze lies low, so a steep view has little of it.
  let thickness = distance * atmosphere.hazeDensity * (1.0 - 0.8 * abs(direction.y));
  let haze = 1.0 - exp2(-thickness * SCATTERING);
  let edge = smoothstep(0.6, 1.0, distance * atmosphere.fogScale);
  let fog = max(haze * max(max(openness, atmosphere.minHaze) * mix(0.12, 1.0, sunlit), haze.g), vec3f(edge));
  let hazy = mix(color, skyColor(direction), fog);
  return select(hazy, throughLiquid(hazy, direction, distance), HAS_SUBMERGED && atmosphere.isSubmerged != 0u);
}

// Without light shafts, all the air is taken to be in the sun.
fn throughAir(color: vec3f, relative: vec3f, openness: f32) -> vec3f {
  if (!HAS_MEDIUM) {
    return color;
  }
  // Dust throws light forwards, so even near land has a glow towards a low sun.
  let dust = (1.0 - exp2(-length(relative) * atmosphere.hazeDensity * 9.0)) * openness;
  let towardsSun = dot(normalize(rayTo(relative)), atmosphere.sunDirection);
  return throughHaze(color + atmosphere.glow * (exp2((towardsSun - 1.0) * 9.0) * dust * 0.22), relative, openness, 1.0);
}
