// Turns the Gray code that spread-light counted in into levels, and writes them to the slabs.
//
// One invocation does one strip. Frozen rows, and those in which only opaque sources have light, keep their levels.

// import shared/chunks
// import shared/strips
// import shared/transpose

@group(0) @binding(0) var<storage, read> jobs: array<LightJob>;
@group(0) @binding(1) var<storage, read_write> light: array<vec4u>;
@group(0) @binding(2) var<storage, read_write> fields: array<LightField>;
@group(0) @binding(3) var<storage, read_write> rows: array<vec4u>;
@group(0) @binding(4) var<storage, read_write> litFields: array<atomic<u32>>;
@group(0) @binding(5) var<storage, read> voxels: array<u32>;

// The rows that light reached, and for each Gray plane those of them that missed an odd number of its flips, by having
// dropped out when they were full.
struct History {
  reached: u32,
  missed: vec4u,
}

fn historyOf(place: Place) -> History {
  var history = History();
  for (var level = MAX_LIGHT; level > 0u; level--) {
    let lit = fields[place.field].litRows[atLevel(level, place.column)];
    history.missed ^= select(vec4u(0u), vec4u(history.reached & ~lit), COMPONENTS == vec4u(lowestBit(level)));
    history.reached |= lit;
  }
  return history;
}

@compute @workgroup_size(STRIPS_PER_FIELD, JOBS_PER_WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let place = placeOf(id);
  let history = historyOf(place);
  if (history.reached != 0u) {
    atomicStore(&litFields[jobs[place.job].field], 1u);
  }
  let keptRows = fields[place.field].sourceRows[place.column] & ~fields[place.field].openRows[place.column];
  let markedRows = fields[place.field].markedRows[place.column];
  let mask = jobs[place.job].chunk.opaque;
  for (var remaining = history.reached & ~keptRows; remaining != 0u; remaining &= remaining - 1u) {
    let y = lowestBit(remaining);
    let gray = place.firstRows + FIRST_GRAY_PLANE * PLANE_SIZE + y;
    let bit = remaining & (0u - remaining);
    let opaque = fourRows(select(NO_CELLS, mask, (markedRows & bit) != 0u), firstRowAt(place, y));
    let planes = array(
      rows[gray] ^ opaque,
      rows[gray + PLANE_SIZE] ^ opaque,
      rows[gray + 2u * PLANE_SIZE] ^ opaque,
      rows[gray + 3u * PLANE_SIZE] ^ opaque,
    );
    let reached = planes[0] | planes[1] | planes[2] | planes[3];
    let missed = select(vec4u(0u), vec4u(FULL_ROW), (history.missed & vec4u(bit)) != vec4u(0u));
    let eights = planes[3] ^ (reached & missed.wwww);
    let fours = planes[2] ^ (reached & missed.zzzz) ^ eights;
    let twos = planes[1] ^ (reached & missed.yyyy) ^ fours;
    let ones = planes[0] ^ (reached & missed.xxxx) ^ twos;

    // A row's four bit planes and its four words of levels are each other's transposes, nibble by nibble.
    let small = swapBits(ones, twos, 1u, 0x55555555u);
    let large = swapBits(fours, eights, 1u, 0x55555555u);
    let even = swapBits(small.low, large.low, 2u, 0x33333333u);
    let odd = swapBits(small.high, large.high, 2u, 0x33333333u);
    let first = place.firstLevels + y * CHUNK_SIZE;
    light[first] = vec4u(even.low.x, odd.low.x, even.high.x, odd.high.x);
    light[first + 1u] = vec4u(even.low.y, odd.low.y, even.high.y, odd.high.y);
    light[first + 2u] = vec4u(even.low.z, odd.low.z, even.high.z, odd.high.z);
    light[first + 3u] = vec4u(even.low.w, odd.low.w, even.high.w, odd.high.w);
  }
}
