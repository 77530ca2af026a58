// Starts light afresh: sky above each column's floor, sources at their own level, and darkness elsewhere.
//
// Writes each job's slabs, and the strips and rows that spread-light works on. All of those start out zero. A frozen
// job keeps its slabs, and only has the levels on its borders noted.

// import shared/chunks
// import shared/directions
// import shared/materials
// import shared/strips

@group(0) @binding(0) var<storage, read> jobs: array<LightJob>;
@group(0) @binding(1) var<storage, read> voxels: array<u32>;
@group(0) @binding(2) var<storage, read> materials: array<Material>;
@group(0) @binding(3) var<storage, read> details: array<i32>;
@group(0) @binding(4) var<storage, read_write> light: array<vec4u>;
@group(0) @binding(5) var<storage, read_write> fields: array<LightField>;
@group(0) @binding(6) var<storage, read_write> rows: array<vec4u>;

fn seedSky(job: LightJob, place: Place) -> LitRows {
  // `skyStarts[y]` holds the columns whose open sky begins at y.
  var skyStarts: array<vec4u, CHUNK_SIZE + 1u>;
  for (var index = 0u; index < 4u * CHUNK_SIZE; index++) {
    let floorY = details[job.firstDetail + place.column * 4u * CHUNK_SIZE + index];
    let y = clamp(floorY, job.bottomY, job.bottomY + i32(CHUNK_SIZE)) - job.bottomY;
    skyStarts[y][index >> CHUNK_SHIFT] |= 1u << (index & CHUNK_MASK);
  }

  var sky = vec4u(0u);
  var lit = LitRows();
  var openRows = 0u;
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    let clear = ~fourRows(job.chunk.opaque, firstRowAt(place, y));
    sky |= skyStarts[y];
    rows[place.firstRows + reachedPlane(MAX_LIGHT) + y] = sky & clear;
    lit = withLitRows(lit, 1u << y, sky & clear);
    openRows |= min(anyOf(clear & ~sky), 1u) << y;
  }
  fields[place.field].openRows[place.column] = openRows;
  return lit;
}

fn findOpenRows(chunk: Chunk, place: Place) {
  // All the rows of a uniform chunk are like its first.
  let rowCount = select(CHUNK_SIZE, 1u, chunk.bits == 0u);
  var found = 0u;
  for (var y = 0u; y < rowCount; y++) {
    found |= min(anyOf(~fourRows(chunk.opaque, firstRowAt(place, y))), 1u) << y;
  }
  fields[place.field].openRows[place.column] = select(found, found * FULL_ROW, chunk.bits == 0u);
}

fn findSeeThroughRows(job: LightJob, place: Place) {
  var found = 0u;
  for (var y = 0u; y < CHUNK_SIZE * min(job.hasSeeThrough, 1u); y++) {
    found |= min(anyOf(filledRows(job.chunk, firstRowAt(place, y)) & ~fourRows(job.chunk.opaque, firstRowAt(place, y))), 1u) << y;
  }
  fields[place.field].seeThroughRows[place.column] = found;
}

// Writes the levels of the sources in one row.
fn seedRow(chunk: Chunk, place: Place, y: u32, layer: u32) {
  let row = firstRowAt(place, y) + layer;
  var levels = vec4u(0u);
  var remaining = filledCells(chunk, row);
  while (remaining != 0u) {
    let found = matchCell(chunk, row, lowestBit(remaining));
    let level = emissionOf(found.voxel)[place.channel];
    levels |= cellBits(found.cells) * level;
    fields[place.field].dueRows[atLevel(level, place.column)] |= 1u << y;
    remaining &= ~found.cells;
  }
  light[place.firstLevels + y * CHUNK_SIZE + layer] = levels;
}

fn seedSources(job: LightJob, place: Place) {
  var found = 0u;
  for (var layer = 0u; layer < 4u; layer++) {
    var remaining = u32(details[job.firstDetail + place.column * 4u + layer]);
    found |= remaining;
    for (; remaining != 0u; remaining &= remaining - 1u) {
      seedRow(job.chunk, place, lowestBit(remaining), layer);
    }
  }
  fields[place.field].sourceRows[place.column] = found;
}

// The cells of a row that lie on any of `sides`.
fn borderCells(sides: u32, y: u32, z: u32) -> u32 {
  let wholeRow = (hasBit(sides, POSITIVE_Y) & (y == CHUNK_MASK)) | (hasBit(sides, NEGATIVE_Y) & (y == 0u))
    | (hasBit(sides, POSITIVE_Z) & (z == CHUNK_MASK)) | (hasBit(sides, NEGATIVE_Z) & (z == 0u));
  let ends = (u32(hasBit(sides, POSITIVE_X)) << CHUNK_MASK) | u32(hasBit(sides, NEGATIVE_X));
  return select(ends, FULL_ROW, wholeRow);
}

fn noteBorders(sides: u32, place: Place) {
  fields[place.field].sourceRows[place.column] = FULL_ROW;
  for (var index = 0u; index < 4u * CHUNK_SIZE; index++) {
    let y = index >> 2u;
    let levels = light[place.firstLevels + y * CHUNK_SIZE + (index & 3u)];
    var remaining = borderCells(sides, y, place.column * 4u + (index & 3u));
    while (remaining != 0u) {
      let x = lowestBit(remaining);
      let level = levelIn(levels[x & 3u], x);
      fields[place.field].dueRows[atLevel(level, place.column)] |= 1u << y;
      remaining &= ~cellsAtLevel(levels, level);
    }
  }
}

fn seed(id: vec3u, isSky: bool) {
  let job = jobs[id.y];
  let place = placeOf(id);
  var lit = LitRows();
  if (job.frozenSides != 0u) {
    noteBorders(job.frozenSides, place);
  } else if (isSky) {
    lit = seedSky(job, place);
  } else if (job.slab != DARK_SLAB) {
    findOpenRows(job.chunk, place);
    seedSources(job, place);
  }
  findSeeThroughRows(job, place);
  finishStep(place, MAX_LIGHT, lit);
}

@compute @workgroup_size(STRIPS_PER_FIELD, JOBS_PER_WORKGROUP)
fn lamps(@builtin(global_invocation_id) id: vec3u) {
  seed(id, false);
}

@compute @workgroup_size(STRIPS_PER_FIELD, JOBS_PER_WORKGROUP)
fn sky(@builtin(global_invocation_id) id: vec3u) {
  seed(id, true);
}
