// Finds the faces that can be seen, 32 at a time, and where the voxel changes between neighbouring faces.
//
// Reads each job's chunk and its six neighbours, and writes its slices, which start out zero. One invocation does a
// strip of rows along z. Rows run along x, so faces towards ±x are turned into their slices a bit at a time.

// import shared/chunks
// import shared/materials
// import shared/slices

@group(0) @binding(0) var<storage, read> jobs: array<MeshJob>;
@group(0) @binding(1) var<storage, read> voxels: array<u32>;
@group(0) @binding(2) var<storage, read> materials: array<Material>;
@group(0) @binding(3) var<storage, read_write> slices: array<AtomicSlice>;
@group(0) @binding(4) var<storage, read_write> sliceRows: array<AtomicSliceRow>;

const STRIP_ROWS = 8u;

// For each axis, the cells whose voxel differs from the one before it.
fn findBreaks(chunk: Chunk, y: u32, z: u32) -> vec3u {
  var breaks = vec3u(0u);
  for (var plane = 0u; plane < chunk.bits; plane++) {
    let first = chunk.planes + plane * CHUNK_ROWS;
    let word = voxels[first + rowIndex(y, z)];
    breaks |= vec3u(word) ^ vec3u(word << 1u, voxels[first + rowIndex(y - 1u, z)], voxels[first + rowIndex(y, z - 1u)]);
  }
  return breaks;
}

fn storeRow(slice: u32, v: u32, faces: u32, breaksU: u32, breaksV: u32) {
  if (faces != 0u) {
    let row = slice * CHUNK_SIZE + v;
    atomicOr(&slices[slice].rows, 1u << v);
    atomicStore(&sliceRows[row].faces, faces);
    atomicStore(&sliceRows[row].breaksU, breaksU);
    atomicStore(&sliceRows[row].breaksV, breaksV);
  }
}

fn scatterRow(firstSlice: u32, y: u32, z: u32, faces: u32, breaks: vec3u) {
  for (var remaining = faces; remaining != 0u; remaining &= remaining - 1u) {
    let x = lowestBit(remaining);
    let row = (firstSlice + x) * CHUNK_SIZE + y;
    if (atomicOr(&sliceRows[row].faces, 1u << z) == 0u) {
      atomicOr(&slices[firstSlice + x].rows, 1u << y);
    }
    if (hasBit(breaks.z, x)) {
      atomicOr(&sliceRows[row].breaksU, 1u << z);
    }
    if (hasBit(breaks.y, x)) {
      atomicOr(&sliceRows[row].breaksV, 1u << z);
    }
  }
}

// Each vector holds a row of faces for each axis.
struct Faces {
  positive: vec3u,
  negative: vec3u,
}

fn storeFaces(job: u32, chunk: Chunk, y: u32, z: u32, faces: Faces) {
  let breaks = findBreaks(chunk, y, z);
  scatterRow(sliceIndex(job, POSITIVE_X, 0u), y, z, faces.positive.x, breaks);
  scatterRow(sliceIndex(job, NEGATIVE_X, 0u), y, z, faces.negative.x, breaks);
  storeRow(sliceIndex(job, POSITIVE_Y, y), z, faces.positive.y, breaks.x, breaks.z);
  storeRow(sliceIndex(job, NEGATIVE_Y, y), z, faces.negative.y, breaks.x, breaks.z);
  storeRow(sliceIndex(job, POSITIVE_Z, z), y, faces.positive.z, breaks.x, breaks.y);
  storeRow(sliceIndex(job, NEGATIVE_Z, z), y, faces.negative.z, breaks.x, breaks.y);
}

// The faces of `cells` that no opaque neighbour covers.
fn uncoveredFaces(job: MeshJob, y: u32, z: u32, cells: u32) -> Faces {
  let own = job.chunk.opaque;
  let row = rowIndex(y, z);
  let opaque = voxels[own + row];
  let after = vec3u(
    (opaque >> 1u) | (opaqueCells(job.neighbors[POSITIVE_X], row) << CHUNK_MASK),
    voxels[select(own, job.neighbors[POSITIVE_Y].opaque, y == CHUNK_MASK) + rowIndex(y + 1u, z)],
    voxels[select(own, job.neighbors[POSITIVE_Z].opaque, z == CHUNK_MASK) + rowIndex(y, z + 1u)],
  );
  let before = vec3u(
    (opaque << 1u) | (opaqueCells(job.neighbors[NEGATIVE_X], row) >> CHUNK_MASK),
    voxels[select(own, job.neighbors[NEGATIVE_Y].opaque, y == 0u) + rowIndex(y - 1u, z)],
    voxels[select(own, job.neighbors[NEGATIVE_Z].opaque, z == 0u) + rowIndex(y, z - 1u)],
  );
  return Faces(vec3u(cells) & ~after, vec3u(cells) & ~before);
}

@compute @workgroup_size(CHUNK_ROWS / STRIP_ROWS)
fn opaque(@builtin(global_invocation_id) id: vec3u) {
  let job = jobs[id.y];
  let y = id.x & CHUNK_MASK;
  let firstZ = (id.x >> CHUNK_SHIFT) * STRIP_ROWS;
  for (var z = firstZ; z < firstZ + STRIP_ROWS && job.kind == KIND_OPAQUE; z++) {
    storeFaces(id.y, job.chunk, y, z, uncoveredFaces(job, y, z, opaqueCells(job.chunk, rowIndex(y, z))));
  }
}

// Those of `cells` whose neighbour in `direction` holds the same voxel.
fn cellsMeetingSame(job: u32, y: u32, z: u32, direction: u32, own: Match) -> u32 {
  let step = vec3u(normalOf(direction));
  let alongRow = direction < POSITIVE_Y;
  let edge = select(1u, 1u << CHUNK_MASK, isPositive(direction));
  var chunk = jobs[job].chunk;
  if (alongRow || max(y + step.y, z + step.z) >= CHUNK_SIZE) {
    chunk = jobs[job].neighbors[direction];
  }

  // Along the row, only the cell at its end needs the next chunk: the one at the opposite end there.
  var same = 0u;
  var remaining = select(own.cells, reverseBits(own.cells & edge), alongRow);
  while (remaining != 0u) {
    let found = matchCell(chunk, rowIndex(y + step.y, z + step.z), lowestBit(remaining));
    same |= select(0u, found.cells & remaining, found.voxel == own.voxel);
    remaining &= ~found.cells;
  }
  let withinRow = select(own.cells << 1u, own.cells >> 1u, isPositive(direction));
  return own.cells & select(same, withinRow | reverseBits(same), alongRow);
}

// Cutout cubes keep the faces between them, which give foliage its depth. Equal translucent ones do not.
@compute @workgroup_size(CHUNK_ROWS / STRIP_ROWS)
fn seeThrough(@builtin(global_invocation_id) id: vec3u) {
  let job = jobs[id.y];
  let y = id.x & CHUNK_MASK;
  let firstZ = (id.x >> CHUNK_SHIFT) * STRIP_ROWS;
  let isCube = job.kind == KIND_CUTOUT || job.kind == KIND_TRANSLUCENT;
  for (var z = firstZ; z < firstZ + STRIP_ROWS && isCube; z++) {
    var cells = 0u;
    var inner = Faces();
    var remaining = seeThroughCells(job.chunk, rowIndex(y, z));
    while (remaining != 0u) {
      let found = matchCell(job.chunk, rowIndex(y, z), lowestBit(remaining));
      let kind = kindIn(job.chunk, found.voxel);
      remaining &= ~found.cells;
      cells |= select(0u, found.cells, kind == job.kind);
      for (var direction = 0u; direction < 6u && kind == job.kind && kind == KIND_TRANSLUCENT; direction++) {
        let hidden = normalAxis(direction) * cellsMeetingSame(id.y, y, z, direction, found);
        inner.positive |= select(vec3u(0u), hidden, isPositive(direction));
        inner.negative |= select(hidden, vec3u(0u), isPositive(direction));
      }
    }
    let faces = uncoveredFaces(job, y, z, cells);
    storeFaces(id.y, job.chunk, y, z, Faces(faces.positive & ~inner.positive, faces.negative & ~inner.negative));
  }
}
