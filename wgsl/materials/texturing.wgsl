// The albedo of a point on a voxel's face: its texture, filtered so that texels stay crisp, times its colour.

// import common/directions
// import frame/view
// import materials/materials

@bind var textures: texture_2d_array<f32>;
@bind var textureSampler: sampler;

// The polynomial is within a fifth of an 8-bit step of the standard curve, and needs no `pow`.
fn linearFromSrgb(color: vec3f) -> vec3f {
  let curve = (((-0.110721 * color + 0.513763) * color + 0.568431) * color + 0.026782) * color + 0.001123;
  return select(curve, color * (1.0 / 12.92), color <= vec3f(0.04045));
}

// Seen from outside, a side's texture is upright and not mirrored.
fn textureSigns(direction: u32) -> vec2f {
  let flipsU = (direction == POSITIVE_X) | (direction == NEGATIVE_Z);
  return vec2f(select(1.0, -1.0, flipsU), select(-1.0, 1.0, direction == POSITIVE_Y));
}

// Anisotropic filtering needs every filter to be linear, which would blur the texels up close. So the coordinate is
// moved to the centre of its texel, except within a pixel of the texel's edge, where the filter then antialiases it.
fn crispTexel(texel: vec2f, footprint: vec2f) -> vec2f {
  let edge = floor(texel + 0.5);
  return edge + clamp((texel - edge) / clamp(footprint, vec2f(1e-4), vec2f(1.0)), vec2f(-0.5), vec2f(0.5));
}

// A point on a face. All its fields are in blocks, along u and v.
struct FacePoint {
  // From the face's first corner.
  place: vec2f,
  size: vec2f,
  // The derivatives of `place` on the screen.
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
  // The texture repeats across the face, but at the face's own edges the filter must not pick up its far side. So the
  // point is kept as far inside as the filter reaches: half the footprint, plus half a texel of the coarser mip.
  let mipTexel = max(min(footprint.x, footprint.y), max(footprint.x, footprint.y) / view.anisotropy);
  let inset = min(footprint * 0.5 + max(mipTexel, 0.5), vec2f(tileSize * 0.5));
  let texel = clamp(crispTexel(point.place * tileSize, footprint), inset, point.size * tileSize - inset);
  let signs = textureSigns(direction);
  let layer = materials[materialIndex(voxel)].layers[direction];
  let uv = texel * signs / tileSize;
  let perPixel = mat2x2f(point.perPixelX * signs, point.perPixelY * signs);
  let sampled = textureSampleGrad(textures, textureSampler, uv, layer, perPixel[0], perPixel[1]);

  // Textures are premultiplied, so no filter ever mixes in the colour of a transparent texel.
  let color = vec4f(colorOf(voxel)) * (1.0 / 255.0);
  return vec4f(sampled.rgb / max(sampled.a, 1e-3) * linearFromSrgb(color.rgb), sampled.a * color.a);
}
