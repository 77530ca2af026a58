// Initialises a job's light: full sky light above the heightmap, sources at their own level, and darkness elsewhere. A
// boundary job keeps its light, which is already correct, and only has the levels on its borders noted.
//
// Writes each job's slabs, fields and planes, which all start out zero. One invocation does one strip, in all the job's
// channels.

// import chunks/voxels
// import common/directions
// import lighting/strips
// import materials/materials

// For sky jobs: the y of the highest cell that shades the sky, for each x and z of a column of chunks.
@bind var<storage, read> heightmaps: array<i32>;
// For lamp jobs: a word for each z of a chunk, with a bit for each y whose row has a source.
@bind var<storage, read> lampRows: array<u32>;

// A summary of a strip's rows, made while seeding. Every word has a bit for each y.
struct Survey {
  // Rows with cells that light may enter, and rows with opaque cells.
  openRows: u32,
  opaqueRows: u32,
  lit: LitRows,
}

// `bits` has one for each y whose rows have these cells.
fn withRows(before: Survey, bits: u32, opaque: vec4u, sky: vec4u) -> Survey {
  return Survey(
    before.openRows | select(0u, bits, anyOf(~(opaque | sky)) != 0u),
    before.opaqueRows | select(0u, bits, anyOf(opaque) != 0u),
    before.lit,
  );
}

const_assert STRIP_HEIGHT == 4u;

// For each column of a strip, the y within it at which the open sky begins, as bit planes.
struct SkyStarts {
  // The columns that have any sky in the strip.
  isOpen: vec4u,
  ones: vec4u,
  twos: vec4u,
}

fn findSkyStarts(job: LightJob, strip: Strip) -> SkyStarts {
  let bottom = job.bottomY + i32(strip.firstY);
  var starts = SkyStarts();
  for (var x = 0u; x < CHUNK_SIZE; x++) {
    let at = job.heightmapOffset + (strip.firstZ + COMPONENTS) * CHUNK_SIZE + x;
    let heights = vec4i(heightmaps[at.x], heightmaps[at.y], heightmaps[at.z], heightmaps[at.w]);
    let ys = vec4u(clamp(heights, vec4i(bottom), vec4i(bottom + i32(STRIP_HEIGHT))) - bottom);
    starts.isOpen |= vec4u(ys < vec4u(STRIP_HEIGHT)) << vec4u(x);
    starts.ones |= (ys & vec4u(1u)) << vec4u(x);
    starts.twos |= ((ys >> vec4u(1u)) & vec4u(1u)) << vec4u(x);
  }
  return starts;
}

fn seedSky(job: LightJob, strip: Strip) -> Survey {
  let starts = findSkyStarts(job, strip);
  var sky = vec4u(0u);
  var survey = Survey();
  for (var y = strip.firstY; y < strip.firstY + STRIP_HEIGHT; y++) {
    let opaque = fourRows(job.chunk.opaque, firstRowAt(strip, y));
    let ones = select(~starts.ones, starts.ones, (y & 1u) != 0u);
    sky |= starts.isOpen & ones & select(~starts.twos, starts.twos, (y & 2u) != 0u);
    planes[strip.firstPlanes + reachedPlane(MAX_LIGHT) + y] = sky & ~opaque;
    planes[strip.firstPlanes + grayPlane(MAX_LIGHT) + y] = sky & ~opaque;
    survey = withRows(survey, 1u << y, opaque, sky & ~opaque);
    survey.lit = withLitRows(survey.lit, y, sky & ~opaque);
  }
  return survey;
}

fn surveyRows(chunk: Chunk, strip: Strip) -> Survey {
  // All the rows of a uniform chunk are like its first.
  let isUniform = chunk.bits == 0u;
  var survey = Survey();
  for (var y = strip.firstY; y < strip.firstY + select(STRIP_HEIGHT, 1u, isUniform); y++) {
    let opaque = fourRows(chunk.opaque, firstRowAt(strip, y));
    survey = withRows(survey, select(1u << y, rowsOf(strip), isUniform), opaque, vec4u(0u));
  }
  return survey;
}

fn findSeeThroughRows(job: LightJob, strip: Strip) -> u32 {
  var found = 0u;
  for (var y = strip.firstY; y < strip.firstY + STRIP_HEIGHT * min(job.hasSeeThrough, 1u); y++) {
    let row = firstRowAt(strip, y);
    found |= min(anyOf(filledRows(job.chunk, row) & ~fourRows(job.chunk.opaque, row)), 1u) << y;
  }
  return found;
}

// Writes the levels of the sources in one row.
fn seedRow(chunk: Chunk, strip: Strip, y: u32, layer: u32) {
  let row = firstRowAt(strip, y) + layer;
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
    fields[strip.field].pendingRows[atLevel(levels.r, strip.index)] |= 1u << y;
    fields[strip.field + 1u].pendingRows[atLevel(levels.g, strip.index)] |= 1u << y;
    fields[strip.field + 2u].pendingRows[atLevel(levels.b, strip.index)] |= 1u << y;
    remaining &= ~found.cells;
  }
  let at = strip.firstLevels + y * CHUNK_SIZE + layer;
  lightRows[at] = red;
  lightRows[at + CHUNK_ROWS] = green;
  lightRows[at + 2u * CHUNK_ROWS] = blue;
}

// Returns a bit for each y that has sources.
fn seedSources(job: LightJob, strip: Strip) -> u32 {
  var found = 0u;
  for (var layer = 0u; layer < 4u; layer++) {
    var remaining = lampRows[job.lampRowsOffset + strip.firstZ + layer] & rowsOf(strip);
    found |= remaining;
    for (; remaining != 0u; remaining &= remaining - 1u) {
      seedRow(job.chunk, strip, lowestBit(remaining), layer);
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

// Makes each level that a boundary job has on the given sides pending, so that it shines out when its step comes.
fn noteBorders(sides: u32, strip: Strip) {
  for (var index = 0u; index < 4u * STRIP_HEIGHT * min(sides, 1u); index++) {
    let y = strip.firstY + (index >> 2u);
    let levels = lightRows[strip.firstLevels + y * CHUNK_SIZE + (index & 3u)];
    var remaining = borderCells(sides, y, strip.firstZ + (index & 3u));
    while (remaining != 0u) {
      let x = lowestBit(remaining);
      let level = levelIn(levels[x & 3u], x);
      fields[strip.field].pendingRows[atLevel(level, strip.index)] |= 1u << y;
      remaining &= ~cellsAtLevel(levels, level);
    }
  }
}

// Sets the opaque cells in all four Gray planes. Each step loads one of those anyway, and so needs no load of the mask.
fn markOpaque(opaque: u32, strip: Strip, marked: u32) {
  for (var remaining = marked; remaining != 0u; remaining &= remaining - 1u) {
    let y = lowestBit(remaining);
    let cells = fourRows(opaque, firstRowAt(strip, y));
    let gray = strip.firstPlanes + FIRST_GRAY_PLANE * PLANE_SIZE + y;
    planes[gray] |= cells;
    planes[gray + PLANE_SIZE] = cells;
    planes[gray + 2u * PLANE_SIZE] = cells;
    planes[gray + 3u * PLANE_SIZE] = cells;
  }
}

// Whether a job's light is made anew. A boundary job counts as all sources, so that store-light leaves its levels
// alone.
fn isLive(job: LightJob) -> bool {
  return job.boundarySides == 0u && job.slab != DARK_SLAB;
}

// Fills in the fields of a job's channels.
fn finishSeeding(id: vec3u, survey: Survey, sourceRows: u32, channelCount: u32) {
  let job = jobs[id.y];
  let seeThroughRows = findSeeThroughRows(job, stripOf(id));
  let markedRows = survey.openRows & survey.opaqueRows;
  for (var channel = 0u; channel < channelCount; channel++) {
    let strip = stripOf(vec3u(id.xy, channel));
    fields[strip.field].openRows[strip.index] = survey.openRows;
    fields[strip.field].markedRows[strip.index] = markedRows;
    fields[strip.field].sourceRows[strip.index] = sourceRows;
    fields[strip.field].seeThroughRows[strip.index] = seeThroughRows;
    markOpaque(job.chunk.opaque, strip, markedRows);
    noteBorders(job.boundarySides, strip);
    finishStep(strip, MAX_LIGHT, survey.lit);
  }
}

@compute @workgroup_size(STRIPS_PER_FIELD)
fn lamps(@builtin(global_invocation_id) id: vec3u) {
  var survey = Survey();
  var sourceRows = FULL_ROW;
  if (isLive(jobs[id.y])) {
    survey = surveyRows(jobs[id.y].chunk, stripOf(id));
    sourceRows = seedSources(jobs[id.y], stripOf(id));
  }
  finishSeeding(id, survey, sourceRows, 3u);
}

@compute @workgroup_size(STRIPS_PER_FIELD)
fn sky(@builtin(global_invocation_id) id: vec3u) {
  var survey = Survey();
  if (isLive(jobs[id.y])) {
    survey = seedSky(jobs[id.y], stripOf(id));
  }
  finishSeeding(id, survey, select(FULL_ROW, 0u, isLive(jobs[id.y])), 1u);
}
