// The waves on a liquid, and the liquid's absorption of light.

// import shading/atmosphere

const WATER_INDEX = 1.33;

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

// Waves too small for a pixel would only sparkle. `steepness` is the sine of the view's angle to the surface.
fn calmedWaveSlope(relative: vec3f, steepness: f32) -> vec2f {
  return waveSlope(relative) / (1.0 + pixelSizeAt(relative) * 2.0 / max(steepness, 0.05));
}

// Schlick's approximation of Fresnel's reflectance.
fn reflectanceOf(cosine: f32) -> f32 {
  let grazing = 1.0 - saturate(cosine);
  return 0.02 + 0.88 * grazing * grazing * grazing * grazing * grazing;
}

// The sun's reflection. Far waves are too small to draw, so their glints merge into a wider, dimmer path.
fn glintOf(mirrored: vec3f, pixelSize: f32) -> vec3f {
  let sharpness = 2200.0 / (1.0 + min(pixelSize * 30.0, 8.0));
  let lobe = exp2((dot(mirrored, atmosphere.lightDirection) - 1.0) * sharpness);
  return atmosphere.directLight * (lobe * sqrt(sharpness) * 0.26);
}

// How much the waves focus the sun at a point `blocks` below them. It averages about 1. The pattern is a net of bright
// lines, where two warped sets of waves cancel.
fn causticsAt(relative: vec3f, blocks: f32) -> f32 {
  const TURN = 6.2831853;
  let underSun = relative.xz + atmosphere.lightDirection.xz * (blocks * 0.6);
  let place = (underSun + view.fraction.xz + vec2f(view.cell.xz & vec2i(63))) / 64.0;
  let waves = mat4x2f(vec2f(29.0, 11.0), vec2f(-13.0, 31.0), vec2f(-23.0, -25.0), vec2f(37.0, -19.0));
  let phases = (place * waves + vec4f(13.0, 17.0, 11.0, 19.0) * (atmosphere.seconds / 60.0)) * TURN;
  let heights = sin(phases + 0.9 * sin(phases.zwxy - phases.yzwx));
  let lines = saturate(1.0 - abs(heights.xy + heights.zw) * 1.3);
  return 0.6 + 1.1 * dot(lines * lines, lines);
}

// The pattern takes the first block of depth to form.
fn focusAt(relative: vec3f, blocks: f32) -> f32 {
  if (!HAS_CAUSTICS) {
    return 1.0;
  }
  return mix(1.0, causticsAt(relative, blocks), saturate(blocks) * atmosphere.caustics);
}

// The sunlight at a point in the liquid that the camera is in, over that at its surface.
fn sunUnderLiquid(relative: vec3f) -> vec3f {
  let blocks = max(atmosphere.liquidDepth - relative.y, 0.0);
  return exp2(-blocks * atmosphere.liquidAbsorption) * focusAt(relative, blocks);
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
