// The waves on a liquid, and the liquid's absorption of light.

// import shading/atmosphere

// The slope of a few crossing waves. They repeat every 64 blocks and every minute, so they can be counted from a
// nearby corner and stay exact anywhere in the world.
fn waveSlope(relative: vec3f) -> vec2f {
  const TURN = 6.2831853;
  let place = (relative.xz + view.fraction.xz + vec2f(view.cell.xz & vec2i(63))) / 64.0;
  let waves = mat4x2f(vec2f(9.0, 4.0), vec2f(-7.0, 17.0), vec2f(31.0, -13.0), vec2f(-41.0, -37.0));
  let phases = (place * waves + vec4f(11.0, 14.0, 19.0, 26.0) * (atmosphere.seconds / 60.0)) * TURN;
  let warped = phases + 1.3 * sin(phases.yzwx - phases.zwxy);
  // The long waves modulate the short ones, which breaks up their rows.
  let swell = 1.0 + 0.7 * sin(phases.yxxy - phases.xyyx * vec4f(2.0, 2.0, 0.0, 0.0));
  return waves * (swell * cos(warped) * vec4f(0.003, 0.0017, 0.0008, 0.00045));
}

// Beer's law. Water transmits most of the light that has its own colour.
fn waterTransmittance(albedo: vec4f, blocks: f32) -> vec3f {
  let hue = albedo.rgb / max(max(albedo.r, max(albedo.g, albedo.b)), 1e-3);
  let absorption = (0.24 + 0.62 * (1.0 - hue) * (1.0 - hue)) * -log2(max(1.0 - albedo.a, 0.01)) * 0.6;
  return exp2(-absorption * (blocks));
}

// Traced light loses this much as quickly in water as the view from above does, which counts the way down and up.
const LIGHT_IN_WATER = 0.6;

// The transmittance of a pane of glass.
fn throughPane(albedo: vec4f) -> vec3f {
  return mix(vec3f(1.0), albedo.rgb, sqrt(albedo.a));
}
