// Starts light afresh: sky above each column's floor, sources at their own level, and darkness elsewhere.
//
// Writes each job's slabs, and the fields and rows that spread-light works on. All of those start out zero. A frozen
// job keeps its slabs, and only has the levels on its borders noted. One invocation does a strip in all its channels.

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

// A strip's rows, as bits along y: those with cells that light may enter, and those with opaque ones.
struct Survey {
  openRows: u32,
  opaqueRows: u32,
  lit: LitRows,
}

fn withRows(before: Survey, bit: u32, opaque: vec4u, sky: vec4u) -> Survey {
  return Survey(
    before.openRows | select(0u, bit, anyOf(~(opaque | sky)) != 0u),
    before.opaqueRows | select(0u, bit, anyOf(opaque) != 0u),
    withLitRows(before.lit, bit, sky),
  );
}

fn seedSky(job: LightJob, place: Place) -> Survey {
  // `skyStarts[y]` holds the columns whose open sky begins at y.
  var skyStarts: array<vec4u, CHUNK_SIZE + 1u>;
  for (var x = 0u; x < CHUNK_SIZE; x++) {
    let first = job.firstDetail + place.column * 4u * CHUNK_SIZE + x;
    let floors = vec4i(details[first], details[first + CHUNK_SIZE], details[first + 2u * CHUNK_SIZE], details[first + 3u * CHUNK_SIZE]);
    let ys = clamp(floors, vec4i(job.bottomY), vec4i(job.bottomY + i32(CHUNK_SIZE))) - job.bottomY;
    skyStarts[ys.x].x |= 1u << x;
    skyStarts[ys.y].y |= 1u << x;
    skyStarts[ys.z].z |= 1u << x;
    skyStarts[ys.w].w |= 1u << x;
  }

  var sky = vec4u(0u);
  var survey = Survey();
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    let opaque = fourRows(job.chunk.opaque, firstRowAt(place, y));
    sky |= skyStarts[y];
    rows[place.firstRows + reachedPlane(MAX_LIGHT) + y] = sky & ~opaque;
    rows[place.firstRows + grayPlane(MAX_LIGHT) + y] = sky & ~opaque;
    survey = withRows(survey, 1u << y, opaque, sky & ~opaque);
  }
  return survey;
}

fn surveyRows(chunk: Chunk, place: Place) -> Survey {
  // All the rows of a uniform chunk are like its first.
  let isUniform = chunk.bits == 0u;
  var survey = Survey();
  for (var y = 0u; y < select(CHUNK_SIZE, 1u, isUniform); y++) {
    survey = withRows(survey, select(1u << y, FULL_ROW, isUniform), fourRows(chunk.opaque, firstRowAt(place, y)), vec4u(0u));
  }
  return survey;
}

fn findSeeThroughRows(job: LightJob, place: Place) -> u32 {
  var found = 0u;
  for (var y = 0u; y < CHUNK_SIZE * min(job.hasSeeThrough, 1u); y++) {
    let row = firstRowAt(place, y);
    found |= min(anyOf(filledRows(job.chunk, row) & ~fourRows(job.chunk.opaque, row)), 1u) << y;
  }
  return found;
}

// Writes the levels of the sources in one row.
fn seedRow(chunk: Chunk, place: Place, y: u32, layer: u32) {
  let row = firstRowAt(place, y) + layer;
  var red = vec4u(0u);
  var green = vec4u(0u);
  var blue = vec4u(0u);
  var remaining = filledCells(chunk, row);
  while (remaining != 0u) {
    let found = matchCell(chunk, row, lowestBit(remaining));
    let levels = emissionOf(found.voxel);
    red |= cellBits(found.cells) * levels.r;
    green |= cellBits(found.cells) * levels.g;
    blue |= cellBits(found.cells) * levels.b;
    fields[place.field].dueRows[atLevel(levels.r, place.column)] |= 1u << y;
    fields[place.field + 1u].dueRows[atLevel(levels.g, place.column)] |= 1u << y;
    fields[place.field + 2u].dueRows[atLevel(levels.b, place.column)] |= 1u << y;
    remaining &= ~found.cells;
  }
  let at = place.firstLevels + y * CHUNK_SIZE + layer;
  light[at] = red;
  light[at + CHUNK_ROWS] = green;
  light[at + 2u * CHUNK_ROWS] = blue;
}

// Returns the rows that have any.
fn seedSources(job: LightJob, place: Place) -> u32 {
  var found = 0u;
  for (var layer = 0u; layer < 4u; layer++) {
    var remaining = u32(details[job.firstDetail + place.column * 4u + layer]);
    found |= remaining;
    for (; remaining != 0u; remaining &= remaining - 1u) {
      seedRow(job.chunk, place, lowestBit(remaining), layer);
    }
  }
  return found;
}

// The cells of a row that lie on any of `sides`.
fn borderCells(sides: u32, y: u32, z: u32) -> u32 {
  let wholeRow = (hasBit(sides, POSITIVE_Y) & (y == CHUNK_MASK)) | (hasBit(sides, NEGATIVE_Y) & (y == 0u))
    | (hasBit(sides, POSITIVE_Z) & (z == CHUNK_MASK)) | (hasBit(sides, NEGATIVE_Z) & (z == 0u));
  let ends = (u32(hasBit(sides, POSITIVE_X)) << CHUNK_MASK) | u32(hasBit(sides, NEGATIVE_X));
  return select(ends, FULL_ROW, wholeRow);
}

fn noteBorders(sides: u32, place: Place) {
  for (var index = 0u; index < 4u * CHUNK_SIZE * min(sides, 1u); index++) {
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

// Sets the opaque cells in every Gray plane, where spread-light finds them.
fn markOpaque(opaque: u32, place: Place, marked: u32) {
  for (var remaining = marked; remaining != 0u; remaining &= remaining - 1u) {
    let y = lowestBit(remaining);
    let cells = fourRows(opaque, firstRowAt(place, y));
    let gray = place.firstRows + FIRST_GRAY_PLANE * PLANE_SIZE + y;
    rows[gray] |= cells;
    rows[gray + PLANE_SIZE] = cells;
    rows[gray + 2u * PLANE_SIZE] = cells;
    rows[gray + 3u * PLANE_SIZE] = cells;
  }
}

fn seed(id: vec3u, isSky: bool) {
  let job = jobs[id.y];
  var survey = Survey();
  // To store-light, a frozen job is all sources.
  var sourceRows = FULL_ROW;
  if (job.frozenSides == 0u && job.slab != DARK_SLAB) {
    if (isSky) {
      survey = seedSky(job, placeOf(id));
      sourceRows = 0u;
    } else {
      survey = surveyRows(job.chunk, placeOf(id));
      sourceRows = seedSources(job, placeOf(id));
    }
  }
  let seeThroughRows = findSeeThroughRows(job, placeOf(id));
  let markedRows = survey.openRows & survey.opaqueRows;
  for (var channel = 0u; channel < select(3u, 1u, isSky); channel++) {
    let place = placeOf(vec3u(id.xy, channel));
    fields[place.field].openRows[place.column] = survey.openRows;
    fields[place.field].markedRows[place.column] = markedRows;
    fields[place.field].sourceRows[place.column] = sourceRows;
    fields[place.field].seeThroughRows[place.column] = seeThroughRows;
    markOpaque(job.chunk.opaque, place, markedRows);
    noteBorders(job.frozenSides, place);
    finishStep(place, MAX_LIGHT, survey.lit);
  }
}

@compute @workgroup_size(STRIPS_PER_FIELD, JOBS_PER_WORKGROUP)
fn lamps(@builtin(global_invocation_id) id: vec3u) {
  seed(id, false);
}

@compute @workgroup_size(STRIPS_PER_FIELD, JOBS_PER_WORKGROUP)
fn sky(@builtin(global_invocation_id) id: vec3u) {
  seed(id, true);
}
