// The GGX microfacet model, for metals and clear coats.

// import tracing/sampling

// A normal of the GGX microfacets that a ray can see, by the spherical caps of Dupuy and Benyoub, 2023.
fn facetNormal(normal: vec3f, toEye: vec3f, alpha: f32, pair: vec2f) -> vec3f {
  let basis = basisAround(normal);
  let stretch = vec3f(alpha, alpha, 1.0);
  let seen = normalize(toEye * basis * stretch);
  let height = (1.0 - pair.x) * (1.0 + seen.z) - seen.z;
  let onCap = vec3f(onDisc(vec2f(max(1.0 - height * height, 0.0), pair.y)), height);
  return basis * normalize((onCap + seen) * stretch + vec3f(0.0, 0.0, 1e-6));
}

// Smith's masking term: the fraction of the microfacets that are visible from a direction.
fn unmasked(cosine: f32, alpha: f32) -> f32 {
  return 2.0 * cosine / (cosine + sqrt(alpha * alpha + (1.0 - alpha * alpha) * cosine * cosine));
}

// The GGX reflectance towards the eye, scaled so that a white matt surface facing the light would give 1.
fn glossTowards(normal: vec3f, toEye: vec3f, toLight: vec3f, alpha: f32) -> f32 {
  let half = dot(normal, normalize(toEye + toLight));
  let spread = half * half * (alpha * alpha - 1.0) + 1.0;
  let facing = max(dot(normal, toEye), 1e-3);
  let masking = unmasked(facing, alpha) * unmasked(saturate(dot(normal, toLight)), alpha);
  return alpha * alpha / (spread * spread) * masking / (4.0 * facing);
}
