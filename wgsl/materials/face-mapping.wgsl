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

// From a vector along a cube face's u and v to one in its texture. Seen from outside, a side's texture is upright and
// not mirrored, until the `turn` of its look swaps and mirrors the axes.
fn toTexture(vector: vec2f, direction: u32, turn: u32) -> vec2f {
  let flipsU = (direction == POSITIVE_X) | (direction == NEGATIVE_Z);
  let upright = select(vector, -vector, vec2(flipsU, direction != POSITIVE_Y));
  let swapped = select(upright, upright.yx, (turn & 1u) != 0u);
  return select(swapped, -swapped, (vec2u(turn) & vec2u(2u, 4u)) != vec2u(0u));
}

// `place` is a point on a face of `size`, and the columns of `perPixel` are its derivatives. All are in blocks.
fn pointOnCube(direction: u32, look: vec2u, place: vec2f, size: vec2f, perPixel: mat2x2f) -> TexturePoint {
  let turn = lookTurn(look.x);
  let far = toTexture(size, direction, turn);
  return TexturePoint(
    toTexture(place, direction, turn),
    min(far, vec2f(0.0)),
    max(far, vec2f(0.0)),
    toTexture(perPixel[0], direction, turn),
    toTexture(perPixel[1], direction, turn),
  );
}

// A vector times this matrix gives its coordinates along a parallelogram's two edges. The columns are the dual basis of
// the edges.
fn edgeShares(edgeU: vec3f, edgeV: vec3f) -> mat2x3f {
  let normal = cross(edgeU, edgeV);
  return mat2x3f(cross(edgeV, normal), cross(normal, edgeU)) * (1.0 / max(dot(normal, normal), 1e-20));
}

// `shares` are the point's coordinates along the face's edges, from 0 to 1, and the columns of `perPixel` are their
// derivatives.
fn pointOnShape(face: ShapeFace, shares: vec2f, perPixel: mat2x2f) -> TexturePoint {
  let toUv = mat2x2f(face.uvAlongU, face.uvAlongV);
  let far = face.uv + face.uvAlongU + face.uvAlongV;
  let uv = face.uv + toUv * shares;
  return TexturePoint(uv, min(face.uv, far), max(face.uv, far), toUv * perPixel[0], toUv * perPixel[1]);
}
