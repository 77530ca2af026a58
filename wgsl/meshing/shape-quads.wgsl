// Turns a shape's quad, which only names a face of its block type or gives a liquid's heights, back into four corners.

// import common/directions
// import materials/shape-faces
// import meshing/quads

fn isLiquidQuad(quad: vec2u) -> bool {
  return shapeQuadIsLiquid(quad.x) != 0u;
}

fn faceOfQuad(quad: vec2u, direction: u32) -> ShapeFace {
  return shapeFaces[materials[quad.y].firstFaces[direction] + select(shapeQuadFace(quad.x), 0u, isLiquidQuad(quad))];
}

// The heights of a liquid's four corners within its cell, with x changing fastest.
fn liquidHeights(heights: u32) -> vec4f {
  return vec4f(((vec4u(heights) >> vec4u(0u, 4u, 8u, 12u)) & vec4u(15u)) + 1u) / 16.0;
}

// A corner of the cell, lowered to the liquid's surface if it is one of the upper four.
fn liquidCorner(heights: u32, corner: vec3u) -> vec3f {
  let sixteenths = ((heights >> (corner.x * 4u + corner.z * 8u)) & 15u) + 1u;
  return vec3f(corner) * vec3f(1.0, f32(sixteenths) / 16.0, 1.0);
}

fn liquidShape(heights: u32, cell: vec3f, direction: u32) -> QuadShape {
  let axis = normalAxis(direction);
  let first = axis * u32(isPositive(direction));
  // These edges wind the face counter-clockwise from outside.
  let alongU = select(axis.yzx, axis.zxy, isPositive(direction));
  let alongV = select(axis.zxy, axis.yzx, isPositive(direction));
  let origin = liquidCorner(heights, first);
  let edgeU = liquidCorner(heights, first + alongU) - origin;
  let edgeV = liquidCorner(heights, first + alongV) - origin;
  let last = liquidCorner(heights, first + alongU + alongV);
  return QuadShape(cell + origin, edgeU, edgeV, last.y - (origin + edgeU + edgeV).y);
}

fn shapeOfQuad(quad: vec2u, face: ShapeFace, direction: u32) -> QuadShape {
  let cell = vec3f(quadCell(quad.x));
  var shape = modelShape(face, cell);
  if (isLiquidQuad(quad)) {
    shape = liquidShape(liquidQuadHeights(quad.x), cell, direction);
  }
  return shape;
}
