// Merges the faces again, as count-quads did, and this time writes each quad when its span stops growing.
//
// Reads `facePlanes` and the slices, and writes the geometry word of each quad. One invocation does one slice.

// import common/bits
// import materials/layouts
// import meshing/greedy
// import meshing/new-pages
// import meshing/slices

@bind var<storage, read> jobs: array<MeshJob>;
@bind var<storage, read_write> quads: array<vec2u>;

const PLACE_VALUES = vec4u(1u, 2u, 4u, 8u);

// For each u, the row at which its quad began. That is 32 numbers of five bits, kept as five planes of 32 bits, so that
// all of them are updated at once.
struct FirstRows {
  low: vec4u,
  high: u32,
}

// Sets the first row to v for every u but those in `kept`.
fn withFirstRow(before: FirstRows, kept: u32, v: u32) -> FirstRows {
  return FirstRows(
    (before.low & vec4u(kept)) | select(vec4u(0u), vec4u(~kept), (vec4u(v) & PLACE_VALUES) != vec4u(0u)),
    (before.high & kept) | select(0u, ~kept, v >= 16u),
  );
}

// `bit` is 1 << u.
fn firstRowAt(rows: FirstRows, bit: u32) -> u32 {
  return dot(vec4u((rows.low & vec4u(bit)) != vec4u(0u)), PLACE_VALUES) + select(0u, 16u, (rows.high & bit) != 0u);
}

fn packCell(cell: vec3u) -> u32 {
  return packQuad(cell.x, cell.y, cell.z, 0u, 0u, 0u, 0u);
}

// The faces of row v in the slice that lies `steps` cells in front of this one. Outside the chunk, none are known.
fn facesInFront(job: u32, direction: u32, layer: u32, steps: i32, v: u32) -> u32 {
  let other = u32(i32(layer) + select(-steps, steps, isPositive(direction)));
  let rows = rowsOfSlice(job, direction, other & CHUNK_MASK);
  return select(0u, facePlanes[rows.faces + v * rows.stride], other < CHUNK_SIZE);
}

// Cutout cubes keep the faces between them, so the neighbouring slices tell how deep in a crown a row lies. Returns the
// row's cells that are not layered, and those that are not deep: see `Quad`.
fn exposedCells(job: u32, direction: u32, layer: u32, v: u32) -> vec2u {
  let inFront = facesInFront(job, direction, layer, 1, v);
  let layered = inFront | facesInFront(job, direction, layer, -1, v);
  return ~vec2u(layered, inFront & facesInFront(job, direction, layer, 2, v));
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let direction = id.x >> CHUNK_SHIFT;
  // Packed coordinates add like numbers, so a cell is its layer plus multiples of these two steps.
  let layerStart = packCell(normalAxis(direction)) * (id.x & CHUNK_MASK);
  let alongU = packCell(uAxis(direction));
  let alongV = packCell(vAxis(direction));
  let rows = rowsOfSlice(id.y, direction, id.x & CHUNK_MASK);
  let slice = id.y * SLICES_PER_CHUNK + id.x;
  let source = pageSource();
  var next = slices[slice].firstQuad;
  var spans = Spans();
  var firstRows = FirstRows();
  // For each u, whether any row of its quad so far is exposed there.
  var exposed = vec2u(FULL_ROW);
  for (var remaining = select(0u, slices[slice].rows, batchFits()); remaining != 0u; remaining &= remaining - 1u) {
    let v = lowestBit(remaining);
    firstRows = withFirstRow(firstRows, spans.growing, v);
    if (jobs[id.y].kind == KIND_CUTOUT) {
      exposed = (exposed & vec2u(spans.growing)) | exposedCells(id.y, direction, id.x & CHUNK_MASK, v);
    }
    spans = spansAt(rows, v, spans);
    for (var ending = spans.starts & ~spans.growing; ending != 0u; ending &= ending - 1u) {
      let start = ending & (0u - ending);
      let joined = (spans.faces & ~spans.starts) | start;
      // Adding the start bit carries through the span and no further.
      let span = joined & ~(joined + start);
      let flags = vec2u((exposed & vec2u(span)) == vec2u(0u));
      let firstRow = firstRowAt(firstRows, start);
      let cell = layerStart + alongU * lowestBit(start) + alongV * firstRow;
      let width = countOneBits(span);
      quads[newQuad(source, next)].x = cell | packQuad(0u, 0u, 0u, width - 1u, v - firstRow, flags.x, flags.y);
      next++;
    }
  }
}
