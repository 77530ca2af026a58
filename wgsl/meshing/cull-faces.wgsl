// Binary face culling: finds the visible faces 32 at a time, as the cells of a row less those that the next row covers.
// It also finds the breaks, where the voxel changes between neighbouring cells.
//
// Reads each job's chunk and its six neighbours, and writes `facePlanes`. One invocation does a tile of rows that is
// four deep in z and four high in y. Its four rows at one y are a vec4u.

// import chunks/voxels
// import common/directions
// import materials/materials
// import meshing/face-planes

@bind var<storage, read> jobs: array<MeshJob>;
@bind var<storage, read_write> facePlanes: array<vec4u>;

const TILE_HEIGHT = 4u;
const THREADS = CHUNK_ROWS / (4u * TILE_HEIGHT);

// Four rows of cells.
struct Cells {
  // The cells of the job's kind.
  present: vec4u,
  // For each direction, the cells whose face is hidden by an equal translucent neighbour.
  hidden: array<vec4u, 6>,
}

fn storeRows(job: u32, plane: u32, row: u32, cells: vec4u) {
  facePlanes[(planeStart(job, plane) + row) >> 2u] = cells;
}

// Two cells hold different voxels if their palette indices differ in any plane. Rows without faces need no breaks.
fn storeBreaks(job: u32, chunk: Chunk, y: u32, z: u32, areNeeded: bool) {
  var alongX = vec4u(0u);
  var alongY = vec4u(0u);
  var alongZ = vec4u(0u);
  let row = rowIndex(y, z);
  let rowBelow = rowIndex(y - 1u, z);
  let rowBehind = rowIndex(y, z - 1u);
  for (var plane = 0u; plane < select(0u, chunk.bits, areNeeded); plane++) {
    let first = chunk.planes + plane * CHUNK_ROWS;
    let own = fourRows(first, row);
    alongX |= own ^ (own + own);
    alongY |= own ^ fourRows(first, rowBelow);
    alongZ |= own ^ vec4u(voxels[first + rowBehind], own.xyz);
  }
  storeRows(job, BREAKS_X, row, alongX);
  storeRows(job, BREAKS_Y, row, alongY);
  storeRows(job, BREAKS_Z, row, alongZ);
}

// Stores the faces that `covers`, the opaque neighbours, leave visible, and returns them.
fn storeFaces(job: u32, direction: u32, row: u32, cells: Cells, covers: vec4u) -> vec4u {
  let faces = cells.present & ~(covers | cells.hidden[direction]);
  storeRows(job, direction, row, faces);
  return faces;
}

// The offset of the opaque mask of the neighbouring chunk.
fn maskTowards(job: u32, direction: u32) -> u32 {
  return jobs[job].neighbors[direction].opaque;
}

fn cullTile(id: vec3u, isOpaque: bool) {
  let chunk = jobs[id.y].chunk;
  let kind = jobs[id.y].kind;
  if ((kind == KIND_OPAQUE) != isOpaque || kind >= KIND_CUTOUT_SHAPE) {
    return;
  }
  let z = (id.x & 7u) * 4u;
  let firstY = (id.x >> 3u) * TILE_HEIGHT;
  let mask = chunk.opaque;
  // The rows just outside the tile along z, which at the chunk's border belong to the neighbour.
  let aheadAt = select(mask, maskTowards(id.y, POSITIVE_Z), z + 4u == CHUNK_SIZE) + rowIndex(0u, z + 4u);
  let behindAt = select(mask, maskTowards(id.y, NEGATIVE_Z), z == 0u) + rowIndex(0u, z - 1u);
  let maskAbove = maskTowards(id.y, POSITIVE_Y);
  let maskAfter = maskTowards(id.y, POSITIVE_X);
  let maskBefore = maskTowards(id.y, NEGATIVE_X);
  var below = fourRows(select(mask, maskTowards(id.y, NEGATIVE_Y), firstY == 0u), rowIndex(firstY - 1u, z));
  var own = fourRows(mask, rowIndex(firstY, z));
  for (var step = 0u; step < TILE_HEIGHT; step++) {
    let y = firstY + step;
    let row = rowIndex(y, z);
    let above = fourRows(select(mask, maskAbove, y == CHUNK_MASK), rowIndex(y + 1u, z));
    // The one cell of each neighbour along x that touches these rows, moved to the end that it touches.
    let highEnds = fourRows(maskAfter, row) * (1u << CHUNK_MASK);
    let lowEnds = vec4u(bitcast<vec4i>(fourRows(maskBefore, row)) < vec4i(0));
    var cells = Cells(own, array<vec4u, 6>());
    if (!isOpaque) {
      cells = seeThroughRows(id.y, y, z);
    }
    let faces = storeFaces(id.y, POSITIVE_X, row, cells, (own >> vec4u(1u)) | highEnds)
      | storeFaces(id.y, NEGATIVE_X, row, cells, (own + own) | lowEnds)
      | storeFaces(id.y, POSITIVE_Y, row, cells, above)
      | storeFaces(id.y, NEGATIVE_Y, row, cells, below)
      | storeFaces(id.y, POSITIVE_Z, row, cells, vec4u(own.yzw, voxels[aheadAt + y * CHUNK_SIZE]))
      | storeFaces(id.y, NEGATIVE_Z, row, cells, vec4u(voxels[behindAt + y * CHUNK_SIZE], own.xyz));
    storeBreaks(id.y, chunk, y, z, any(faces != vec4u(0u)));
    below = own;
    own = above;
  }
}

// The cells among `cells` whose neighbour in `direction` holds the same voxel.
fn cellsMeetingSame(job: u32, y: u32, z: u32, direction: u32, own: Match) -> u32 {
  let step = vec3u(normalOf(direction));
  let alongRow = direction < POSITIVE_Y;
  let edge = select(1u, 1u << CHUNK_MASK, isPositive(direction));
  var chunk = jobs[job].chunk;
  if (alongRow || max(y + step.y, z + step.z) >= CHUNK_SIZE) {
    chunk = jobs[job].neighbors[direction];
  }

  // Along x, only the cell at the end of the row has its neighbour in the next chunk. That neighbour is at the opposite
  // end of its own row, so reversing the bits lines the two up.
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

// Cutout cubes keep the faces between them, which give foliage its depth. Equal translucent cubes lose theirs.
fn seeThroughRows(job: u32, y: u32, firstZ: u32) -> Cells {
  let chunk = jobs[job].chunk;
  let wanted = jobs[job].kind;
  var cells = Cells();
  for (var layer = 0u; layer < 4u; layer++) {
    let z = firstZ + layer;
    var remaining = seeThroughCells(chunk, rowIndex(y, z));
    while (remaining != 0u) {
      let found = matchCell(chunk, rowIndex(y, z), lowestBit(remaining));
      let kind = kindAtLod(found.voxel, chunk.lod);
      remaining &= ~found.cells;
      cells.present[layer] |= select(0u, found.cells, kind == wanted);
      for (var direction = 0u; direction < 6u && kind == wanted && kind == KIND_TRANSLUCENT; direction++) {
        cells.hidden[direction][layer] |= cellsMeetingSame(job, y, z, direction, found);
      }
    }
  }
  return cells;
}

@compute @workgroup_size(THREADS)
fn opaque(@builtin(global_invocation_id) id: vec3u) {
  cullTile(id, true);
}

@compute @workgroup_size(THREADS)
fn seeThrough(@builtin(global_invocation_id) id: vec3u) {
  cullTile(id, false);
}
