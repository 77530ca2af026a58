// Hashes and noise.

fn scramble(value: u32) -> u32 {
  var mixed = (value ^ (value >> 16u)) * 0x21f0aaadu;
  mixed = (mixed ^ (mixed >> 15u)) * 0x735a2d97u;
  return mixed ^ (mixed >> 15u);
}

// From 0 to 1, with very different values in neighbouring pixels. It is the R2 low-discrepancy sequence, in fixed
// point.
fn pixelNoise(pixel: vec2f) -> f32 {
  return f32(dot(vec2u(pixel), vec2u(3242174889u, 2447445413u)) >> 8u) / 16777216.0;
}

const NOISE_PERIOD = 256u;

// Smooth, from 0 to 1. It repeats after NOISE_PERIOD.
fn valueNoise(point: vec2f) -> f32 {
  let cells = vec4u((vec2i(floor(point)).xxyy + vec4i(0, 1, 0, 1)) & vec4i(i32(NOISE_PERIOD) - 1));
  var mixed = cells.xyxy * 0x9e3779b1u + cells.zzww * 0x85ebca6bu;
  mixed = (mixed ^ (mixed >> vec4u(15u))) * 0x2c1b3c6du;
  let corners = vec4f((mixed ^ (mixed >> vec4u(13u))) & vec4u(0xffffu)) / 65536.0;
  let t = smoothstep(vec2f(0.0), vec2f(1.0), fract(point));
  let rows = mix(corners.xz, corners.yw, t.x);
  return mix(rows.x, rows.y, t.y);
}
