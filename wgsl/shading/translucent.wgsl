// A point on a translucent quad, as all steps of order-independent transparency see it.

// import shading/liquid-optics
// import shading/tints
// import visibility/varyings

struct TranslucentPoint {
  point: ShadingPoint,
  // Towards the camera, and tilted by the waves on a liquid.
  normal: vec3f,
  reflectance: f32,
  alpha: f32,
  isLiquid: bool,
}

// A ray from below that is flatter than this against the surface cannot leave the water.
const CRITICAL_COSINE = sqrt(1.0 - 1.0 / (WATER_INDEX * WATER_INDEX));

// Whether it is the top of the liquid that the camera is in.
fn isUnderside(layer: TranslucentPoint) -> bool {
  return HAS_SUBMERGED && view.liquid != 0u && layer.isLiquid && layer.normal.y < -0.5;
}

fn translucentPointAt(in: Varyings) -> TranslucentPoint {
  let point = withMaterial(shadingPointAt(in.quad, in.clip.xy));
  let relative = point.relative;
  let toCamera = -normalize(rayTo(relative));
  let flat = point.normal;
  let isLiquid = traitsLiquid(traitsOf(point.voxel)) != 0u;
  let isBelow = (view.liquid != 0u) & isLiquid & (toCamera.y < 0.0) & (abs(flat.y) > 0.5);
  // Refraction magnifies the waves from below.
  let slope = calmedWaveSlope(relative, abs(toCamera.y)) * f32(isLiquid) * abs(flat.y) * select(1.0, 2.2, isBelow);
  let normal = normalize(flat - vec3f(slope.x, 0.0, slope.y)) * sign(dot(flat, toCamera));

  // Fresnel's reflectance goes by the angle in the air, and is total for a ray that cannot get there.
  let cosine = saturate(dot(normal, toCamera));
  let inAir = sqrt(saturate(1.0 - WATER_INDEX * WATER_INDEX * (1.0 - cosine * cosine)));
  let fresnel = min(reflectanceOf(select(cosine, inAir, isBelow)) * select(1.0, 1.12, isBelow), 1.0);
  let reflectance = fresnel * select(0.3, 1.0, isLiquid);
  // Alpha is rounded as it will be in the key.
  let rounded = round(saturate(mix(select(point.albedo.a, 0.12, isBelow), 1.0, reflectance)) * 255.0) / 255.0;
  // The dilated rim lies under the next quad, and must not blend as well.
  let alpha = rounded * f32((point.isOnQuad || SAMPLE_COUNT > 1u) & (length(relative) <= view.maxDistance));
  return TranslucentPoint(point, normal, reflectance, alpha, isLiquid);
}
