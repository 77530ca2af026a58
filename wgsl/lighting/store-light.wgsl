// Converts the Gray code that spread-light counted in to levels, and writes them to the slabs. It also tells the CPU
// which jobs got any light, so that the others can give their slabs back.
//
// One invocation does one strip. The rows of boundary jobs, and rows whose only light is in opaque sources, keep the
// levels that they have.

// import chunks/voxels
// import common/swap-bits
// import lighting/strips

@bind var<storage, read_write> litFields: array<atomic<u32>>;

// Every word has a bit for each y.
struct History {
  // The rows that light reached.
  reached: u32,
  // For each Gray plane, the rows that were closed early and so missed an odd number of its flips.
  missed: vec4u,
}

fn historyOf(strip: Strip) -> History {
  var history = History();
  for (var level = MAX_LIGHT; level > 0u; level--) {
    let lit = fields[strip.field].litRows[atLevel(level, strip.index)];
    history.missed ^= select(vec4u(0u), vec4u(history.reached & ~lit), COMPONENTS == vec4u(lowestBit(level)));
    history.reached |= lit;
  }
  return history;
}

@compute @workgroup_size(STRIPS_PER_FIELD)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let strip = stripOf(id);
  let history = historyOf(strip);
  if (history.reached != 0u) {
    atomicStore(&litFields[jobs[strip.job].field], 1u);
  }
  let keptRows = fields[strip.field].sourceRows[strip.index] & ~fields[strip.field].openRows[strip.index];
  let markedRows = fields[strip.field].markedRows[strip.index];
  let mask = jobs[strip.job].chunk.opaque;
  for (var remaining = history.reached & ~keptRows; remaining != 0u; remaining &= remaining - 1u) {
    let y = lowestBit(remaining);
    let gray = strip.firstPlanes + FIRST_GRAY_PLANE * PLANE_SIZE + y;
    let bit = remaining & (0u - remaining);
    let opaque = fourRows(select(NO_CELLS, mask, (markedRows & bit) != 0u), firstRowAt(strip, y));
    let code = array(
      planes[gray] ^ opaque,
      planes[gray + PLANE_SIZE] ^ opaque,
      planes[gray + 2u * PLANE_SIZE] ^ opaque,
      planes[gray + 3u * PLANE_SIZE] ^ opaque,
    );
    let reached = code[0] | code[1] | code[2] | code[3];
    let missed = select(vec4u(0u), vec4u(FULL_ROW), (history.missed & vec4u(bit)) != vec4u(0u));
    // Each bit of the level is the XOR of the Gray bits from the top down to its own.
    let eights = code[3] ^ (reached & missed.wwww);
    let fours = code[2] ^ (reached & missed.zzzz) ^ eights;
    let twos = code[1] ^ (reached & missed.yyyy) ^ fours;
    let ones = code[0] ^ (reached & missed.xxxx) ^ twos;

    // The levels are in four bit planes, and the slab wants four bits to a cell. Transposing each 4 × 4 block of bits
    // turns the one into the other.
    let small = swapBits(ones, twos, 1u, 0x55555555u);
    let large = swapBits(fours, eights, 1u, 0x55555555u);
    let even = swapBits(small.low, large.low, 2u, 0x33333333u);
    let odd = swapBits(small.high, large.high, 2u, 0x33333333u);
    let first = strip.firstLevels + y * CHUNK_SIZE;
    lightRows[first] = vec4u(even.low.x, odd.low.x, even.high.x, odd.high.x);
    lightRows[first + 1u] = vec4u(even.low.y, odd.low.y, even.high.y, odd.high.y);
    lightRows[first + 2u] = vec4u(even.low.z, odd.low.z, even.high.z, odd.high.z);
    lightRows[first + 3u] = vec4u(even.low.w, odd.low.w, even.high.w, odd.high.w);
  }
}
