// Merges faces greedily: each run of equal faces grows through the rows above it for as long as they match.
//
// One invocation does one slice, in place. It leaves in each row the runs that start a quad there, marks the row where
// each quad ends, and counts the quads. It reads no voxels: the breaks say all that matters about them.

// import shared/slices

@group(0) @binding(0) var<storage, read_write> slices: array<Slice>;
@group(0) @binding(1) var<storage, read_write> sliceRows: array<SliceRow>;

// Takes `run` out of every matching row above `v`, and returns the last of them.
fn growRun(firstRow: u32, v: u32, run: u32) -> u32 {
  var top = v;
  for (; top < CHUNK_MASK; top++) {
    let row = firstRow + top + 1u;
    let faces = sliceRows[row].faces;
    if ((faces & ~sliceRows[row].breaksV & run) != run) {
      break;
    }
    sliceRows[row].faces = faces & ~run;
  }
  return top;
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let slice = id.y * SLICES_PER_CHUNK + id.x;
  let firstRow = slice * CHUNK_SIZE;
  var quadCount = 0u;
  var startingRows = 0u;
  for (var rows = slices[slice].rows; rows != 0u; rows &= rows - 1u) {
    let v = lowestBit(rows);
    let breaks = sliceRows[firstRow + v].breaksU;
    var faces = sliceRows[firstRow + v].faces;
    startingRows |= min(faces, 1u) << v;
    while (faces != 0u) {
      let run = firstRun(faces, breaks);
      sliceRows[firstRow + growRun(firstRow, v, run)].tops |= run;
      faces &= ~run;
      quadCount++;
    }
  }
  slices[slice].rows = startingRows;
  slices[slice].quadCount = quadCount;
}
