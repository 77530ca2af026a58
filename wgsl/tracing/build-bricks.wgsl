// Notes which cells of a chunk are not air, in bricks of 4³ and in cubes of 8³, so that rays can skip the empty ones.
// One invocation does one word: 4 × 2 × 4 cells.

// import chunks/voxels
// import tracing/layouts

// The offsets of the chunks' records in `index`.
@bind var<storage, read> brickJobs: array<u32>;
@bind var<storage, read_write> index: array<atomic<u32>>;

@compute @workgroup_size(BRICK_WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let record = brickJobs[id.y];
  let bits = atomicLoad(&index[record + CHUNK_WORD_BITS]);
  if (bits == 0u) {
    return;
  }
  let chunk = Chunk(atomicLoad(&index[record + CHUNK_WORD_PLANES]), bits, 0u, 0u, 0u, 0u);
  let first = ((vec3u(id.x) >> vec3u(1u, 7u, 4u)) & vec3u(7u)) * 4u + vec3u(0u, (id.x & 1u) * 2u, 0u);
  var word = 0u;
  for (var row = 0u; row < 8u; row++) {
    let cells = filledCells(chunk, rowIndex(first.y + (row >> 2u), first.z + (row & 3u)));
    word |= ((cells >> first.x) & 15u) << (row * 4u);
  }
  atomicStore(&index[atomicLoad(&index[record + CHUNK_WORD_BRICKS]) + id.x], word);
  if (word != 0u) {
    let cube = dot(first >> vec3u(3u), vec3u(1u, 16u, 4u));
    atomicOr(&index[record + CHUNK_WORD_CUBES + (cube >> 5u)], 1u << (cube & 31u));
  }
}
