// Triangles in the space of the cells, cut into work items of bounded size.
//
// A work item is one triangle and a rectangle of up to 8 × 8 columns of cells that run along one axis. In column space
// the coordinates are permuted so that this axis is z.

// import voxelize/layouts

@bind var<uniform> grid: VoxelizeGrid;
@bind var<storage, read> workItems: array<WorkItem>;
@bind var<storage, read> corners: array<Corner>;

fn toColumnSpace(vector: vec3f, axis: u32) -> vec3f {
  return select(select(vector, vector.zxy, axis == 1u), vector.yzx, axis == 0u);
}

fn fromColumnSpace(vector: vec3i, axis: u32) -> vec3i {
  return select(select(vector, vector.yzx, axis == 1u), vector.zxy, axis == 0u);
}

// Its columns are the corners.
fn triangleOf(work: WorkItem) -> mat3x3f {
  return mat3x3f(
    toColumnSpace(corners[work.triangle * 3u].position, work.axis),
    toColumnSpace(corners[work.triangle * 3u + 1u].position, work.axis),
    toColumnSpace(corners[work.triangle * 3u + 2u].position, work.axis),
  );
}

fn cross2(a: vec2f, b: vec2f) -> f32 {
  return a.x * b.y - a.y * b.x;
}

// The edge functions: each corner's barycentric weight at a point, times twice the triangle's signed area. Two
// triangles that share an edge get exactly opposite values for it, so no point falls between them.
fn edgeValues(triangle: mat3x3f, point: vec2f) -> vec3f {
  let a = triangle[0].xy - point;
  let b = triangle[1].xy - point;
  let c = triangle[2].xy - point;
  return vec3f(cross2(b, c), cross2(c, a), cross2(a, b));
}
