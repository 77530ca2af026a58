// Bloom: light that is brighter than white is downsampled into a mip chain, and the mips are then added up from the
// smallest. One invocation does one texel of `blurred`.

// import post/exposure

@bind var source: texture_2d<f32>;
// On the way up: the glow that the way down left at this size.
@bind var ownGlow: texture_2d<f32>;
@bind var blurred: texture_storage_2d<rgba16float, write>;
@bind var linearSampler: sampler;

// Without this clamp, the sun would drown out everything else.
const MAX_BRIGHTNESS = 12.0;

// Four bilinear taps, a texel from the point along each diagonal. Together they cover 4 × 4 texels.
fn taps(id: vec3u) -> mat4x3f {
  let uv = (vec2f(id.xy) + 0.5) / vec2f(textureDimensions(blurred));
  let texel = 1.0 / vec2f(textureDimensions(source));
  let across = texel * vec2f(1.0, -1.0);
  return mat4x3f(
    textureSampleLevel(source, linearSampler, uv - texel, 0.0).rgb,
    textureSampleLevel(source, linearSampler, uv + texel, 0.0).rgb,
    textureSampleLevel(source, linearSampler, uv - across, 0.0).rgb,
    textureSampleLevel(source, linearSampler, uv + across, 0.0).rgb,
  );
}

fn aboveWhite(stored: vec3f) -> vec3f {
  let color = exposed(stored);
  let peak = max(max(color.r, color.g), max(color.b, 1.0));
  return color * (min(peak - 1.0, MAX_BRIGHTNESS) / peak);
}

fn store(id: vec3u, glow: vec3f) {
  if (all(id.xy < textureDimensions(blurred))) {
    textureStore(blurred, id.xy, vec4f(glow, 0.0));
  }
}

@compute @workgroup_size(BLOOM_WORKGROUP_SIDE, BLOOM_WORKGROUP_SIDE)
fn first(@builtin(global_invocation_id) id: vec3u) {
  let four = taps(id);
  store(id, (aboveWhite(four[0]) + aboveWhite(four[1]) + aboveWhite(four[2]) + aboveWhite(four[3])) * 0.25);
}

@compute @workgroup_size(BLOOM_WORKGROUP_SIDE, BLOOM_WORKGROUP_SIDE)
fn down(@builtin(global_invocation_id) id: vec3u) {
  store(id, taps(id) * vec4f(0.25));
}

@compute @workgroup_size(BLOOM_WORKGROUP_SIDE, BLOOM_WORKGROUP_SIDE)
fn up(@builtin(global_invocation_id) id: vec3u) {
  store(id, taps(id) * vec4f(0.25) + textureLoad(ownGlow, id.xy, 0).rgb);
}
