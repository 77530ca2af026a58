// Where a face of a block's shape is, once the block is in a cell.

// import materials/materials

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

// `corner` is 0 or 1 along each edge.
fn cornerOf(shape: QuadShape, corner: vec2f) -> vec3f {
  let rise = vec3f(0.0, shape.twist * corner.x * corner.y, 0.0);
  return shape.origin + shape.edgeU * corner.x + shape.edgeV * corner.y + rise;
}

// It is not normalised.
fn meanNormalOf(shape: QuadShape) -> vec3f {
  let rise = vec3f(0.0, shape.twist * 0.5, 0.0);
  return cross(shape.edgeU + rise, shape.edgeV + rise);
}

fn modelShape(face: ShapeFace, cell: vec3f) -> QuadShape {
  let isPlant = rulesPlant(face.rules) != 0u;
  // Each plant stands a little off centre, so that a meadow shows no rows.
  let scatter = fract(vec3f(cell.z + 3.7, 0.0, cell.x + 1.3) * dot(cell, vec3f(0.731, 0.193, 0.157)));
  let scale = select(vec3f(1.0), PLANT_SCALE, isPlant);
  return QuadShape(cell + scatter * (1.0 - scale) + face.origin * scale, face.edgeU * scale, face.edgeV * scale, 0.0);
}
