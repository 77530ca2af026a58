// From linear light to what the target stores: tone mapping and dithering.

// import common/noise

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
