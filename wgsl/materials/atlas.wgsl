// Samples a block texture from the atlas. The hardware cannot wrap or pick mips within an atlas, so that is done here.
//
// A tile holds its first mip on the left and the others stacked to its right. Each has a border of one texel that
// repeats its opposite edge, so the bilinear filter wraps, and never sees another tile.
//
//   +-------+---+
//   |       | 1 |
//   |   0   +-+-+
//   |       |2|
//   +-------+-+

// import frame/view
// import materials/layouts

@bind var atlas: texture_2d_array<f32>;
@bind var tileTable: texture_2d<u32>;
@bind var textureSampler: sampler;

// A point in a repeating texture. All its fields are in normalised texture coordinates.
struct TexturePoint {
  uv: vec2f,
  // The part of the texture that the face shows. The filter stays within it.
  low: vec2f,
  high: vec2f,
  // The derivatives of `uv` on the screen.
  perPixelX: vec2f,
  perPixelY: vec2f,
}

struct Tile {
  corner: vec2u,
  side: u32,
  layer: u32,
}

struct Sampled {
  // Linear, with premultiplied alpha.
  color: vec4f,
  // How many texels one pixel covers.
  footprint: f32,
}

fn tileOf(texture: u32) -> Tile {
  let entry = textureLoad(tileTable, vec2u(texture % TILE_TABLE_WIDTH, texture / TILE_TABLE_WIDTH), 0);
  return Tile(vec2u(tileX(entry.x), tileY(entry.x)), tileSizeSide(entry.y), tileSizeLayer(entry.y));
}

fn sampleMip(tile: Tile, point: TexturePoint, uv: vec2f, mip: u32) -> vec4f {
  let side = f32(max(tile.side >> mip, 1u));
  let above = max(mip, 1u) - 1u;
  let offset = select(vec2u(0u), vec2u(tile.side + 2u, tile.side - (tile.side >> above) + 2u * above), mip > 0u);
  let inset = min(vec2f(0.5 / side), (point.high - point.low) * 0.5);
  let within = fract(min(max(uv, point.low + inset), point.high - inset)) * side;
  let texel = vec2f(tile.corner + offset + 1u) + within;
  return textureSampleLevel(atlas, textureSampler, texel / vec2f(textureDimensions(atlas)), tile.layer, 0.0);
}

fn trilinear(tile: Tile, point: TexturePoint, uv: vec2f, mip: f32) -> vec4f {
  var color = sampleMip(tile, point, uv, u32(mip));
  if (fract(mip) > 0.0) {
    color = mix(color, sampleMip(tile, point, uv, u32(mip) + 1u), fract(mip));
  }
  return color;
}

// A linear filter would blur the texels up close. So the coordinate is moved to the centre of its texel, except within
// a pixel of the texel's edge, where the filter then antialiases that edge.
fn crispTexel(texel: vec2f, footprint: vec2f) -> vec2f {
  let edge = floor(texel + 0.5);
  return edge + clamp((texel - edge) / clamp(footprint, vec2f(1e-4), vec2f(1.0)), vec2f(-0.5), vec2f(0.5));
}

// Trilinear filtering. At a grazing angle it is anisotropic: several taps along the long axis of the pixel's footprint,
// each from a finer mip than one tap would need.
fn sampleTexture(texture: u32, point: TexturePoint) -> Sampled {
  let tile = tileOf(texture);
  let side = f32(tile.side);
  let footprint = (abs(point.perPixelX) + abs(point.perPixelY)) * side;
  let lengths = vec2f(length(point.perPixelX), length(point.perPixelY)) * side;
  let longest = max(max(lengths.x, lengths.y), 1e-6);
  let shortest = max(min(lengths.x, lengths.y), 1.0);
  // Once a pixel covers the whole texture, one tap of the last mip is enough.
  let needsOneTap = !HAS_ANISOTROPY || shortest >= side;
  let tapCount = select(clamp(round(longest / shortest), 1.0, view.anisotropy), 1.0, needsOneTap);
  let lastMip = 31u - countLeadingZeros(tile.side);
  let mip = clamp(log2(longest / tapCount), 0.0, f32(lastMip));
  let longAxis = select(point.perPixelY, point.perPixelX, lengths.x > lengths.y);
  let center = crispTexel(point.uv * side, footprint) / side;

  var sum = vec4f(0.0);
  if (HAS_ANISOTROPY) {
    for (var tap = 0.5; tap < tapCount; tap += 1.0) {
      sum += trilinear(tile, point, center + longAxis * (tap / tapCount - 0.5), mip);
    }
  } else {
    sum = trilinear(tile, point, center, mip);
  }
  return Sampled(sum / tapCount, max(footprint.x, footprint.y));
}
