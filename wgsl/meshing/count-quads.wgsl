// Counts the greedy quads of each slice, so that pages can be reserved before any is written.
//
// Reads `facePlanes` and writes `slices`. One invocation does one slice.

// import common/bits
// import materials/layouts
// import meshing/greedy

@bind var<storage, read> jobs: array<MeshJob>;
@bind var<storage, read_write> slices: array<Slice>;

// A bit for each v. Most rows are empty, and both this stage and emit-quads skip those.
fn rowsWithFaces(rows: SliceRows) -> u32 {
  var found = 0u;
  var bit = 1u;
  for (var v = 0u; v < CHUNK_SIZE; v += 4u) {
    let at = rows.faces + (vec4u(0u, 1u, 2u, 3u) + v) * rows.stride;
    let faces = vec4u(facePlanes[at.x], facePlanes[at.y], facePlanes[at.z], facePlanes[at.w]);
    found |= dot(vec4u(faces != vec4u(0u)), vec4u(1u, 2u, 4u, 8u)) * bit;
    bit *= 16u;
  }
  return found;
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (jobs[id.y].kind >= KIND_CUTOUT_SHAPE) {
    return;
  }
  let rows = rowsOfSlice(id.y, id.x >> CHUNK_SHIFT, id.x & CHUNK_MASK);
  let found = rowsWithFaces(rows);
  var quadCount = 0u;
  var spans = Spans();
  for (var remaining = found; remaining != 0u; remaining &= remaining - 1u) {
    spans = spansAt(rows, lowestBit(remaining), spans);
    quadCount += countOneBits(spans.starts & ~spans.growing);
  }
  slices[id.y * SLICES_PER_CHUNK + id.x] = Slice(found, quadCount, 0u, 0u);
}
