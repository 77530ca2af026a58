// Triangles in the space of the cells, and the patches of them that invocations work on. Needs `corners` and `grid`.
//
// A patch is a rectangle of columns of cells that run along one axis. Its triangle is turned so that this axis is z.

fn toPatchSpace(vector: vec3f, axis: u32) -> vec3f {
  return select(select(vector, vector.zxy, axis == 1u), vector.yzx, axis == 0u);
}

fn fromPatchSpace(vector: vec3i, axis: u32) -> vec3i {
  return select(select(vector, vector.yzx, axis == 1u), vector.zxy, axis == 0u);
}

// Its columns are the corners.
fn triangleOf(work: Patch) -> mat3x3f {
  return mat3x3f(
    toPatchSpace(corners[work.triangle * 3u].position, work.axis),
    toPatchSpace(corners[work.triangle * 3u + 1u].position, work.axis),
    toPatchSpace(corners[work.triangle * 3u + 2u].position, work.axis),
  );
}

fn cross2(a: vec2f, b: vec2f) -> f32 {
  return a.x * b.y - a.y * b.x;
}

// Each corner's weight at a point, times twice the triangle's signed area. Two triangles that share an edge get exactly
// opposite values for it, so no point falls between them.
fn edgeValues(triangle: mat3x3f, point: vec2f) -> vec3f {
  let a = triangle[0].xy - point;
  let b = triangle[1].xy - point;
  let c = triangle[2].xy - point;
  return vec3f(cross2(b, c), cross2(c, a), cross2(a, b));
}
