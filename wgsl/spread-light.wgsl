// Spreads light one level, from 14 down: the cells at level n or above are those at n + 1 or above, grown by one cell,
// and the ones that were given level n beforehand. So the result is exact, and does not depend on any order.
//
// Each step reads one of two planes of `rows` and writes the other. Flipping one more plane at each step counts every
// cell's level in Gray code, at a quarter of the memory traffic of updating the levels; store-light converts them.
// One invocation does one strip, and only those of its rows that light has come near and not yet filled.

// import shared/chunks
// import shared/directions
// import shared/materials
// import shared/strips

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<storage, read> jobs: array<LightJob>;
@group(0) @binding(2) var<storage, read> voxels: array<u32>;
@group(0) @binding(3) var<storage, read> materials: array<Material>;
@group(0) @binding(4) var<storage, read_write> light: array<vec4u>;
@group(0) @binding(5) var<storage, read_write> fields: array<LightField>;
@group(0) @binding(6) var<storage, read_write> rows: array<vec4u>;

// Job 0's rows are never lit. Reading them in place of any that are known to be dark spares the cache.
const DARK_ROWS = 0u;

// What lies around a strip, as of the last step.
struct Around {
  // Indices into `rows`: the first of the strips on either side, and the rows beyond this one's ends.
  firstAhead: u32,
  firstBehind: u32,
  above: u32,
  below: u32,
  // A bit for each y: the rows lit from across their ends.
  fromHighX: vec4u,
  fromLowX: vec4u,
  // The rows that light may enter, and the lit ones that it comes from.
  visits: u32,
}

fn neighborField(place: Place, direction: u32) -> u32 {
  return jobs[place.job].neighbors[direction] + place.channel;
}

fn spreadAlongY(bits: u32) -> u32 {
  return bits | (bits + bits) | (bits >> 1u);
}

fn lookAround(place: Place, level: u32, openRows: u32) -> Around {
  let last = atLevel(level + 1u, place.column);
  let half = (level + 1u) & 1u;
  let ends = atLevel(half, place.column);
  let column = place.column;
  let beyond = neighborField(place, select(POSITIVE_Z, NEGATIVE_Z, column == 0u));
  let ahead = select(place.field, beyond, column == STRIPS_PER_FIELD - 1u);
  let behind = select(place.field, beyond, column == 0u);
  let above = neighborField(place, POSITIVE_Y);
  let below = neighborField(place, NEGATIVE_Y);
  let fromHighX = fields[neighborField(place, POSITIVE_X)].lowEnds[ends];
  let fromLowX = fields[neighborField(place, NEGATIVE_X)].highEnds[ends];
  let own = fields[place.field].litRows[last];
  let litAbove = fields[above].litRows[last] << CHUNK_MASK;
  let litBelow = fields[below].litRows[last] >> CHUNK_MASK;
  let litAhead = fields[ahead].sides[atLevel(half, column + 1u)].x;
  let litBehind = fields[behind].sides[atLevel(half, column - 1u)].y;
  let entered = openRows & (spreadAlongY(own) | anyOf(fromHighX | fromLowX) | litAbove | litBelow | litAhead | litBehind);
  let read = reachedPlane(level + 1u);
  return Around(
    select(DARK_ROWS, firstRowsOf(ahead, column + 1u) + read, litAhead != 0u),
    select(DARK_ROWS, firstRowsOf(behind, column - 1u) + read, litBehind != 0u),
    select(DARK_ROWS, firstRowsOf(above, column) + read, litAbove != 0u),
    select(DARK_ROWS, firstRowsOf(below, column) + read + CHUNK_MASK, litBelow != 0u),
    fromHighX,
    fromLowX,
    entered | (own & spreadAlongY(entered)),
  );
}

// Gives see-through cells, when light first touches them, the level that is left after they absorb their share.
// They are reached when that level's turn comes.
fn absorb(place: Place, level: u32, y: u32, touched: vec4u) {
  let chunk = jobs[place.job].chunk;
  let channel = jobs[place.job].firstChannel + place.channel;
  var remaining = touched;
  while (anyOf(remaining) != 0u) {
    let layer = select(select(3u, 2u, remaining.z != 0u), u32(remaining.x == 0u), (remaining.x | remaining.y) != 0u);
    let found = matchCell(chunk, firstRowAt(place, y) + layer, lowestBit(remaining[layer]));
    let at = place.firstLevels + y * CHUNK_SIZE + layer;
    let levels = light[at];
    let arriving = level - min(level, absorptionOf(found.voxel)[channel]);
    let ownLevel = emissionOf(found.voxel)[channel];
    let fresh = remaining[layer] & found.cells & cellsAtLevel(levels, ownLevel);
    if ((fresh != 0u) & (arriving > ownLevel)) {
      light[at] = withLevel(levels, fresh, arriving);
      fields[place.field].dueRows[atLevel(arriving, place.column)] |= 1u << y;
    }
    remaining[layer] &= ~found.cells;
  }
}

// Each row is loaded once, and then serves as the row above, the row itself and the row below. One that is not visited
// has no light to give.
fn growRows(place: Place, level: u32, absorbs: bool) -> LitRows {
  let openRows = fields[place.field].openRows[place.column];
  let around = lookAround(place, level, openRows);
  let read = place.firstRows + reachedPlane(level + 1u);
  let written = place.firstRows + reachedPlane(level);
  let gray = place.firstRows + grayPlane(level);
  let seeThroughRows = fields[place.field].seeThroughRows[place.column];

  var lit = LitRows();
  var fullRows = 0u;
  var remaining = around.visits;
  var y = lowestBit(remaining);
  var below = rows[select(DARK_ROWS, around.below, y == 0u)];
  var own = rows[select(DARK_ROWS, read + y, remaining != 0u)];
  while (remaining != 0u) {
    let bit = remaining & (0u - remaining);
    remaining ^= bit;
    let nextY = lowestBit(remaining);
    let next = rows[select(read + nextY, select(DARK_ROWS, around.above, y == CHUNK_MASK), remaining == 0u)];
    let joins = vec4u(select(0u, FULL_ROW, nextY == y + 1u));
    // Negating a bit sets all those above it.
    let ends = ((vec4u(0u) - (around.fromHighX & vec4u(bit))) & vec4u(HIGH_BIT)) | min(around.fromLowX & vec4u(bit), vec4u(1u));
    let alongX = (own + own) | (own >> vec4u(1u)) | ends;
    let alongZ = vec4u(own.yzw, rows[around.firstAhead + y].x) | vec4u(rows[around.firstBehind + y].w, own.xyz);
    let counted = rows[gray + y];
    let isOpen = vec4u(select(0u, FULL_ROW, (openRows & bit) != 0u));
    // Until a cell is reached, its Gray bits say whether it is opaque.
    let clear = isOpen & ~counted;
    var entering = (alongX | alongZ | below | (next & joins)) & clear;
    if (absorbs && (seeThroughRows & bit) != 0u) {
      let filled = filledRows(jobs[place.job].chunk, firstRowAt(place, y));
      absorb(place, level, y, entering & filled & ~own);
      entering &= ~filled;
    }
    let reached = own | entering;
    rows[written + y] = reached;
    rows[gray + y] = counted ^ (reached & isOpen);
    lit = withLitRows(lit, bit, reached);
    fullRows |= select(0u, bit, anyOf(clear & ~reached) == 0u);

    below = own & joins;
    own = next;
    y = nextY;
  }

  // A full row passes its light on once more, and is then left alone. One with sources may have more cells to count.
  fields[place.field].openRows[place.column] = openRows & (~fullRows | fields[place.field].sourceRows[place.column]);
  return LitRows(lit.low, lit.high, lit.sides, lit.rows & openRows);
}

fn spread(id: vec3u, absorbs: bool) {
  let place = placeOf(id);
  finishStep(place, stepIndex, growRows(place, stepIndex, absorbs));
}

@compute @workgroup_size(STRIPS_PER_FIELD, JOBS_PER_WORKGROUP)
fn clear(@builtin(global_invocation_id) id: vec3u) {
  spread(id, false);
}

@compute @workgroup_size(STRIPS_PER_FIELD, JOBS_PER_WORKGROUP)
fn absorbing(@builtin(global_invocation_id) id: vec3u) {
  spread(id, true);
}
