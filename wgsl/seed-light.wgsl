// Starts light afresh: sky above each column's floor, sources at their own level, and darkness elsewhere.
//
// Writes each job's slab, and the rows and layers that spread-light works on. All of those start
// out zero. A frozen job keeps its slab, and only has the levels on its borders noted.
// One invocation does the 32 rows at one z.

// import shared/chunks
// import shared/directions
// import shared/levels
// import shared/lit-rows
// import shared/materials

@group(0) @binding(0) var<storage, read> jobs: array<LightJob>;
@group(0) @binding(1) var<storage, read> voxels: array<u32>;
@group(0) @binding(2) var<storage, read> materials: array<Material>;
@group(0) @binding(3) var<storage, read> floors: array<i32>;
@group(0) @binding(4) var<storage, read_write> light: array<vec4u>;
@group(0) @binding(5) var<storage, read_write> layers: array<LightLayer>;
@group(0) @binding(6) var<storage, read_write> rows: array<Cells>;

struct Place {
  layer: u32,
  firstRow: u32,
  z: u32,
}

// Cells at the full level are reached before the first step, and need none.
fn reachAtOnce(place: Place, y: u32, cells: Cells, before: LitRows) -> LitRows {
  if (anyChannel(cells) != 0u) {
    rows[place.firstRow + rowIndex(y, place.z)] = cells;
    rows[place.firstRow + CHUNK_ROWS + rowIndex(y, place.z)] = cells;
  }
  return withLitRow(before, 1u << y, cells);
}

fn seedSky(job: LightJob, place: Place) {
  // `skyStarts[y]` holds the columns whose open sky begins at y.
  var skyStarts: array<u32, CHUNK_SIZE + 1u>;
  for (var x = 0u; x < CHUNK_SIZE; x++) {
    let floorY = floors[job.firstFloor + place.z * CHUNK_SIZE + x];
    skyStarts[clamp(floorY, job.bottomY, job.bottomY + i32(CHUNK_SIZE)) - job.bottomY] |= 1u << x;
  }

  var sky = 0u;
  var lit = LitRows();
  var openRows = 0u;
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    let row = rowIndex(y, place.z);
    let clear = ~opaqueCells(job.chunk, row);
    sky |= skyStarts[y];
    if ((sky & clear) != 0u) {
      light[job.slab * CHUNK_ROWS + row] = cellBits(sky & clear) * MAX_LIGHT;
    }
    lit = reachAtOnce(place, y, Cells(sky & clear), lit);
    openRows |= min(clear & ~sky, 1u) << y;
  }
  layers[place.layer].openRows = openRows;
  layers[place.layer].lit[0] = lit;
}

fn findOpenRows(job: LightJob, place: Place) {
  var found = 0u;
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    found |= min(~opaqueCells(job.chunk, rowIndex(y, place.z)), 1u) << y;
  }
  layers[place.layer].openRows = found;
}

fn findSeeThroughRows(job: LightJob, place: Place) {
  var found = 0u;
  for (var y = 0u; y < CHUNK_SIZE && job.hasSeeThrough != 0u; y++) {
    found |= min(seeThroughCells(job.chunk, rowIndex(y, place.z)), 1u) << y;
  }
  layers[place.layer].seeThroughRows = found;
}

// The cells of a row that give light.
fn sourceCells(chunk: Chunk, row: u32) -> u32 {
  var sources = 0u;
  var remaining = filledCells(chunk, row);
  while (remaining != 0u) {
    let found = matchCell(chunk, row, lowestBit(remaining));
    sources |= select(0u, found.cells, givesLight(found.voxel));
    remaining &= ~found.cells;
  }
  return sources;
}

fn seedRow(job: LightJob, place: Place, y: u32) {
  let row = rowIndex(y, place.z);
  var remaining = sourceCells(job.chunk, row);
  while (remaining != 0u) {
    let found = matchCell(job.chunk, row, lowestBit(remaining));
    let levels = emissionOf(found.voxel);
    for (var channel = 0u; channel < CHANNEL_COUNT; channel++) {
      let at = (job.slab + channel) * CHUNK_ROWS + row;
      light[at] = withLevel(light[at], found.cells, levels[channel]);
      layers[place.layer].due[levels[channel]] |= 1u << y;
    }
    remaining &= ~found.cells;
  }
}

fn seedSources(job: LightJob, place: Place) {
  let low = boundsMin(job.sources);
  let high = boundsMax(job.sources);
  let inRange = job.hasSources != 0u && place.z >= low.z && place.z <= high.z;
  var sourceRows = 0u;
  for (var y = low.y; y <= high.y && inRange; y++) {
    sourceRows |= min(sourceCells(job.chunk, rowIndex(y, place.z)), 1u) << y;
  }
  for (; sourceRows != 0u; sourceRows &= sourceRows - 1u) {
    seedRow(job, place, lowestBit(sourceRows));
  }
}

// The cells of a row that lie on any of `sides`.
fn borderCells(sides: u32, y: u32, z: u32) -> u32 {
  let wholeRow = (hasBit(sides, POSITIVE_Y) & (y == CHUNK_MASK)) | (hasBit(sides, NEGATIVE_Y) & (y == 0u))
    | (hasBit(sides, POSITIVE_Z) & (z == CHUNK_MASK)) | (hasBit(sides, NEGATIVE_Z) & (z == 0u));
  let ends = (u32(hasBit(sides, POSITIVE_X)) << CHUNK_MASK) | u32(hasBit(sides, NEGATIVE_X));
  return select(ends, FULL_ROW, wholeRow);
}

fn noteBorders(job: LightJob, place: Place) {
  var lit = LitRows();
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    var brightest = Cells();
    for (var channel = 0u; channel < CHANNEL_COUNT; channel++) {
      let levels = light[(job.slab + channel) * CHUNK_ROWS + rowIndex(y, place.z)];
      let full = cellsAtLevel(levels, MAX_LIGHT);
      brightest |= inChannel(full, channel);
      var remaining = borderCells(job.frozenSides, y, place.z) & ~(full | cellsAtLevel(levels, 0u));
      while (remaining != 0u) {
        let x = lowestBit(remaining);
        let level = levelIn(levels[x & 3u], x);
        layers[place.layer].due[level] |= 1u << y;
        remaining &= ~cellsAtLevel(levels, level);
      }
    }
    lit = reachAtOnce(place, y, brightest, lit);
  }
  layers[place.layer].lit[0] = lit;
}

@compute @workgroup_size(CHUNK_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let index = id.y + 1u;
  let job = jobs[index];
  let place = Place(index * CHUNK_SIZE + id.x, index * ROWS_PER_JOB, id.x);
  if (job.frozenSides != 0u) {
    noteBorders(job, place);
  } else if (IS_SKY) {
    seedSky(job, place);
  } else {
    findOpenRows(job, place);
    seedSources(job, place);
  }
  findSeeThroughRows(job, place);
}
