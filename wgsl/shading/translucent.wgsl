// A point on a translucent quad, as both passes of order-independent transparency see it.

// import shading/atmosphere
// import visibility/shading-point
// import visibility/varyings

struct TranslucentPoint {
  point: ShadingPoint,
  // Towards the camera, and tilted by the waves on a liquid.
  normal: vec3f,
  reflectance: f32,
  alpha: f32,
  isLiquid: bool,
}

// The slope of a few crossing waves. They repeat every 64 blocks and every minute, so they can be counted from a
// nearby corner and stay exact anywhere in the world.
fn waveSlope(relative: vec3f) -> vec2f {
  const TURN = 6.2831853;
  let place = (relative.xz + view.fraction.xz + vec2f(view.cell.xz & vec2i(63))) / 64.0;
  let waves = mat4x2f(vec2f(9.0, 4.0), vec2f(-7.0, 17.0), vec2f(31.0, -13.0), vec2f(-41.0, -37.0));
  let phases = (place * waves + vec4f(11.0, 14.0, 19.0, 26.0) * (atmosphere.seconds / 60.0)) * TURN;
  let warped = phases + 1.3 * sin(phases.yzwx - phases.zwxy);
  // The long waves modulate the short ones, which breaks up their rows.
  return waves * ((1.0 + 0.7 * sin(phases.yxxy - phases.xyyx * vec4f(2.0, 2.0, 0.0, 0.0))) * cos(warped) * vec4f(0.003, 0.0017, 0.0008, 0.00045));
}

fn translucentPointAt(in: Varyings) -> TranslucentPoint {
  let point = shadingPointAt(in.quad, in.clip.xy);
  let relative = point.relative;
  let toCamera = -normalize(rayTo(relative));
  let flat = point.normal;
  let isLiquid = traitsLiquid(traitsOf(point.voxel)) != 0u;
  // Waves too small for a pixel would only sparkle.
  let calm = 1.0 + pixelSizeAt(relative) * 2.0 / max(abs(toCamera.y), 0.05);
  let slope = waveSlope(relative) * f32(isLiquid) * abs(flat.y) / calm;
  let normal = normalize(flat - vec3f(slope.x, 0.0, slope.y)) * sign(dot(flat, toCamera));

  let grazing = 1.0 - saturate(dot(normal, toCamera));
  // Schlick's approximation.
  let fresnel = 0.02 + 0.88 * grazing * grazing * grazing * grazing * grazing;
  let reflectance = fresnel * select(0.3, 1.0, isLiquid);
  // Alpha is rounded as it will be in the key.
  let rounded = round(mix(point.albedo.a, 1.0, reflectance) * 255.0) / 255.0;
  // The dilated rim lies under the next quad, and must not blend as well.
  let alpha = rounded * f32((point.isOnQuad || SAMPLE_COUNT > 1u) & (length(relative) <= view.maxDistance));
  return TranslucentPoint(point, normal, reflectance, alpha, isLiquid);
}
