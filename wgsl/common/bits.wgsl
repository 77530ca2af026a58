// Bit masks. A row of 32 cells is one word, with bit x for cell x.

const FULL_ROW = 0xffffffffu;

// The index of the lowest set bit, or 32 if there is none.
fn lowestBit(bits: u32) -> u32 {
  return countOneBits(~bits & (bits - 1u));
}

fn hasBit(bits: u32, index: u32) -> bool {
  return ((bits >> index) & 1u) != 0u;
}
