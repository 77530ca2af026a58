// Turns a shape's quad, which only names a face of its block type or gives a liquid's heights, back into four corners.

// import common/directions
// import materials/materials
// import meshing/quads

@bind var<storage, read> shapeFaces: array<ShapeFace>;

// Plants span the cell's diagonals, shrunk so that their texture keeps its proportions.
const PLANT_SCALE = vec3f(0.7071, 1.0, 0.7071);

// In the chunk's cells. A parallelogram, but for a liquid's last corner, which lies `twist` higher.
struct QuadShape {
  origin: vec3f,
  edgeU: vec3f,
  edgeV: vec3f,
  twist: f32,
}

fn isLiquidQuad(quad: vec2u) -> bool {
  return shapeQuadIsLiquid(quad.x) != 0u;
}

fn faceOfQuad(quad: vec2u, direction: u32) -> ShapeFace {
  return shapeFaces[materials[quad.y].firstFaces[direction] + select(shapeQuadFace(quad.x), 0u, isLiquidQuad(quad))];
}

// `corner` is 0 or 1 along each edge.
fn cornerOf(shape: QuadShape, corner: vec2f) -> vec3f {
  let rise = vec3f(0.0, shape.twist * corner.x * corner.y, 0.0);
  return shape.origin + shape.edgeU * corner.x + shape.edgeV * corner.y + rise;
}

fn modelShape(face: ShapeFace, cell: vec3f) -> QuadShape {
  let isPlant = rulesPlant(face.rules) != 0u;
  // Each plant stands a little off centre, so that a meadow shows no rows.
  let scatter = fract(vec3f(cell.z + 3.7, 0.0, cell.x + 1.3) * dot(cell, vec3f(0.731, 0.193, 0.157)));
  let scale = select(vec3f(1.0), PLANT_SCALE, isPlant);
  return QuadShape(cell + scatter * (1.0 - scale) + face.origin * scale, face.edgeU * scale, face.edgeV * scale, 0.0);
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
