// Rows run along x, so faces towards ±x lie across them. This transposes their planes and their breaks, after which
// those rows run along z.
//
// Works on `facePlanes`. One invocation does the 32 rows at one y of one plane.

// import shared/slices
// import shared/transpose

@group(0) @binding(0) var<storage, read_write> facePlanes: array<vec4u>;

// From `first` on, every other group of four rows, transposed in blocks of 8 × 8 bits.
fn turnBlocks(first: u32) -> array<vec4u, 4> {
  let even = swapBits(facePlanes[first], facePlanes[first + 4u], 16u, 0x0000ffffu);
  let odd = swapBits(facePlanes[first + 2u], facePlanes[first + 6u], 16u, 0x0000ffffu);
  let low = swapBits(even.low, odd.low, 8u, 0x00ff00ffu);
  let high = swapBits(even.high, odd.high, 8u, 0x00ff00ffu);
  return array(low.low, low.high, high.low, high.high);
}

// Transposes within the blocks of eight rows.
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
  let turned = (planeStart(id.z, plane + select(0u, TURNED, isBreaks)) + id.x * CHUNK_SIZE) >> 2u;
  let low = turnBlocks(source);
  let high = turnBlocks(source + 1u);
  storeEight(turned, low[0], high[0]);
  storeEight(turned + 2u, low[1], high[1]);
  storeEight(turned + 4u, low[2], high[2]);
  storeEight(turned + 6u, low[3], high[3]);
}
