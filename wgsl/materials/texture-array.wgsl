// Samples a block texture, with the sampler's own mips and anisotropic filter.

// import frame/view
// import materials/face-mapping
// import materials/tiles

@bind var blockTextures: texture_2d_array<f32>;
@bind var textureSampler: sampler;

struct Sampled {
  // Linear, with straight alpha.
  color: vec4f,
  // How many texels one pixel covers.
  footprint: f32,
}

// The longest derivative, as a fraction of a cell. A longer one would select a mip in which cells are mixed.
const MAX_DERIVATIVE = 0.45;
// A footprint that is rounder than this takes an explicit mip, which samples at several times the rate of derivatives.
// The mip is rounded to steps, as the software adapter samples four pixels at once only if they agree on it.
const MIN_ANISOTROPY = 1.3;
const MIP_STEPS = 4.0;
// Where a face is drawn although its texture is clear, it shows this fraction of the texture's mean colour.
const HOLE_BRIGHTNESS = 0.45;

// A linear filter would blur the texels up close. So the coordinate is moved to the centre of its texel, except within
// a pixel of the texel's edge, where the filter then antialiases that edge.
fn crispTexel(texel: vec2f, footprint: vec2f) -> vec2f {
  let edge = floor(texel + 0.5);
  return edge + clamp((texel - edge) / clamp(footprint, vec2f(1e-4), vec2f(1.0)), vec2f(-0.5), vec2f(0.5));
}

// Moves a coordinate `reach` inside a range, or to the middle of a range that is too short for that.
fn inside(texel: vec2f, low: vec2f, high: vec2f, reach: vec2f) -> vec2f {
  let inset = min(reach, (high - low) * 0.5);
  return min(max(texel, low + inset), high - inset);
}

fn sampleTexture(texture: u32, point: TexturePoint) -> Sampled {
  let tile = tileOf(texture);
  let perX = point.perPixelX * tile.side;
  let perY = point.perPixelY * tile.side;
  let footprint = abs(perX) + abs(perY);
  let lengths = max(vec2f(length(perX), length(perY)), vec2f(1e-6));
  let longest = max(lengths.x, lengths.y);
  // How far the filter reaches: along the pixel's footprint, and across a texel of the coarser of its two mips.
  let mipTexel = max(min(lengths.x, lengths.y), longest / max(view.anisotropy, 1.0));
  let reach = max(footprint * 0.5, vec2f(max(mipTexel * 0.7, 0.5)));

  let onFace = inside(crispTexel(point.uv * tile.side, footprint), point.low * tile.side, point.high * tile.side, reach);
  let wrapped = fract(onFace / tile.side) * tile.side;
  let inCell = inside(wrapped, vec2f(-tile.gutter), vec2f(tile.side + tile.gutter), reach);
  let toUv = 1.0 / f32(textureDimensions(blockTextures).x);
  let uv = (tile.corner + inCell) * toUv;
  let maxLength = MAX_DERIVATIVE * (tile.side + 2.0 * tile.gutter);
  var color: vec4f;
  if (longest > max(mipTexel, 1.0) * MIN_ANISOTROPY) {
    let scales = min(maxLength / lengths, vec2f(1.0)) * toUv;
    color = textureSampleGrad(blockTextures, textureSampler, uv, tile.layer, perX * scales.x, perY * scales.y);
  } else {
    let mip = round(log2(clamp(longest, 1.0, max(maxLength, 1.0))) * MIP_STEPS) / MIP_STEPS;
    color = textureSampleLevel(blockTextures, textureSampler, uv, tile.layer, mip);
  }

  // Textures are premultiplied, so no filter ever mixes in the colour of a transparent texel.
  let hole = max(0.02 - color.a, 0.0);
  let straight = (color.rgb + tile.mean.rgb * (HOLE_BRIGHTNESS * hole)) / (color.a + hole);
  return Sampled(vec4f(straight, color.a), max(footprint.x, footprint.y));
}
