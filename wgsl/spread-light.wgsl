// Spreads light one level, from 15 down: the cells at level n or above are those at n + 1 or above, grown by one cell,
// and the ones that were given level n beforehand. So the result is exact, and does not depend on any order.
//
// Each step reads one half of the rows and layers and writes the other. Flipping one bit plane at each step counts
// every cell's level in Gray code, at a quarter of the memory traffic of updating the levels; `store` converts them.
// One invocation does the rows at one z of one job, and only those that light has come near.

// import shared/chunks
// import shared/directions
// import shared/levels
// import shared/lit-rows
// import shared/materials

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<storage, read> jobs: array<LightJob>;
@group(0) @binding(2) var<storage, read> voxels: array<u32>;
@group(0) @binding(3) var<storage, read> materials: array<Material>;
@group(0) @binding(4) var<storage, read_write> light: array<vec4u>;
@group(0) @binding(5) var<storage, read_write> layers: array<LightLayer>;
@group(0) @binding(6) var<storage, read_write> rows: array<Cells>;
@group(0) @binding(7) var<storage, read_write> litJobs: array<atomic<u32>>;

const HIGH_BIT = 0x80000000u;

// One layer, and what lies around it as of the last step.
struct Layer {
  job: u32,
  z: u32,
  level: u32,
  last: u32,
  // Indices into `rows`: this layer's first, and those of the last step's rows around the layer.
  firstRow: u32,
  firstRowAhead: u32,
  firstRowBehind: u32,
  rowAbove: u32,
  rowBelow: u32,
  // A bit for each y: rows lit from across the ends, and rows with any light beside them.
  fromHighX: Cells,
  fromLowX: Cells,
  touched: u32,
}

fn layerIndex(job: u32, z: u32) -> u32 {
  return job * CHUNK_SIZE + (z & CHUNK_MASK);
}

fn lookAround(job: u32, z: u32, level: u32) -> Layer {
  let last = (level + 1u) & 1u;
  let neighbors = jobs[job].neighbors;
  let ahead = select(job, neighbors[POSITIVE_Z], z == CHUNK_MASK);
  let behind = select(job, neighbors[NEGATIVE_Z], z == 0u);
  let own = layers[layerIndex(job, z)].lit[last].rows;
  let fromHighX = layers[layerIndex(neighbors[POSITIVE_X], z)].lit[last].low;
  let fromLowX = layers[layerIndex(neighbors[NEGATIVE_X], z)].lit[last].high;
  let touched = own | (own << 1u) | (own >> 1u) | anyChannel(fromHighX | fromLowX)
    | (layers[layerIndex(neighbors[POSITIVE_Y], z)].lit[last].rows << CHUNK_MASK)
    | (layers[layerIndex(neighbors[NEGATIVE_Y], z)].lit[last].rows >> CHUNK_MASK)
    | layers[layerIndex(ahead, z + 1u)].lit[last].rows
    | layers[layerIndex(behind, z - 1u)].lit[last].rows;
  let read = last * CHUNK_ROWS;
  return Layer(
    job,
    z,
    level,
    last,
    job * ROWS_PER_JOB + z,
    ahead * ROWS_PER_JOB + read + rowIndex(0u, z + 1u),
    behind * ROWS_PER_JOB + read + rowIndex(0u, z - 1u),
    neighbors[POSITIVE_Y] * ROWS_PER_JOB + read + rowIndex(0u, z),
    neighbors[NEGATIVE_Y] * ROWS_PER_JOB + read + rowIndex(CHUNK_MASK, z),
    fromHighX,
    fromLowX,
    // At the first step, nothing is above the level yet.
    select(touched, 0u, level == MAX_LIGHT),
  );
}

// Gives see-through cells, when light first touches them, the level that is left after they absorb their share.
// They are reached when that level's turn comes.
fn absorb(layer: Layer, y: u32, touched: Cells) {
  let job = jobs[layer.job];
  let row = rowIndex(y, layer.z);
  var remaining = anyChannel(touched);
  while (remaining != 0u) {
    let found = matchCell(job.chunk, row, lowestBit(remaining));
    let ownLevels = emissionOf(found.voxel);
    let arriving = layer.level - min(vec4u(layer.level), absorptionOf(found.voxel));
    for (var channel = 0u; channel < CHANNEL_COUNT; channel++) {
      let at = (job.slab + channel) * CHUNK_ROWS + row;
      let level = arriving[FIRST_CHANNEL + channel];
      let ownLevel = ownLevels[FIRST_CHANNEL + channel];
      let fresh = channelOf(touched, channel) & found.cells & cellsAtLevel(light[at], ownLevel);
      if (fresh != 0u && level > ownLevel) {
        light[at] = withLevel(light[at], fresh, level);
        layers[layerIndex(layer.job, layer.z)].due[level] |= 1u << y;
      }
    }
    remaining &= ~found.cells;
  }
}

// The cells of a row that have this step's level in the slabs already.
fn dueCells(layer: Layer, row: u32) -> Cells {
  var cells = Cells();
  for (var channel = 0u; channel < CHANNEL_COUNT; channel++) {
    cells |= inChannel(cellsAtLevel(light[(jobs[layer.job].slab + channel) * CHUNK_ROWS + row], layer.level), channel);
  }
  return cells;
}

// Grows the reached cells in the rows from the first active one to the last. Each row is loaded once, and then serves
// as the row above, the row itself and the row below.
fn growRows(layer: Layer, activeRows: u32, before: LitRows, absorbs: bool) -> LitRows {
  let chunk = jobs[layer.job].chunk;
  let read = layer.firstRow + layer.last * CHUNK_ROWS;
  let written = layer.firstRow + (layer.last ^ 1u) * CHUNK_ROWS;
  let gray = layer.firstRow + (FIRST_GRAY_PLANE + lowestBit(layer.level)) * CHUNK_ROWS;
  let seeThroughRows = layers[layerIndex(layer.job, layer.z)].seeThroughRows;
  var lit = before;
  var bit = activeRows & (0u - activeRows);
  var offset = (lowestBit(activeRows) & CHUNK_MASK) * CHUNK_SIZE;
  var below = rows[select(read + offset - CHUNK_SIZE, layer.rowBelow, offset == 0u)];
  var own = rows[read + offset];
  for (var count = 0u; count < CHUNK_SIZE; count++) {
    let above = rows[select(read + offset + CHUNK_SIZE, layer.rowAbove, bit == HIGH_BIT)];
    let ends = select(Cells(), Cells(HIGH_BIT), (layer.fromHighX & Cells(bit)) != Cells()) | min(layer.fromLowX & Cells(bit), Cells(1u));
    let touched = (own + own) | (own >> Cells(1u)) | ends | above | below
      | rows[layer.firstRowAhead + offset] | rows[layer.firstRowBehind + offset];
    var entering = touched & Cells(~opaqueCells(chunk, offset + layer.z));
    if (absorbs && (seeThroughRows & bit) != 0u) {
      let filled = Cells(filledCells(chunk, offset + layer.z));
      absorb(layer, offset >> CHUNK_SHIFT, entering & filled & ~own);
      entering &= ~filled;
    }
    let reached = own | entering;
    rows[written + offset] = reached;
    rows[gray + offset] ^= reached;
    lit = withLitRow(lit, bit, reached);

    below = own;
    own = above;
    bit += bit;
    offset += CHUNK_SIZE;
    if ((activeRows & bit) == 0u) {
      break;
    }
  }
  return lit;
}

fn addDueCells(layer: Layer, dueRows: u32, before: LitRows) -> LitRows {
  var lit = before;
  for (var remaining = dueRows; remaining != 0u; remaining &= remaining - 1u) {
    let y = lowestBit(remaining);
    let row = layer.firstRow + y * CHUNK_SIZE;
    let written = row + (layer.last ^ 1u) * CHUNK_ROWS;
    let fresh = dueCells(layer, rowIndex(y, layer.z)) & ~rows[written];
    rows[written] |= fresh;
    rows[row + (FIRST_GRAY_PLANE + lowestBit(layer.level)) * CHUNK_ROWS] ^= fresh;
    lit = withLitRow(lit, remaining & (0u - remaining), fresh);
  }
  return lit;
}

// The bits from the lowest set one to the highest.
fn spanOf(bits: u32) -> u32 {
  var below = bits | (bits >> 1u);
  below |= below >> 2u;
  below |= below >> 4u;
  below |= below >> 8u;
  below |= below >> 16u;
  return below & (bits | (0u - bits));
}

fn spread(job: u32, z: u32, absorbs: bool) {
  let layer = lookAround(job, z, stepIndex);
  let index = layerIndex(job, z);
  let activeRows = spanOf(layers[index].activeRows | (layer.touched & layers[index].openRows) | layers[index].due[layer.level]);
  var lit = layers[index].lit[layer.last];
  if (activeRows != 0u && layer.level < MAX_LIGHT) {
    lit = growRows(layer, activeRows, lit, absorbs);
  }
  layers[index].lit[layer.last ^ 1u] = addDueCells(layer, layers[index].due[layer.level], lit);
  // A row stays active to the end, which keeps its two halves and its Gray code in step.
  layers[index].activeRows = activeRows;
}

@compute @workgroup_size(CHUNK_SIZE)
fn clear(@builtin(global_invocation_id) id: vec3u) {
  spread(id.y + 1u, id.x, false);
}

@compute @workgroup_size(CHUNK_SIZE)
fn absorbing(@builtin(global_invocation_id) id: vec3u) {
  spread(id.y + 1u, id.x, true);
}

fn storeRow(job: u32, row: u32) {
  let gray = job * ROWS_PER_JOB + FIRST_GRAY_PLANE * CHUNK_ROWS + row;
  // Cells in the open sky were reached before their row was active, so their count is short.
  var full = Cells();
  if (IS_SKY) {
    full = Cells(cellsAtLevel(light[jobs[job].slab * CHUNK_ROWS + row], MAX_LIGHT));
  }
  let eights = rows[gray + 3u * CHUNK_ROWS];
  let fours = rows[gray + 2u * CHUNK_ROWS] ^ eights;
  let twos = rows[gray + CHUNK_ROWS] ^ fours;
  let ones = rows[gray] ^ twos;
  for (var channel = 0u; channel < CHANNEL_COUNT; channel++) {
    light[(jobs[job].slab + channel) * CHUNK_ROWS + row] = cellBits(channelOf(ones | full, channel))
      | (cellBits(channelOf(twos | full, channel)) * 2u)
      | (cellBits(channelOf(fours | full, channel)) * 4u)
      | (cellBits(channelOf(eights | full, channel)) * 8u);
  }
}

@compute @workgroup_size(CHUNK_SIZE)
fn store(@builtin(global_invocation_id) id: vec3u) {
  let job = id.y + 1u;
  let index = layerIndex(job, id.x);
  var remaining = select(layers[index].activeRows, 0u, jobs[job].frozenSides != 0u);
  for (; remaining != 0u; remaining &= remaining - 1u) {
    storeRow(job, rowIndex(lowestBit(remaining), id.x));
  }
  if (layers[index].lit[1].rows != 0u) {
    atomicStore(&litJobs[job], 1u);
  }
}
