// One step of a flood fill on bit masks. It runs once for each level, from 14 down to 1. The cells at level n or above
// are those at n + 1 or above, dilated by one cell, plus those that were given level n in advance. Each step reads one
// plane of reached cells and writes the other, so the result is exact and does not depend on the order of invocations.
//
// Writing a 4-bit level for each new cell would touch four planes in every step. Instead the levels are counted in Gray
// code, which changes one bit at a time. The step for level n flips plane lowestBit(n) for every cell reached so far.
// A cell that is first reached at level 5 is flipped by these steps:
//
//   level           5      4      3      2      1
//   plane flipped   0      2      0      1      0
//   planes 3 to 0   0001   0101   0100   0110   0111
//
// It ends as 0111, the Gray code of 5, and store-light converts that. A cell that is never reached stays 0000.
//
// One invocation does one strip, and only those of its rows that light has come near and has not yet filled.

// import chunks/walls
// import lighting/strips
// import materials/materials

// The level that this step reaches.
@bind var<uniform> stepLevel: u32;

// Job 0's rows are never lit, so they are read in place of any rows that are known to be dark. That spares the cache,
// and was measured only on the software adapter.
const DARK_ROWS = 0u;

// The light around a strip, as of the last step.
struct Around {
  // Indices into `planes`: where the strips at +z and −z start, and the rows just above and below this one.
  firstAhead: u32,
  firstBehind: u32,
  above: u32,
  below: u32,
  // Like `LitRows.ends`, for the cells just beyond the rows' ends: those of the chunk at +x, and then of that at −x.
  beyondEnds: u32,
  // A bit for each y to visit: the rows that light may enter, and the lit ones that it would come from.
  visits: u32,
}

fn neighborField(strip: Strip, direction: u32) -> u32 {
  return jobs[strip.job].neighbors[direction] + strip.channel;
}

fn spreadAlongY(bits: u32) -> u32 {
  return bits | (bits + bits) | (bits >> 1u);
}

// The field that has a coordinate, which may lie one step outside the strip's own chunk along an axis.
fn fieldWith(strip: Strip, coordinate: u32, positive: u32) -> u32 {
  return select(strip.field, neighborField(strip, positive + (coordinate >> 31u)), coordinate >= CHUNK_SIZE);
}

fn lookAround(strip: Strip, level: u32, openRows: u32) -> Around {
  let last = level + 1u;
  let parity = last & 1u;
  let y = strip.firstY;
  let z = strip.firstZ;
  let top = y + STRIP_HEIGHT;
  let ahead = fieldWith(strip, z + 4u, POSITIVE_Z);
  let behind = fieldWith(strip, z - 1u, POSITIVE_Z);
  let above = fieldWith(strip, top, POSITIVE_Y);
  let below = fieldWith(strip, y - 1u, POSITIVE_Y);
  let beyondEnds = (fields[neighborField(strip, POSITIVE_X)].ends[atLevel(parity, strip.index)] & 0xffffu)
    | (fields[neighborField(strip, NEGATIVE_X)].ends[atLevel(parity, strip.index)] & 0xffff0000u);
  let litBeyond = (anyOf(vec4u(beyondEnds | (beyondEnds >> 16u)) >> endShifts(0u)) << y) & rowsOf(strip);
  let own = fields[strip.field].litRows[atLevel(last, strip.index)];
  // Rotating by one row brings the adjoining row of each of these strips into this one.
  let rowsAbove = fields[above].litRows[atLevel(last, stripIndexAt(top, z))];
  let rowsBelow = fields[below].litRows[atLevel(last, stripIndexAt(y - 1u, z))];
  let litAbove = ((rowsAbove >> 1u) | (rowsAbove << CHUNK_MASK)) & rowsOf(strip);
  let litBelow = ((rowsBelow << 1u) | (rowsBelow >> CHUNK_MASK)) & rowsOf(strip);
  let litAhead = fields[ahead].sides[atLevel(parity, stripIndexAt(y, z + 4u))].x;
  let litBehind = fields[behind].sides[atLevel(parity, stripIndexAt(y, z - 1u))].y;
  let fromOutside = litBeyond | litAbove | litBelow | litAhead | litBehind;
  let entered = openRows & (spreadAlongY(own) | fromOutside);
  let read = reachedPlane(last);
  return Around(
    select(DARK_ROWS, planesAt(ahead, 0u, z + 4u) + read, litAhead != 0u),
    select(DARK_ROWS, planesAt(behind, 0u, z - 1u) + read, litBehind != 0u),
    select(DARK_ROWS, planesAt(above, top, z) + read, litAbove != 0u),
    select(DARK_ROWS, planesAt(below, y - 1u, z) + read, litBelow != 0u),
    beyondEnds,
    entered | (own & spreadAlongY(entered)),
  );
}

// When light first touches a see-through cell, this gives the cell the level that is left after absorption. The cell is
// then pending, and counts as reached only in the step for that level.
fn absorb(strip: Strip, level: u32, y: u32, touched: vec4u) {
  let chunk = jobs[strip.job].chunk;
  let channel = jobs[strip.job].firstChannel + strip.channel;
  var remaining = touched;
  while (anyOf(remaining) != 0u) {
    let layer = select(select(3u, 2u, remaining.z != 0u), u32(remaining.x == 0u), (remaining.x | remaining.y) != 0u);
    let found = matchCell(chunk, firstRowAt(strip, y) + layer, lowestBit(remaining[layer]));
    let at = strip.firstLevels + y * CHUNK_SIZE + layer;
    let levels = lightRows[at];
    let arriving = level - min(level, absorptionOf(found.voxel)[channel]);
    let ownLevel = emissionOf(found.voxel)[channel];
    let fresh = remaining[layer] & found.cells & cellsAtLevel(levels, ownLevel);
    if ((fresh != 0u) & (arriving > ownLevel)) {
      lightRows[at] = withLevel(levels, fresh, arriving);
      fields[strip.field].pendingRows[atLevel(arriving, strip.index)] |= 1u << y;
    }
    remaining[layer] &= ~found.cells;
  }
}

// Light does not cross a wall that a shape closes from either side. `offered` are the four rows' dark cells that have a
// lit neighbour in `direction`. Returns those that the light gets into.
fn throughWall(strip: Strip, y: u32, direction: u32, offered: vec4u) -> vec4u {
  let walls = jobs[strip.job].chunk.walls;
  let beyond = jobs[strip.job].neighborWalls[direction];
  var entering = offered;
  for (var layer = 0u; layer < select(0u, 4u, anyOf(offered) != 0u); layer++) {
    let z = strip.firstZ + layer;
    let closed = fullFaces(walls, direction, rowIndex(y, z)) | facedCells(walls, beyond, direction, y, z);
    entering &= ~select(vec4u(0u), vec4u(closed), COMPONENTS == vec4u(layer));
  }
  return entering;
}

// Dilates the reached cells by one. It walks up the visited rows with a sliding window, so each is loaded once and
// serves in turn as the row above, the row itself and the row below. A row that is not visited has no light to give.
fn growRows(strip: Strip, level: u32, absorbs: bool) -> LitRows {
  let openRows = fields[strip.field].openRows[strip.index];
  let around = lookAround(strip, level, openRows);
  let read = strip.firstPlanes + reachedPlane(level + 1u);
  let written = strip.firstPlanes + reachedPlane(level);
  let gray = strip.firstPlanes + grayPlane(level);
  let seeThroughRows = fields[strip.field].seeThroughRows[strip.index];
  let hasWalls = jobs[strip.job].hasWalls != 0u;

  var lit = LitRows();
  var fullRows = 0u;
  var remaining = around.visits;
  var y = lowestBit(remaining);
  var below = planes[select(DARK_ROWS, around.below, y == strip.firstY)];
  var own = planes[select(DARK_ROWS, read + y, remaining != 0u)];
  while (remaining != 0u) {
    let bit = remaining & (0u - remaining);
    remaining ^= bit;
    let nextY = lowestBit(remaining);
    let isTop = y == strip.firstY + STRIP_HEIGHT - 1u;
    let next = planes[select(read + nextY, select(DARK_ROWS, around.above, isTop), remaining == 0u)];
    let isAdjacent = vec4u(select(0u, FULL_ROW, (nextY == y + 1u) | isTop));
    // Light from the next chunks enters at bit 31 and bit 0.
    let beyond = vec4u(around.beyondEnds) >> endShifts(y);
    let after = (own >> vec4u(1u)) | (beyond << vec4u(CHUNK_MASK));
    let before = (own + own) | ((beyond >> vec4u(16u)) & vec4u(1u));
    let above = next & isAdjacent;
    let ahead = vec4u(own.yzw, planes[around.firstAhead + y].x);
    let behind = vec4u(planes[around.firstBehind + y].w, own.xyz);
    let counted = planes[gray + y];
    let isOpen = vec4u(select(0u, FULL_ROW, (openRows & bit) != 0u));
    // A cell that is not yet reached has its Gray bit set only if it is opaque: see `markOpaque` in seed-light.
    let clear = isOpen & ~counted;
    var entering = (after | before | above | below | ahead | behind) & clear;
    if (absorbs && hasWalls) {
      let dark = clear & ~own;
      entering = throughWall(strip, y, POSITIVE_X, after & dark) | throughWall(strip, y, NEGATIVE_X, before & dark)
        | throughWall(strip, y, POSITIVE_Y, above & dark) | throughWall(strip, y, NEGATIVE_Y, below & dark)
        | throughWall(strip, y, POSITIVE_Z, ahead & dark) | throughWall(strip, y, NEGATIVE_Z, behind & dark);
    }
    var touched = vec4u(0u);
    if (absorbs && (seeThroughRows & bit) != 0u) {
      let filled = filledRows(jobs[strip.job].chunk, firstRowAt(strip, y));
      touched = entering & filled & ~own;
      entering &= ~filled;
    }
    let reached = own | entering;
    planes[written + y] = reached;
    planes[gray + y] = counted ^ (reached & isOpen);
    lit = withLitRows(lit, y, reached);
    fullRows |= select(0u, bit, anyOf(clear & ~reached) == 0u);

    below = own & isAdjacent;
    own = next;
    if (absorbs) {
      absorb(strip, level, y, touched);
    }
    y = nextY;
  }

  // A row with no dark cell left passes its light on once more, and is then closed. It misses the remaining flips,
  // which store-light makes up for. A row with sources stays open, as opaque ones may still be pending.
  fields[strip.field].openRows[strip.index] = openRows & (~fullRows | fields[strip.field].sourceRows[strip.index]);
  return LitRows(lit.ends, lit.sides, lit.rows & openRows);
}

fn spread(id: vec3u, absorbs: bool) {
  let strip = stripOf(id);
  finishStep(strip, stepLevel, growRows(strip, stepLevel, absorbs));
}

@compute @workgroup_size(STRIPS_PER_FIELD)
fn clear(@builtin(global_invocation_id) id: vec3u) {
  spread(id, false);
}

@compute @workgroup_size(STRIPS_PER_FIELD)
fn absorbing(@builtin(global_invocation_id) id: vec3u) {
  spread(id, true);
}
