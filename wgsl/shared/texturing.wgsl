// The colour of a voxel's face. Needs `view`, `materials`, `textures` and `textureSampler`.

// import shared/color
// import shared/directions
// import shared/materials

// Seen from outside, a side's texture is upright and not mirrored.
fn textureSigns(direction: u32) -> vec2f {
  let flipsU = (direction == POSITIVE_X) | (direction == NEGATIVE_Z);
  return vec2f(select(1.0, -1.0, flipsU), select(-1.0, 1.0, direction == POSITIVE_Y));
}

// Every filter is linear, which anisotropy needs. Texels stay crisp because the coordinate is pulled to their centres,
// except within a pixel of their edges.
fn crispTexel(texel: vec2f, footprint: vec2f) -> vec2f {
  let edge = floor(texel + 0.5);
  return edge + clamp((texel - edge) / clamp(footprint, vec2f(1e-4), vec2f(1.0)), vec2f(-0.5), vec2f(0.5));
}

// A point on a face of `size` blocks, in blocks from its first corner, and how far it moves from pixel to pixel.
struct FacePoint {
  place: vec2f,
  size: vec2f,
  perPixelX: vec2f,
  perPixelY: vec2f,
}

// How many texels one pixel covers, along u and v.
fn footprintAt(point: FacePoint) -> vec2f {
  return (abs(point.perPixelX) + abs(point.perPixelY)) * f32(textureDimensions(textures).x);
}

// Linear, with straight alpha.
fn albedoAt(voxel: u32, direction: u32, point: FacePoint) -> vec4f {
  let tileSize = f32(textureDimensions(textures).x);
  let footprint = footprintAt(point);
  // The texture repeats across the face, but its filter must not wrap round at the face's own edges.
  // It reaches half the footprint, and half a texel of the coarser mip level beyond that.
  let mipTexel = max(min(footprint.x, footprint.y), max(footprint.x, footprint.y) / view.anisotropy);
  let inset = min(footprint * 0.5 + max(mipTexel, 0.5), vec2f(tileSize * 0.5));
  let texel = clamp(crispTexel(point.place * tileSize, footprint), inset, point.size * tileSize - inset);
  let signs = textureSigns(direction);
  let layer = materials[materialIndex(voxel)].layers[direction];
  let uv = texel * signs / tileSize;
  let sampled = textureSampleGrad(textures, textureSampler, uv, layer, point.perPixelX * signs, point.perPixelY * signs);

  // Textures are premultiplied, so no filter ever mixes in the colour of a transparent texel.
  let color = vec4f(colorOf(voxel)) * (1.0 / 255.0);
  return vec4f(sampled.rgb / max(sampled.a, 1e-3) * linearFromSrgb(color.rgb), sampled.a * color.a);
}
