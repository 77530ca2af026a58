// Random numbers, and the directions that are made from them. They depend only on a seed, which stands for a pixel or
// a patch, and on the sample's number.

// import common/noise

const PI = 3.14159265;

// The fractional parts of the square roots of the first primes. Their multiples are a low-discrepancy sequence.
const STRIDES = array(
  vec2u(0xc13fa9a9u, 0x91e10da5u),
  vec2u(0x6a09e667u, 0xbb67ae85u),
  vec2u(0x3c6ef372u, 0xa54ff53au),
  vec2u(0x510e527fu, 0x9b05688cu),
  vec2u(0x1f83d9abu, 0x5be0cd19u),
  vec2u(0xcbbb9d5du, 0x629a292au),
);

var<private> sampleSeed: u32;
var<private> sampleNumber: u32;
var<private> randomState: u32;

fn startSample(seed: u32, sample: u32) {
  sampleSeed = scramble(seed);
  sampleNumber = sample;
  randomState = scramble(sampleSeed ^ scramble(sample + 1u));
}

// From 0 to 1.
fn random() -> f32 {
  randomState += 0x9e3779b9u;
  return f32(scramble(randomState) >> 8u) / 16777216.0;
}

// Two numbers that are spread evenly over a seed's samples. Each use has a `dimension` of its own.
fn evenPair(dimension: u32) -> vec2f {
  let shift = scramble(select(sampleSeed, randomState, dimension >= 6u) + dimension * 0x632be5abu);
  return vec2f((vec2u(shift, scramble(shift)) + STRIDES[min(dimension, 5u)] * sampleNumber) >> vec2u(8u)) / 16777216.0;
}

fn onDisc(pair: vec2f) -> vec2f {
  return sqrt(pair.x) * vec2f(cos(2.0 * PI * pair.y), sin(2.0 * PI * pair.y));
}

// An orthonormal basis whose third axis is `normal`.
fn basisAround(normal: vec3f) -> mat3x3f {
  let across = normalize(cross(normal, select(vec3f(0.0, 1.0, 0.0), vec3f(1.0, 0.0, 0.0), abs(normal.y) > 0.9)));
  return mat3x3f(across, cross(normal, across), normal);
}

// A cosine-weighted direction about the normal.
fn diffuseDirection(normal: vec3f, pair: vec2f) -> vec3f {
  return basisAround(normal) * vec3f(onDisc(pair), sqrt(max(1.0 - pair.x, 1e-4)));
}
