// Maps a point on a voxel's face to a point in its texture.

// import common/directions
// import materials/layouts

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

// The texture's coordinates at a face's first corner, and their change along each of its edges.
struct FaceMapping {
  origin: vec2f,
  toUv: mat2x2f,
}

// For a cube's face, along u and v. Seen from outside, a side's texture is upright and not mirrored, until the `turn`
// of its look swaps and mirrors the axes.
fn cubeMapping(direction: u32, look: vec2u) -> FaceMapping {
  let turn = lookTurn(look.x);
  let flipsU = (direction == POSITIVE_X) | (direction == NEGATIVE_Z);
  let upright = select(vec2f(1.0), vec2f(-1.0), vec2(flipsU, direction != POSITIVE_Y));
  let mirrors = select(vec2f(1.0), vec2f(-1.0), (vec2u(turn) & vec2u(2u, 4u)) != vec2u(0u));
  let straight = select(upright * mirrors, vec2f(0.0), (turn & 1u) != 0u);
  let swapped = select(vec2f(0.0), upright * mirrors.yx, (turn & 1u) != 0u);
  return FaceMapping(vec2f(0.0), mat2x2f(straight.x, swapped.x, swapped.y, straight.y));
}

fn shapeMapping(face: ShapeFace) -> FaceMapping {
  return FaceMapping(face.uv, mat2x2f(face.uvAlongU, face.uvAlongV));
}

// `place` is a point on a face of `size`, and the columns of `perPixel` are its derivatives.
fn pointOnFace(mapping: FaceMapping, place: vec2f, size: vec2f, perPixel: mat2x2f) -> TexturePoint {
  let far = mapping.origin + mapping.toUv * size;
  return TexturePoint(
    mapping.origin + mapping.toUv * place,
    min(mapping.origin, far),
    max(mapping.origin, far),
    mapping.toUv * perPixel[0],
    mapping.toUv * perPixel[1],
  );
}

// A vector times this matrix gives its coordinates along a parallelogram's two edges. The columns are the dual basis of
// the edges.
fn edgeShares(edgeU: vec3f, edgeV: vec3f) -> mat2x3f {
  let normal = cross(edgeU, edgeV);
  return mat2x3f(cross(edgeV, normal), cross(normal, edgeU)) * (1.0 / max(dot(normal, normal), 1e-20));
}

// The least and the greatest coordinates that an alpha test may read, as a pixel's centre can miss the face.
fn uvRangeOf(point: TexturePoint) -> vec4f {
  return vec4f(point.low + 1e-3, point.high - 1e-3);
}
