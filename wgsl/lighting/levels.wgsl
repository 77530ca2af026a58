// Light levels, packed four bits to a cell. A row of one channel is a vec4u whose component k holds the cells with
// x % 4 == k. With that interleaving, a mask of cells becomes levels, and back, by one shift and one AND.

// import lighting/layouts

const LOW_BITS = vec4u(0x11111111u);
const COMPONENTS = vec4u(0u, 1u, 2u, 3u);

// Level 1 at each of `cells`.
fn cellBits(cells: u32) -> vec4u {
  return (vec4u(cells) >> COMPONENTS) & LOW_BITS;
}

fn withLevel(levels: vec4u, cells: u32, level: u32) -> vec4u {
  let ones = cellBits(cells);
  return (levels & ~(ones * MAX_LIGHT)) | (ones * level);
}

fn cellsAtLevel(levels: vec4u, level: u32) -> u32 {
  var different = levels ^ (LOW_BITS * level);
  different |= different >> vec4u(2u);
  different |= different >> vec4u(1u);
  let cells = (~different & LOW_BITS) << COMPONENTS;
  return cells.x | cells.y | cells.z | cells.w;
}

// `word` is component x % 4 of the row.
fn levelIn(word: u32, x: u32) -> u32 {
  return (word >> (x & 28u)) & MAX_LIGHT;
}
