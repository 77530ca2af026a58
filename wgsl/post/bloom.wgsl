// Bloom: light that is brighter than white is downsampled into a mip chain, and the mips are then added up from the
// smallest.

// import post/layouts

@bind var<uniform> post: Post;
@bind var source: texture_2d<f32>;
@bind var linearSampler: sampler;

// Without this clamp, the sun would drown out everything else.
const MAX_BRIGHTNESS = 12.0;

// Four bilinear taps, a texel from the point along each diagonal. Together they cover 4 × 4 texels.
fn taps(uv: vec2f) -> mat4x3f {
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
  let color = max(stored, vec3f(0.0)) * post.exposure;
  let peak = max(max(color.r, color.g), max(color.b, 1.0));
  return color * (min(peak - 1.0, MAX_BRIGHTNESS) / peak);
}

@fragment
fn first(@location(0) uv: vec2f) -> @location(0) vec4f {
  let four = taps(uv);
  return vec4f((aboveWhite(four[0]) + aboveWhite(four[1]) + aboveWhite(four[2]) + aboveWhite(four[3])) * 0.25, 0.0);
}

// The result is added to the target, which holds nothing on the way down, and that mip's own glow on the way up.
@fragment
fn blur(@location(0) uv: vec2f) -> @location(0) vec4f {
  return vec4f(taps(uv) * vec4f(0.25), 0.0);
}
