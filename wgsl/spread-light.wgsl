// Settles one level of light, from 15 down: the open cells next to those at the level above get this one.
//
// A cell is settled by the first front that reaches it, which is the brightest, so the result is exact and does not
// depend on any order. Fronts are read from one half of the rows and layers and written to the other. One invocation
// does the rows at one z of one job, and only visits those next to a front.

// import shared/chunks
// import shared/directions
// import shared/levels
// import shared/materials

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<storage, read> jobs: array<LightJob>;
@group(0) @binding(2) var<storage, read> voxels: array<u32>;
@group(0) @binding(3) var<storage, read> materials: array<Material>;
@group(0) @binding(4) var<storage, read_write> light: array<vec4u>;
@group(0) @binding(5) var<storage, read_write> layers: array<LightLayer>;
@group(0) @binding(6) var<storage, read_write> rows: array<LightRow>;
@group(0) @binding(7) var<storage, read_write> litJobs: array<atomic<u32>>;

// The fronts around one layer. The masks have a bit for each y of this layer; the rest are indices of jobs.
struct Surroundings {
  level: u32,
  job: u32,
  z: u32,
  own: u32,
  fromAbove: u32,
  fromBelow: u32,
  fromAhead: u32,
  fromBehind: u32,
  fromHighX: u32,
  fromLowX: u32,
  jobAbove: u32,
  jobBelow: u32,
  jobAhead: u32,
  jobBehind: u32,
}

fn layerIndex(job: u32, z: u32) -> u32 {
  return job * CHUNK_SIZE + (z & CHUNK_MASK);
}

fn lookAround(job: u32, z: u32, level: u32) -> Surroundings {
  let last = (level + 1u) & 1u;
  let neighbors = jobs[job].neighbors;
  var around: Surroundings;
  around.level = level;
  around.job = job;
  around.z = z;
  around.jobAbove = neighbors[POSITIVE_Y];
  around.jobBelow = neighbors[NEGATIVE_Y];
  around.jobAhead = select(job, neighbors[POSITIVE_Z], z == CHUNK_MASK);
  around.jobBehind = select(job, neighbors[NEGATIVE_Z], z == 0u);
  around.own = layers[layerIndex(job, z)].fronts[last].rows;
  around.fromAbove = (around.own >> 1u) | (layers[layerIndex(around.jobAbove, z)].fronts[last].rows << CHUNK_MASK);
  around.fromBelow = (around.own << 1u) | (layers[layerIndex(around.jobBelow, z)].fronts[last].rows >> CHUNK_MASK);
  around.fromAhead = layers[layerIndex(around.jobAhead, z + 1u)].fronts[last].rows;
  around.fromBehind = layers[layerIndex(around.jobBehind, z - 1u)].fronts[last].rows;
  around.fromHighX = layers[layerIndex(neighbors[POSITIVE_X], z)].fronts[last].low;
  around.fromLowX = layers[layerIndex(neighbors[NEGATIVE_X], z)].fronts[last].high;
  return around;
}

// Only rows that were in the last front hold anything meaningful, hence the masks.
fn incomingCells(around: Surroundings, y: u32) -> u32 {
  let last = (around.level + 1u) & 1u;
  let z = around.z;
  let jobAbove = select(around.job, around.jobAbove, y == CHUNK_MASK);
  let jobBelow = select(around.job, around.jobBelow, y == 0u);
  let own = rows[around.job * CHUNK_ROWS + rowIndex(y, z)].fronts[last] & maskFromBit(around.own, y);
  return (own << 1u) | (own >> 1u)
    | ((around.fromHighX >> y) << CHUNK_MASK) | ((around.fromLowX >> y) & 1u)
    | (rows[jobAbove * CHUNK_ROWS + rowIndex(y + 1u, z)].fronts[last] & maskFromBit(around.fromAbove, y))
    | (rows[jobBelow * CHUNK_ROWS + rowIndex(y - 1u, z)].fronts[last] & maskFromBit(around.fromBelow, y))
    | (rows[around.jobAhead * CHUNK_ROWS + rowIndex(y, z + 1u)].fronts[last] & maskFromBit(around.fromAhead, y))
    | (rows[around.jobBehind * CHUNK_ROWS + rowIndex(y, z - 1u)].fronts[last] & maskFromBit(around.fromBehind, y));
}

// Gives the reached cells that absorb light their lower level, and notes the row for when that level's turn comes.
fn absorb(around: Surroundings, y: u32, reached: u32, levels: vec4u) -> vec4u {
  let chunk = jobs[around.job].chunk;
  let channel = jobs[around.job].channel;
  let row = rowIndex(y, around.z);
  var dimmed = levels;
  var remaining = reached & filledCells(chunk, row);
  while (remaining != 0u) {
    let found = matchCell(chunk, row, lowestBit(remaining));
    let arriving = around.level - min(around.level, absorptionOf(found.voxel)[channel]);
    let level = max(arriving, emissionOf(found.voxel)[channel]);
    dimmed = withLevel(dimmed, remaining & found.cells, level);
    layers[layerIndex(around.job, around.z)].due[level] |= 1u << y;
    remaining &= ~found.cells;
  }
  return dimmed;
}

struct Progress {
  front: LightFront,
  openRows: u32,
}

fn settleRows(around: Surroundings, visited: u32, before: Progress, absorbing: bool) -> Progress {
  let firstLight = jobs[around.job].slab * CHUNK_ROWS;
  var progress = before;
  for (var remaining = visited; remaining != 0u; remaining &= remaining - 1u) {
    let y = lowestBit(remaining);
    let row = rowIndex(y, around.z);
    let open = rows[around.job * CHUNK_ROWS + row].open;
    let reached = incomingCells(around, y) & open;
    var levels = withLevel(light[firstLight + row], reached, around.level);
    if (absorbing) {
      levels = absorb(around, y, reached, levels);
    }
    if (reached != 0u) {
      light[firstLight + row] = levels;
    }

    let front = cellsAtLevel(levels, around.level);
    let stillOpen = open & ~(reached | front);
    rows[around.job * CHUNK_ROWS + row].open = stillOpen;
    rows[around.job * CHUNK_ROWS + row].fronts[around.level & 1u] = front;
    progress.openRows &= ~(u32(stillOpen == 0u) << y);
    progress.front.rows |= min(front, 1u) << y;
    progress.front.low |= (front & 1u) << y;
    progress.front.high |= (front >> CHUNK_MASK) << y;
  }
  return progress;
}

@compute @workgroup_size(CHUNK_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let around = lookAround(id.y + 1u, id.x, stepIndex);
  let layer = layerIndex(around.job, around.z);
  let touched = around.own | around.fromAbove | around.fromBelow | around.fromAhead | around.fromBehind
    | around.fromHighX | around.fromLowX;
  var progress = Progress(LightFront(), layers[layer].openRows);
  let visited = (touched & progress.openRows) | layers[layer].due[around.level];
  let seeThrough = layers[layer].seeThroughRows;

  progress = settleRows(around, visited & ~seeThrough, progress, false);
  progress = settleRows(around, visited & seeThrough, progress, true);

  layers[layer].openRows = progress.openRows;
  layers[layer].fronts[around.level & 1u] = progress.front;
  if (progress.front.rows != 0u) {
    atomicStore(&litJobs[around.job], 1u);
  }
}
