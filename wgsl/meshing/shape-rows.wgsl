// Converts between the rows that shape-faces works on and the slices that pages are reserved by. For shapes, a slice is
// the faces towards one direction in one horizontal layer.
//
// `sum` adds up the quads of a slice's rows. After reserve-pages, `place` turns each row's count into the index of its
// first quad. One invocation does one slice.

// import meshing/face-planes

@bind var<storage, read_write> facePlanes: array<u32>;
@bind var<storage, read_write> slices: array<Slice>;

@compute @workgroup_size(64)
fn sum(@builtin(global_invocation_id) id: vec3u) {
  let firstRow = planeStart(id.y, 0u) + id.x * CHUNK_SIZE;
  var quadCount = 0u;
  for (var z = 0u; z < CHUNK_SIZE; z++) {
    quadCount += facePlanes[firstRow + z];
  }
  slices[id.y * SLICES_PER_CHUNK + id.x].quadCount = quadCount;
}

@compute @workgroup_size(64)
fn place(@builtin(global_invocation_id) id: vec3u) {
  let firstRow = planeStart(id.y, 0u) + id.x * CHUNK_SIZE;
  var next = slices[id.y * SLICES_PER_CHUNK + id.x].firstQuad;
  for (var z = 0u; z < CHUNK_SIZE; z++) {
    let quadCount = facePlanes[firstRow + z];
    facePlanes[firstRow + z] = select(next, NO_QUADS, quadCount == 0u);
    next += quadCount;
  }
}
