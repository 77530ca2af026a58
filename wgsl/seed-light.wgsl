// Starts light afresh: sky above each column's floor, sources at their own level, and darkness elsewhere.
//
// Writes each job's slab, and the rows and layers that spread-light works on. A frozen job keeps its slab, and only has
// the levels on its borders noted. One invocation does the 32 rows at one z.

// import shared/chunks
// import shared/directions
// import shared/levels
// import shared/materials

@group(0) @binding(0) var<storage, read> jobs: array<LightJob>;
@group(0) @binding(1) var<storage, read> voxels: array<u32>;
@group(0) @binding(2) var<storage, read> materials: array<Material>;
@group(0) @binding(3) var<storage, read> floors: array<i32>;
@group(0) @binding(4) var<storage, read_write> light: array<vec4u>;
@group(0) @binding(5) var<storage, read_write> layers: array<LightLayer>;
@group(0) @binding(6) var<storage, read_write> rows: array<LightRow>;

struct Place {
  layer: u32,
  firstRow: u32,
  z: u32,
}

fn resetRows(job: LightJob, place: Place) {
  // `skyStarts[y]` holds the columns whose open sky begins at y.
  var skyStarts: array<u32, CHUNK_SIZE + 1u>;
  for (var x = 0u; x < CHUNK_SIZE && job.channel == SKY_CHANNEL; x++) {
    let floorY = floors[job.firstFloor + place.z * CHUNK_SIZE + x];
    skyStarts[clamp(floorY, job.bottomY, job.bottomY + i32(CHUNK_SIZE)) - job.bottomY] |= 1u << x;
  }

  var sky = 0u;
  var skyRows = 0u;
  var openRows = 0u;
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    let row = rowIndex(y, place.z);
    let clear = ~opaqueCells(job.chunk, row);
    sky |= skyStarts[y];
    light[job.slab * CHUNK_ROWS + row] = withLevel(vec4u(0u), sky & clear, MAX_LIGHT);
    rows[place.firstRow + row].open = clear & ~sky;
    skyRows |= min(sky & clear, 1u) << y;
    openRows |= min(clear & ~sky, 1u) << y;
  }
  layers[place.layer].openRows = openRows;
  layers[place.layer].due[MAX_LIGHT] = skyRows;
}

fn findSeeThroughRows(job: LightJob, place: Place) {
  var found = 0u;
  for (var y = 0u; y < CHUNK_SIZE && job.hasSeeThrough != 0u; y++) {
    found |= min(seeThroughCells(job.chunk, rowIndex(y, place.z)), 1u) << y;
  }
  layers[place.layer].seeThroughRows = found;
}

fn seedSources(job: LightJob, place: Place) {
  let low = boundsMin(job.sources);
  let high = boundsMax(job.sources);
  let inRange = job.hasSources != 0u && place.z >= low.z && place.z <= high.z;
  for (var y = low.y; y <= high.y && inRange; y++) {
    let row = rowIndex(y, place.z);
    var remaining = filledCells(job.chunk, row);
    while (remaining != 0u) {
      let found = matchCell(job.chunk, row, lowestBit(remaining));
      let level = emissionOf(found.voxel)[job.channel];
      remaining &= ~found.cells;
      if (level > 0u) {
        light[job.slab * CHUNK_ROWS + row] = withLevel(light[job.slab * CHUNK_ROWS + row], found.cells, level);
        layers[place.layer].due[level] |= 1u << y;
      }
    }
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
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    let row = rowIndex(y, place.z);
    let levels = light[job.slab * CHUNK_ROWS + row];
    rows[place.firstRow + row].open = 0u;
    var remaining = borderCells(job.frozenSides, y, place.z) & ~cellsAtLevel(levels, 0u);
    while (remaining != 0u) {
      let x = lowestBit(remaining);
      let level = levelIn(levels[x & 3u], x);
      layers[place.layer].due[level] |= 1u << y;
      remaining &= ~cellsAtLevel(levels, level);
    }
  }
}

@compute @workgroup_size(CHUNK_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let index = id.y + 1u;
  let job = jobs[index];
  let place = Place(index * CHUNK_SIZE + id.x, index * CHUNK_ROWS, id.x);
  if (job.frozenSides != 0u) {
    noteBorders(job, place);
  } else {
    resetRows(job, place);
    findSeeThroughRows(job, place);
    seedSources(job, place);
  }
}
