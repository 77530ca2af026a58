// Expands each far lamp into a square: on the lamp map, or on the screen.

// import far-lamps/lamp-map
// import shading/atmosphere

@bind var<storage, read> farLamps: array<FarLamp>;

const CORNERS = array(vec2f(-1, -1), vec2f(1, -1), vec2f(-1, 1), vec2f(-1, 1), vec2f(1, -1), vec2f(1, 1));
// A glow is at least this many pixels from its centre to its rim, so that it does not flicker as it moves.
const MIN_GLOW_PIXELS = 2.2;
const GLOW_BLOCKS = 1.3;

@vertex
fn onMap(@builtin(vertex_index) vertex: u32) -> LampVaryings {
  let lamp = farLamps[vertex / 6u];
  let place = vec3f(lamp.cell - lampField.center) + 0.5;
  let offset = CORNERS[vertex % 6u] * LAMP_RANGE;
  let clip = (place.xz + offset) * vec2f(2.0, -2.0) / LAMP_MAP_BLOCKS;
  return LampVaryings(vec4f(clip, 0.0, 1.0), offset, vec4f(unpack4x8unorm(lamp.light).rgb * 255.0, place.y));
}

@vertex
fn onScreen(@builtin(vertex_index) vertex: u32) -> LampVaryings {
  let lamp = farLamps[vertex / 6u];
  let relative = vec3f(lamp.cell - view.cell) + 0.5 - view.fraction;
  let pixels = GLOW_BLOCKS / pixelSizeAt(relative);
  let corner = CORNERS[vertex % 6u];
  // The glow is drawn nearer than the lamp is, as the coarse cell around the lamp may have swallowed it.
  let nearer = relative - normalize(rayTo(relative)) * (1.5 * f32(1u << lampLod(lamp.light)));
  var clip = view.clipFromRelative * vec4f(nearer, 1.0);
  clip += vec4f(corner * max(pixels, MIN_GLOW_PIXELS) * 2.0 / vec2f(view.size) * clip.w, 0.0, 0.0);

  // The glow dims more slowly than its area shrinks, as a light at night does to the eye. By day it is invisible.
  let levels = unpack4x8unorm(lamp.light).rgb * (f32(lampIsVisible(lamp.light)) * 255.0 / LAMP_RANGE);
  let daylight = atmosphere.ambientLight.g;
  let strength = 3.0 * min(pixels / MIN_GLOW_PIXELS, 1.0) / (1.0 + 150.0 * daylight * daylight);
  let light = throughAir(levels * levels * levels * strength, relative, 1.0) - throughAir(vec3f(0.0), relative, 1.0);
  return LampVaryings(clip, corner, vec4f(light, 0.0));
}
