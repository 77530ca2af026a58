// Transposes the planes of the faces towards ±x, and their breaks. Greedy merging needs the bits of a row to lie within
// the slice, but rows run along x, which crosses those slices. Afterwards their rows run along z.
//
// Reads and writes `facePlanes`. One invocation does one 32 × 32 bit matrix: the rows at one y of one plane. It swaps
// blocks of 16, 8, 4, 2 and 1 bits in turn.

// import common/directions
// import common/swap-bits
// import meshing/face-planes

@bind var<storage, read_write> facePlanes: array<vec4u>;

// The swaps of 16 and 8 bits, on every other group of four rows from `first` on.
fn swapLargeBlocks(first: u32) -> array<vec4u, 4> {
  let even = swapBits(facePlanes[first], facePlanes[first + 4u], 16u, 0x0000ffffu);
  let odd = swapBits(facePlanes[first + 2u], facePlanes[first + 6u], 16u, 0x0000ffffu);
  let low = swapBits(even.low, odd.low, 8u, 0x00ff00ffu);
  let high = swapBits(even.high, odd.high, 8u, 0x00ff00ffu);
  return array(low.low, low.high, high.low, high.high);
}

// The swaps of 4, 2 and 1 bits, which stay within eight rows.
fn storeEight(first: u32, low: vec4u, high: vec4u) {
  let fours = swapBits(low, high, 4u, 0x0f0f0f0fu);
  let twos = swapBits(vec4u(fours.low.xy, fours.high.xy), vec4u(fours.low.zw, fours.high.zw), 2u, 0x33333333u);
  let ones = swapBits(vec4u(twos.low.xz, twos.high.xz), vec4u(twos.low.yw, twos.high.yw), 1u, 0x55555555u);
  facePlanes[first] = vec4u(ones.low.x, ones.high.x, ones.low.z, ones.high.z);
  facePlanes[first + 1u] = vec4u(ones.low.y, ones.high.y, ones.low.w, ones.high.w);
}

@compute @workgroup_size(CHUNK_SIZE, 4)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let isBreaks = id.y >= 2u;
  let plane = select(POSITIVE_X + id.y, BREAKS_Y + id.y - 2u, isBreaks);
  let source = (planeStart(id.z, plane) + id.x * CHUNK_SIZE) >> 2u;
  let destination = (planeStart(id.z, plane + select(0u, TRANSPOSED, isBreaks)) + id.x * CHUNK_SIZE) >> 2u;
  let low = swapLargeBlocks(source);
  let high = swapLargeBlocks(source + 1u);
  storeEight(destination, low[0], high[0]);
  storeEight(destination + 2u, low[1], high[1]);
  storeEight(destination + 4u, low[2], high[2]);
  storeEight(destination + 6u, low[3], high[3]);
}
