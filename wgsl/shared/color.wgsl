// From stored colours to light, and from light to the screen.

// The polynomial is within a fifth of an 8-bit step of the standard curve, and needs no `pow`.
fn linearFromSrgb(color: vec3f) -> vec3f {
  let curve = (((-0.110721 * color + 0.513763) * color + 0.568431) * color + 0.026782) * color + 0.001123;
  return select(curve, color * (1.0 / 12.92), color <= vec3f(0.04045));
}

// From 0 to 1, and far apart for neighbouring pixels: the R2 sequence, in fixed point.
fn pixelNoise(pixel: vec2f) -> f32 {
  return f32(dot(vec2u(pixel), vec2u(3242174889u, 2447445413u)) >> 8u) / 16777216.0;
}

// Colours below this come out as they are, so a face in full daylight shows its own colour.
const SHOULDER = 0.8;

// Rolls bright colours off towards white, keeping their hue.
fn toneMap(color: vec3f) -> vec3f {
  let peak = max(max(color.r, color.g), max(color.b, SHOULDER));
  let excess = peak - SHOULDER;
  let mapped = SHOULDER + (1.0 - SHOULDER) * excess / (excess + 1.0 - SHOULDER);
  return mix(color * (mapped / peak), vec3f(mapped), excess * excess / (excess * excess + 8.0));
}

// Tone-maps, and adds up to half a step of the 8-bit sRGB target either way, so that slow gradients show no bands.
fn toDisplay(color: vec3f, pixel: vec2f) -> vec3f {
  let mapped = toneMap(color);
  let stepSize = max(2.2 * sqrt(mapped) - 0.04, vec3f(0.077)) / 255.0;
  return max(mapped + stepSize * (pixelNoise(pixel) - 0.5), vec3f(0.0));
}
