// A linear colour in one word, as in the format rgb9e5: three mantissas of 9 bits under an exponent of 5.

const EXPONENT_BIAS = 24;

fn packSharedExponent(color: vec3f) -> u32 {
  let clamped = clamp(color, vec3f(0.0), vec3f(30000.0));
  let largest = max(max(clamped.r, clamped.g), max(clamped.b, 1.0 / 65536.0));
  let exponent = i32(bitcast<u32>(largest) >> 23u) - 127 - 8;
  let mantissas = min(vec3u(round(clamped * exp2(f32(-exponent)))), vec3u(511u));
  return dot(vec4u(mantissas, u32(exponent + EXPONENT_BIAS)), vec4u(1u, 1u << 9u, 1u << 18u, 1u << 27u));
}

// The weighted sum of four colours.
fn sumSharedExponents(words: vec4u, weights: vec4f) -> vec3f {
  let scales = weights * bitcast<vec4f>(((words >> vec4u(27u)) + u32(127 - EXPONENT_BIAS)) << vec4u(23u));
  return vec3f(
    dot(vec4f(words & vec4u(511u)), scales),
    dot(vec4f((words >> vec4u(9u)) & vec4u(511u)), scales),
    dot(vec4f((words >> vec4u(18u)) & vec4u(511u)), scales),
  );
}

fn unpackSharedExponent(word: u32) -> vec3f {
  return vec3f((vec3u(word) >> vec3u(0u, 9u, 18u)) & vec3u(511u)) * exp2(f32(i32(word >> 27u) - EXPONENT_BIAS));
}
