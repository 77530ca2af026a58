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
  return atmosphere.ambientLight * (0.7 + 0.45 * direction.y) + atmosphere.glow * (0.3 * towardsSun * towardsSun);
}

fn throughLiquid(color: vec3f, distance: f32) -> vec3f {
  let submerged = f32(atmosphere.liquidDensity > 0.0);
  return mix(color, atmosphere.liquidColor, submerged * (1.0 - 0.7 * exp2(-distance * atmosphere.liquidDensity)));
}

// Air scatters blue the most, so far land turns blue before it fades.
const SCATTERING = vec3f(0.72, 1.0, 1.5);

// Aerial perspective. `openness` is the sky light at the surface, from 0 to 1: there is no haze to see in a cave.
fn throughAir(color: vec3f, relative: vec3f, openness: f32) -> vec3f {
  if (!HAS_MEDIUM) {
    return color;
  }
  let distance = length(relative);
  let direction = normalize(rayTo(relative));
  let haze = 1.0 - exp2(-distance * atmosphere.hazeDensity * SCATTERING);
  let edge = smoothstep(0.6, 1.0, distance * atmosphere.fogScale);
  let fog = max(haze * max(openness, haze.g), vec3f(edge));
  // Dust throws light forwards, so even near land has a glow towards a low sun.
  let dust = (1.0 - exp2(-distance * atmosphere.hazeDensity * 9.0)) * openness;
  let glow = atmosphere.glow * (exp2((dot(direction, atmosphere.sunDirection) - 1.0) * 9.0) * dust * 0.22);
  return throughLiquid(mix(color + glow, skyColor(direction), fog), distance);
}
