// Random numbers, and the directions that are made from them. They depend only on the pixel and the sample's number.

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

var<private> pixelSeed: u32;
var<private> sampleNumber: u32;
var<private> randomState: u32;

fn scramble(value: u32) -> u32 {
  var mixed = (value ^ (value >> 16u)) * 0x21f0aaadu;
  mixed = (mixed ^ (mixed >> 15u)) * 0x735a2d97u;
  return mixed ^ (mixed >> 15u);
}

fn startSample(pixel: vec2u, sample: u32) {
  pixelSeed = scramble(pixel.x + (pixel.y << 16u) + 1u);
  sampleNumber = sample;
  randomState = scramble(pixelSeed ^ scramble(sample + 1u));
}

// From 0 to 1.
fn random() -> f32 {
  randomState += 0x9e3779b9u;
  return f32(scramble(randomState) >> 8u) / 16777216.0;
}

// Two numbers that are spread evenly over a pixel's samples. Each use has a `dimension` of its own.
fn evenPair(dimension: u32) -> vec2f {
  let shift = scramble(select(pixelSeed, randomState, dimension >= 6u) + dimension * 0x632be5abu);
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
