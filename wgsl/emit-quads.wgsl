// Packs the greedy quads into their pages, each at the row where it ends.
//
// Reads `facePlanes` and the slices, and writes the first word of each quad. One invocation does one slice.

// import shared/new-pages
// import shared/runs

@group(0) @binding(0) var<storage, read> slices: array<Slice>;
@group(0) @binding(1) var<storage, read> facePlanes: array<u32>;
@group(0) @binding(2) var<storage, read_write> pool: PagePool;
@group(0) @binding(3) var<storage, read> freePages: array<u32>;
@group(0) @binding(4) var<storage, read_write> quads: array<vec2u>;

const PLACES = vec4u(1u, 2u, 4u, 8u);

// For each u, the row at which its quad began, as five planes of bits.
struct FirstRows {
  low: vec4u,
  high: u32,
}

fn withFirstRow(before: FirstRows, kept: u32, v: u32) -> FirstRows {
  return FirstRows(
    (before.low & vec4u(kept)) | select(vec4u(0u), vec4u(~kept), (vec4u(v) & PLACES) != vec4u(0u)),
    (before.high & kept) | select(0u, ~kept, v >= 16u),
  );
}

fn firstRowAt(rows: FirstRows, bit: u32) -> u32 {
  return dot(vec4u((rows.low & vec4u(bit)) != vec4u(0u)), PLACES) + select(0u, 16u, (rows.high & bit) != 0u);
}

fn packCell(cell: vec3u) -> u32 {
  return packQuad(cell.x, cell.y, cell.z, 0u, 0u);
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let direction = id.x >> CHUNK_SHIFT;
  let layerStart = packCell(normalAxis(direction)) * (id.x & CHUNK_MASK);
  let alongU = packCell(uAxis(direction));
  let alongV = packCell(vAxis(direction));
  let rows = rowsOfSlice(id.y, direction, id.x & CHUNK_MASK);
  let slice = id.y * SLICES_PER_CHUNK + id.x;
  let source = pageSource();
  var next = slices[slice].firstQuad;
  var runs = Runs();
  var firstRows = FirstRows();
  for (var remaining = select(0u, slices[slice].rows, batchFits()); remaining != 0u; remaining &= remaining - 1u) {
    let v = lowestBit(remaining);
    firstRows = withFirstRow(firstRows, runs.growing, v);
    runs = runsAt(rows, v, runs);
    for (var ending = runs.starts & ~runs.growing; ending != 0u; ending &= ending - 1u) {
      let start = ending & (0u - ending);
      let joined = (runs.faces & ~runs.starts) | start;
      // Adding the start bit carries through the run and no further.
      let width = countOneBits(joined & ~(joined + start));
      let firstRow = firstRowAt(firstRows, start);
      let cell = layerStart + alongU * lowestBit(start) + alongV * firstRow;
      quads[newQuad(source, next)].x = cell | packQuad(0u, 0u, 0u, width - 1u, v - firstRow);
      next++;
    }
  }
}
