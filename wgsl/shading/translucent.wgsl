// A point on a translucent quad, as all steps of order-independent transparency see it.

// import shading/liquid-optics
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
