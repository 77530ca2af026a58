// The layout that the light stages share. A field is the scratch memory for one channel of one job. One invocation does
// one strip of a field: the rows at four neighbouring z and four y. The strip's four rows at one y are a vec4u, with a
// bit for each cell.
//
// A field has six planes of such bits. Two take turns to hold the cells that light has reached, and four count each
// cell's level in Gray code: spread-light explains how.

// import common/bits
// import lighting/levels

@bind var<storage, read> jobs: array<LightJob>;
@bind var<storage, read_write> fields: array<LightField>;
@bind var<storage, read_write> planes: array<vec4u>;
// The light buffer, a row of levels at a time.
@bind var<storage, read_write> lightRows: array<vec4u>;

const PLANE_SIZE = CHUNK_SIZE * STRIPS_ALONG_Z;

struct Strip {
  job: u32,
  channel: u32,
  // The strip's index in its field, with z changing fastest.
  index: u32,
  firstY: u32,
  firstZ: u32,
  field: u32,
  // The offset of the strip's rows at y = 0 in `planes`. The next field is the same for `lightRows`.
  firstPlanes: u32,
  firstLevels: u32,
}

// A summary of where light is in a strip, from which its neighbours tell which of their rows it may enter next.
struct LitRows {
  // A bit for each of the 16 rows, with y changing fastest: in the low half if it is lit at x = 0, and in the high half
  // if it is lit at x = 31.
  ends: u32,
  // A bit for each y that is lit anywhere at the strip's first z, and at its last.
  sides: vec2u,
  // A bit for each y that is lit anywhere.
  rows: u32,
}

const_assert STRIP_HEIGHT == 4u;

// The places of the four rows at one y in the low half of `ends`.
fn endShifts(y: u32) -> vec4u {
  return COMPONENTS * STRIP_HEIGHT + y % STRIP_HEIGHT;
}

// Indexes a field's arrays that have an entry for each level and strip.
fn atLevel(level: u32, index: u32) -> u32 {
  return level * STRIPS_PER_FIELD + index;
}

// Coordinates wrap in this function and the next, so the same call finds the adjoining strip of a neighbouring field.
fn stripIndexAt(y: u32, z: u32) -> u32 {
  return ((y & CHUNK_MASK) / STRIP_HEIGHT) * STRIPS_ALONG_Z + ((z & CHUNK_MASK) >> 2u);
}

fn planesAt(field: u32, y: u32, z: u32) -> u32 {
  return field * (PLANES_PER_FIELD * PLANE_SIZE) + ((z & CHUNK_MASK) >> 2u) * CHUNK_SIZE + (y & CHUNK_MASK);
}

fn stripOf(id: vec3u) -> Strip {
  let y = (id.x / STRIPS_ALONG_Z) * STRIP_HEIGHT;
  let z = (id.x % STRIPS_ALONG_Z) * 4u;
  let field = jobs[id.y].field + id.z;
  return Strip(id.y, id.z, id.x, y, z, field, planesAt(field, 0u, z), (jobs[id.y].slab + id.z) * CHUNK_ROWS + z);
}

// A bit for each y of the strip.
fn rowsOf(strip: Strip) -> u32 {
  return (FULL_ROW >> (32u - STRIP_HEIGHT)) << strip.firstY;
}

// The offset of the plane that holds the cells at `level` or above.
fn reachedPlane(level: u32) -> u32 {
  return (level & 1u) * PLANE_SIZE;
}

// The offset of the plane that the step for `level` flips.
fn grayPlane(level: u32) -> u32 {
  return (FIRST_GRAY_PLANE + lowestBit(level)) * PLANE_SIZE;
}

fn anyOf(cells: vec4u) -> u32 {
  return cells.x | cells.y | cells.z | cells.w;
}

// The index, among a chunk's rows, of the first of a strip's four at `y`.
fn firstRowAt(strip: Strip, y: u32) -> u32 {
  return y * CHUNK_SIZE + strip.firstZ;
}

// Notes the cells that light has reached at one y.
fn withLitRows(before: LitRows, y: u32, cells: vec4u) -> LitRows {
  let bit = 1u << y;
  let ends = (cells & vec4u(1u)) | ((cells >> vec4u(15u)) & vec4u(0x10000u));
  return LitRows(
    before.ends | anyOf(ends << endShifts(y)),
    before.sides | select(vec2u(0u), vec2u(bit), cells.xw != vec2u(0u)),
    before.rows | select(0u, bit, anyOf(cells) != 0u),
  );
}

// Marks as reached the cells that were given `level` in advance: sources, the borders of boundary jobs, and see-through
// cells that absorbed some of a brighter light.
fn addPendingCells(strip: Strip, level: u32, before: LitRows) -> LitRows {
  var lit = before;
  var remaining = fields[strip.field].pendingRows[atLevel(level, strip.index)];
  var layer = 0u;
  while (remaining != 0u) {
    let y = lowestBit(remaining);
    let reached = strip.firstPlanes + reachedPlane(level) + y;
    let gray = strip.firstPlanes + grayPlane(level) + y;
    let old = vec2u(planes[reached][layer], planes[gray][layer]);
    let fresh = cellsAtLevel(lightRows[strip.firstLevels + y * CHUNK_SIZE + layer], level) & ~old.x;
    planes[reached][layer] = old.x | fresh;
    planes[gray][layer] = old.y ^ fresh;
    lit = withLitRows(lit, y, select(vec4u(0u), vec4u(fresh), COMPONENTS == vec4u(layer)));
    layer = (layer + 1u) & 3u;
    remaining &= select(FULL_ROW, remaining - 1u, layer == 0u);
  }
  return lit;
}

// Adds the pending cells, and leaves the summary that the next step reads.
fn finishStep(strip: Strip, level: u32, grown: LitRows) {
  let lit = addPendingCells(strip, level, grown);
  fields[strip.field].litRows[atLevel(level, strip.index)] = lit.rows;
  fields[strip.field].sides[atLevel(level & 1u, strip.index)] = lit.sides;
  fields[strip.field].ends[atLevel(level & 1u, strip.index)] = lit.ends;
}
