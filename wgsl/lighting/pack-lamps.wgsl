// Packs lamp light that has come to rest, and unpacks it when the flood fill needs it again. In a world with caves,
// most chunks have a lamp or some lava in reach, which lights about one in eight of their rows.
//
// A chunk's packed light starts with a table of 16 bits for each row. That is 0 for a dark row. Otherwise it says how
// many vec4u after the table's start the row's red levels are. Its green and its blue levels follow those.

// import lighting/layouts

@bind var<storage, read> jobs: array<PackJob>;
@bind var<storage, read_write> lightRows: array<vec4u>;
// For each job and y, a bit for each z whose row has any light.
@bind var<storage, read_write> litRows: array<u32>;
// The new contents of the light buffer. The CPU has written the tables.
@bind var<storage, read_write> packedRows: array<vec4u>;

const BLOCK_ROWS = PACKED_BLOCK_BYTES / 16u;

// `entries` are the eight of a table that include the row's.
fn entryOf(entries: vec4u, row: u32) -> u32 {
  return (entries[(row >> 1u) & 3u] >> ((row & 1u) * 16u)) & 0xffffu;
}

// One invocation does one layer of a chunk.
@compute @workgroup_size(CHUNK_SIZE)
fn survey(@builtin(global_invocation_id) id: vec3u) {
  let first = jobs[id.y].slab * CHUNK_ROWS + id.x * CHUNK_SIZE;
  var found = 0u;
  for (var z = 0u; z < CHUNK_SIZE; z++) {
    let levels = lightRows[first + z] | lightRows[first + CHUNK_ROWS + z] | lightRows[first + 2u * CHUNK_ROWS + z];
    found |= u32(any(levels != vec4u(0u))) << z;
  }
  litRows[id.y * CHUNK_SIZE + id.x] = found;
}

// In `pack` and `unpack`, one invocation does one row of one channel.
@compute @workgroup_size(64)
fn pack(@builtin(global_invocation_id) id: vec3u) {
  let table = jobs[id.y].block * BLOCK_ROWS;
  let entry = entryOf(packedRows[table + (id.x >> 3u)], id.x);
  if (entry != 0u) {
    packedRows[table + entry + id.z] = lightRows[(jobs[id.y].slab + id.z) * CHUNK_ROWS + id.x];
  }
}

@compute @workgroup_size(64)
fn unpack(@builtin(global_invocation_id) id: vec3u) {
  let table = jobs[id.y].block * BLOCK_ROWS;
  let entry = entryOf(lightRows[table + (id.x >> 3u)], id.x);
  let levels = select(vec4u(0u), lightRows[table + entry + id.z], entry != 0u);
  lightRows[(jobs[id.y].slab + id.z) * CHUNK_ROWS + id.x] = levels;
}
