// Turns a shape's quad, which only names a face of its block type, back into that face.

// import materials/materials
// import meshing/quads

@bind var<storage, read> shapeFaces: array<ShapeFace>;

// Plants span the cell's diagonals, shrunk so that their texture keeps its proportions.
const PLANT_SCALE = vec3f(0.7071, 1.0, 0.7071);

// A face, and where it stands: its point p is at `offset + p * scale` in the cell.
struct PlacedFace {
  face: ShapeFace,
  isPlant: bool,
  offset: vec3f,
  scale: vec3f,
}

fn placedFace(quad: vec2u, direction: u32) -> PlacedFace {
  let face = shapeFaces[materials[quad.y].firstFaces[direction] + shapeQuadFace(quad.x)];
  let isPlant = rulesPlant(face.rules) != 0u;
  // Each plant stands a little off centre, so that a meadow shows no rows.
  let cell = vec3f(quadCell(quad.x));
  let scatter = fract(vec3f(cell.z + 3.7, 0.0, cell.x + 1.3) * dot(cell, vec3f(0.731, 0.193, 0.157)));
  let offset = scatter * (1.0 - PLANT_SCALE) * f32(isPlant);
  return PlacedFace(face, isPlant, offset, select(vec3f(1.0), PLANT_SCALE, isPlant));
}
