// Samples a block texture, with the sampler's own mips and anisotropic filter.

// import frame/view
// import materials/face-mapping
// import materials/tiles

@bind var blockTextures: texture_2d_array<f32>;
@bind var textureSampler: sampler;

// The longest derivative, as a fraction of a cell. A longer one would select a mip in which cells are mixed.
const MAX_DERIVATIVE = 0.45;
// A footprint that is rounder than this takes an explicit mip, which samples at several times the rate of derivatives.
// The mip is rounded to steps, as the software adapter samples four pixels at once only if they agree on it.
const MIN_ANISOTROPY = 1.3;
const MIP_STEPS = 4.0;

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

// The coordinates in the array for a texel position that the filter reaches `reach` texels around. The filter stays on
// the face, and within the tile's gutter.
fn placeInArray(tile: Tile, point: TexturePoint, texel: vec2f, reach: vec2f) -> vec2f {
  let onFace = inside(texel, point.low * tile.side, point.high * tile.side, reach);
  let wrapped = fract(onFace / tile.side) * tile.side;
  return tile.corner + inside(wrapped, vec2f(-tile.gutter), vec2f(tile.side + tile.gutter), reach);
}

// Returns linear colour with straight alpha.
fn sampleTexture(texture: u32, point: TexturePoint) -> vec4f {
  let tile = tileOf(texture);
  let perX = point.perPixelX * tile.side;
  let perY = point.perPixelY * tile.side;
  let footprint = abs(perX) + abs(perY);
  let texel = crispTexel(point.uv * tile.side, footprint);
  let lengths = max(vec2f(length(perX), length(perY)), vec2f(1e-6));
  let longest = max(lengths.x, lengths.y);
  let maxLength = MAX_DERIVATIVE * (tile.side + 2.0 * tile.gutter);
  let mipTexel = max(max(min(lengths.x, lengths.y), longest / max(view.anisotropy, 1.0)), 1.0);
  let isAnisotropic = (longest > mipTexel * MIN_ANISOTROPY) & (mipTexel < maxLength);

  // At a face's edge the coarser of two mips would wrap round, so there the nearest mip is used alone.
  var mip = min(round(log2(max(longest, 1.0)) * MIP_STEPS) / MIP_STEPS, ceil(log2(tile.side) - 1e-3));
  let toEdge = min(texel - point.low * tile.side, point.high * tile.side - texel);
  mip = select(mip, round(mip), min(toEdge.x, toEdge.y) < exp2(floor(mip)));
  let isotropicReach = 0.5 * exp2(ceil(mip));
  let reach = select(vec2f(isotropicReach), max(footprint * 0.5, vec2f(mipTexel * 0.7 - 0.2)), isAnisotropic);

  let toUv = 1.0 / f32(textureDimensions(blockTextures).x);
  let uv = placeInArray(tile, point, texel, reach) * toUv;
  var color: vec4f;
  if (isAnisotropic) {
    let scales = min(maxLength / lengths, vec2f(1.0)) * toUv;
    color = textureSampleGrad(blockTextures, textureSampler, uv, tile.layer, perX * scales.x, perY * scales.y);
  } else {
    color = textureSampleLevel(blockTextures, textureSampler, uv, tile.layer, mip);
  }

  // Textures are premultiplied, so no filter ever mixes in the colour of a transparent texel. Where a face is drawn
  // although all its texels are clear, it shows the texture's mean colour.
  let hole = max(0.02 - color.a, 0.0);
  return vec4f((color.rgb + tile.mean.rgb * hole) / (color.a + hole), color.a);
}
