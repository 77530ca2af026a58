// What the light stages share. A field is one channel of one job, and one invocation does one strip of it: the rows at
// four neighbouring z, as a vec4u for each y. Needs `jobs`, `light`, `fields` and `rows`.

// import shared/levels

const HIGH_BIT = 0x80000000u;
const PLANE_SIZE = CHUNK_SIZE * STRIPS_PER_FIELD;

struct Place {
  job: u32,
  channel: u32,
  // Which of its field's strips it is.
  column: u32,
  field: u32,
  // Where the strip starts in `rows` and in `light`.
  firstRows: u32,
  firstLevels: u32,
}

// The rows, as bits along y, that light has reached: at x = 0 and at x = 31 for each z, at the first and the last z,
// and anywhere.
struct LitRows {
  low: vec4u,
  high: vec4u,
  sides: vec2u,
  rows: u32,
}

// Indexes a field's arrays that have an entry for each level and strip.
fn atLevel(level: u32, column: u32) -> u32 {
  return level * STRIPS_PER_FIELD + (column & (STRIPS_PER_FIELD - 1u));
}

fn firstRowsOf(field: u32, column: u32) -> u32 {
  return field * (PLANES_PER_FIELD * PLANE_SIZE) + (column & (STRIPS_PER_FIELD - 1u)) * CHUNK_SIZE;
}

fn placeOf(id: vec3u) -> Place {
  let column = id.x;
  let field = jobs[id.y].field + id.z;
  let firstLevels = (jobs[id.y].slab + id.z) * CHUNK_ROWS + column * 4u;
  return Place(id.y, id.z, column, field, firstRowsOf(field, column), firstLevels);
}

// The offset of the plane that holds the cells at `level` or above.
fn reachedPlane(level: u32) -> u32 {
  return (level & 1u) * PLANE_SIZE;
}

fn grayPlane(level: u32) -> u32 {
  return (FIRST_GRAY_PLANE + lowestBit(level)) * PLANE_SIZE;
}

fn anyOf(cells: vec4u) -> u32 {
  return cells.x | cells.y | cells.z | cells.w;
}

// The first of a strip's four rows at `y`, among a chunk's.
fn firstRowAt(place: Place, y: u32) -> u32 {
  return y * CHUNK_SIZE + place.column * 4u;
}

// Notes the cells that light has reached at one y. `bit` is 1 << y.
fn withLitRows(before: LitRows, bit: u32, cells: vec4u) -> LitRows {
  return LitRows(
    before.low | ((cells & vec4u(1u)) * bit),
    before.high | select(vec4u(0u), vec4u(bit), bitcast<vec4i>(cells) < vec4i(0)),
    before.sides | select(vec2u(0u), vec2u(bit), cells.xw != vec2u(0u)),
    before.rows | select(0u, bit, anyOf(cells) != 0u),
  );
}

// Reaches the cells that have `level` in the slab already: sources, frozen borders, and cells that absorbed some light.
fn addDueCells(place: Place, level: u32, before: LitRows) -> LitRows {
  var lit = before;
  var remaining = fields[place.field].dueRows[atLevel(level, place.column)];
  var layer = 0u;
  while (remaining != 0u) {
    let y = lowestBit(remaining);
    let reached = place.firstRows + reachedPlane(level) + y;
    let gray = place.firstRows + grayPlane(level) + y;
    let old = vec2u(rows[reached][layer], rows[gray][layer]);
    let fresh = cellsAtLevel(light[place.firstLevels + y * CHUNK_SIZE + layer], level) & ~old.x;
    rows[reached][layer] = old.x | fresh;
    rows[gray][layer] = old.y ^ fresh;
    lit = withLitRows(lit, remaining & (0u - remaining), select(vec4u(0u), vec4u(fresh), COMPONENTS == vec4u(layer)));
    layer = (layer + 1u) & 3u;
    remaining &= select(FULL_ROW, remaining - 1u, layer == 0u);
  }
  return lit;
}

fn finishStep(place: Place, level: u32, grown: LitRows) {
  let lit = addDueCells(place, level, grown);
  let ends = atLevel(level & 1u, place.column);
  fields[place.field].litRows[atLevel(level, place.column)] = lit.rows;
  fields[place.field].sides[ends] = lit.sides;
  fields[place.field].lowEnds[ends] = lit.low;
  fields[place.field].highEnds[ends] = lit.high;
}
