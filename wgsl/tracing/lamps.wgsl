// Aims shadow rays at lamps. Light is in the renderer's unit, in which a white face under an irradiance of 1 has the
// colour 1.

// import common/luminance
// import tracing/layouts
// import tracing/ray-walk
// import tracing/sampling

// A ray ends this far before its lamp's box.
const LAMP_MARGIN = 0.01;

struct LightRay {
  direction: vec3f,
  maxT: f32,
  // The light that a white face would reflect if it faced the light.
  light: vec3f,
}

// The fraction of a moving light that is left at a distance.
fn falloffOf(lamp: Lamp, away: f32) -> f32 {
  let nearness = saturate(1.0 - away / max(lamp.range, 1e-6));
  return nearness * nearness;
}

// A guess at a lamp's light on a surface, without shadows. Lamps are picked in proportion to it.
fn importanceOf(lamp: Lamp, point: vec3f, normal: vec3f) -> f32 {
  let toLamp = lamp.center - point;
  let away = length(toLamp) + 1e-3;
  let facing = saturate((dot(normal, toLamp) + dot(abs(normal), lamp.half)) / away);
  let area = 2.0 * dot(lamp.half, lamp.half.yzx);
  let share = select(falloffOf(lamp, away), area / (PI * away * away + area), lamp.range == 0.0);
  return luminanceOf(lamp.light) * share * facing;
}

// Aims at a moving light, or at a point on a glowing box. The box's faces are picked in proportion to their solid angle.
fn rayToLamp(lamp: Lamp, point: vec3f, pair: vec2f, luck: f32) -> LightRay {
  let offset = point - lamp.center;
  let areas = max(abs(offset) - lamp.half, vec3f(0.0)) * lamp.half.yzx * lamp.half.zxy * 4.0;
  let total = areas.x + areas.y + areas.z;
  let axis = pickAxis(vec3(luck * total < areas.x, luck * total < areas.x + areas.y, true));
  let onBox = axis * sign(offset) + axis.yzx * (pair.x * 2.0 - 1.0) + axis.zxy * (pair.y * 2.0 - 1.0);
  let toLamp = onBox * lamp.half - offset;
  let away = max(length(toLamp), 1e-3);
  // No lamp fills more than a point's whole sky.
  let share = select(falloffOf(lamp, away), min(total / (PI * away * away * away), 1.0), lamp.range == 0.0);
  return LightRay(toLamp / away, away - LAMP_MARGIN, lamp.light * share);
}
